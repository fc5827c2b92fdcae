/* A node of a search at a glance: what it removed, or what undoing it gave back. */
#include "view/panels/panels.h"

#include "events/operands.h"
#include "view/graph/marks.h"
#include "view/panels/names.h"

enum { ROW_HEIGHT = 21, ROOMY_ROW = 30, TEXT_SIZE = 15, VERDICT_WIDTH = 52 };

/* Values of x, and the arc that dealt with them, if one did. */
typedef struct {
    int x, arc;
    IntArray values;
    bool emptied; /* Whether that left x with none. */
} Row;

typedef ARRAY(Row) Rows;

static Rows rows_with_fate(const Ui *ui, Fate fate) {
    Marks marks = marks_of_step(ui);
    Rows rows = {0};
    for (int x = 0; x < visible_count(ui->problem); x++) {
        Row row = {.x = x, .arc = NONE};
        for (int a = 0; a < domain_size(ui->problem, x); a++) {
            if (marked_fate(ui, &marks, x, a) == fate) {
                ARRAY_PUSH(ui->arena, &row.values, a);
            }
        }
        if (row.values.count > 0) {
            ARRAY_PUSH(ui->arena, &rows, row);
        }
    }
    return rows;
}

static void add_event(const Ui *ui, Rows *rows, Event event) {
    Row row = {.x = event_x(ui->problem, event), .arc = event_arc(event)};
    /* A row's values ascend, as those of one revision do. */
    const Row *last = rows->count > 0 ? &rows->items[rows->count - 1] : NULL;
    if (!last || last->arc != row.arc || last->x != row.x ||
        last->values.items[last->values.count - 1] > event.a) {
        ARRAY_PUSH(ui->arena, rows, row);
    }
    ARRAY_PUSH(ui->arena, &rows->items[rows->count - 1].values, event.a);
}

/* The deepest open node's own work, or the root's. */
static Rows rows_removed(const Ui *ui) {
    const State *state = ui->state;
    Rows rows = {0};
    for (int at = state->depth == 0 ? 0 : state->nodes[state->depth - 1] + 1; at < state->position;
         at++) {
        Event event = event_at(ui, at);
        if (event_in(event, EVENTS(ANY_NODE))) {
            break;
        }
        if (event_in(event, EVENTS(ANY_REMOVAL))) {
            add_event(ui, &rows, event);
        } else if (event.kind == EVENT_WIPEOUT && rows.count > 0) {
            rows.items[rows.count - 1].emptied = true;
        }
    }
    return rows;
}

static const char *row_label(const Ui *ui, const Row *row) {
    return row->arc == NONE ? short_name(ui, row->x, NAME_IN_TITLE)
                            : short_arc(ui, row->arc, NAME_IN_TAG);
}

static void draw_row(const Ui *ui, Rect place, const Row *row, double label_width, Tone tone) {
    tone = row->emptied ? ui->theme->bad : tone;
    scene_box(ui->scene, place, 5, (Style){tone.soft, row->emptied ? tone.line : 0, 2, false});
    place = rect_inset(place, 8, 0);
    draw_text(ui, cut_left(&place, label_width), type_math(TEXT_SIZE, tone.text),
              row_label(ui, row));
    cut_left(&place, GAP);
    if (row->emptied) {
        draw_on_right(ui, cut_right(&place, VERDICT_WIDTH), type_medium(14, tone.text), "empty");
    }
    Type type = type_math(TEXT_SIZE, ui->theme->ink);
    const char *text = phrase_values(ui->arena, ui->problem, row->x, &row->values);
    if (0.85 * ui_width(ui, type, text) > place.width) {
        text = count_text(ui, row->values.count, "value");
    }
    draw_text(ui, place, type, text);
}

/* The latest rows are kept in view, since a wipe-out is always the last. */
static void draw_rows(const Ui *ui, Rect rect, const char *title, const Rows *rows, Tone tone) {
    Rect room = panel_inside(rect);
    int shown = min_int(rows->count, fitting(room.height, ROW_HEIGHT));
    int first = rows->count - shown;
    draw_panel(ui, rect, title,
               first > 0 ? ui_format(ui, "last %d of %d", shown, rows->count) : "");
    if (rows->count == 0) {
        draw_text(ui, cut_top(&room, ROW_HEIGHT), type_small(ui), "Nothing");
        return;
    }
    double label_width = 0;
    for (int i = first; i < rows->count; i++) {
        label_width = fmax(label_width,
                           ui_width(ui, type_math(TEXT_SIZE, 0), row_label(ui, &rows->items[i])));
    }
    double height = fmin(ROOMY_ROW, room.height / shown);
    for (int i = first; i < rows->count; i++) {
        draw_row(ui, rect_inset(cut_top(&room, height), 0, 1.2), &rows->items[i],
                 fmin(label_width, 0.45 * room.width), tone);
    }
}

/* "X=2" or "X∈1…4", for the node that the event with this index opens. */
static const char *decision_text(const Ui *ui, int at) {
    Event decision = event_at(ui, at);
    int x = decision.subject;
    if (decision.kind == EVENT_TRY || decision.a == decision.b) {
        return short_tag(ui, x, decision.a);
    }
    return ui_format(ui, "%s∈%s…%s", short_name(ui, x, NAME_IN_TAG),
                     value_text(ui->problem, x, decision.a),
                     value_text(ui->problem, x, decision.b));
}

void draw_node(const Ui *ui, Rect rect) {
    const State *state = ui->state;
    if (ui->step.opener.kind == EVENT_BACKTRACK) {
        Rows rows = rows_with_fate(ui, FATE_RESTORED);
        draw_rows(ui, rect, "Given back", &rows, ui->theme->cause);
        return;
    }
    if (ui->step.opener.kind == EVENT_SOLUTION) {
        Rows rows = rows_with_fate(ui, FATE_PRESENT);
        draw_rows(ui, rect, "Solution", &rows, ui->theme->good);
        return;
    }
    Rows rows = rows_removed(ui);
    draw_rows(ui, rect,
              state->depth == 0 ? "Removed before any decision"
                                : ui_format(ui, "Removed after %s",
                                            decision_text(ui, state->nodes[state->depth - 1])),
              &rows, ui->theme->plain);
}
