#include "view/modes/practise/counter_table.h"

#include "view/modes/practise/round.h"
#include "view/panels/short_names.h"
#include "view/panels/value_grid.h"

enum { MAX_SHOWN_VALUES = 100, MIN_CELL_WIDTH = 24, CELL_GAP = 3, BLOCK_GAP = 12, TEXT_SIZE = 15 };

/* One variable's rows. Blocks stand side by side, and one that is too wide is cut into several. */
typedef struct {
    int x;
    IntArray arcs, values;
    double label, cell;
} CounterBlock;

typedef struct {
    CounterTable table;
    TableRoom room;
    int line; /* The first line of the current row of blocks. */
    double x;
} TableWriter;

static bool is_offered(const QuizQuestion *question, int x, int a) {
    for (int i = 0; i < question->options.count; i++) {
        QuizTarget target = question->options.items[i].target;
        if (target.kind == TARGET_SLOT && target.x == x && target.a == a) {
            return true;
        }
    }
    return false;
}

static int counter_of(const Ui *ui, int arc, int a) {
    return ui->state->counter[slot_id(ui->problem, arc, a)];
}

static bool is_counted(const Ui *ui, const IntArray *arcs, int a) {
    for (int i = 0; i < arcs->count; i++) {
        if (counter_of(ui, arcs->items[i], a) != NONE) {
            return true;
        }
    }
    return false;
}

static double width_of(const Ui *ui, const char *text) {
    return ui_width(ui, type_math_bold(TEXT_SIZE, 0), text);
}

static CounterBlock block_of(const Ui *ui, const IntArray *arcs, int x, double width) {
    CounterBlock block = {.x = x, .cell = MIN_CELL_WIDTH};
    for (int i = 0; i < arcs->count; i++) {
        if (ui->problem->arcs.items[arcs->items[i]].x == x) {
            ARRAY_PUSH(ui->arena, &block.arcs, arcs->items[i]);
            block.label =
                fmax(block.label, width_of(ui, short_arc(ui, arcs->items[i], NAME_IN_TAG)) + 2);
        }
    }
    for (int a = 0; a < domain_size(ui->problem, x) && block.values.count < MAX_SHOWN_VALUES; a++) {
        if (is_counted(ui, &block.arcs, a) &&
            (state_had(ui->state, x, a, ui->step.first) ||
             is_offered(practice_round(ui->view)->question, x, a))) {
            ARRAY_PUSH(ui->arena, &block.values, a);
            block.cell = fmax(block.cell, width_of(ui, value_text(ui->problem, x, a)) + 4);
        }
    }
    block.label = fmin(block.label, width / 2);
    block.cell = fmin(block.cell, width - block.label - CELL_GAP);
    return block;
}

static void add_entry(const Ui *ui, TableWriter *writer, TableEntry entry, int row, double width) {
    entry.span = (LineSpan){writer->line + row, writer->x, width};
    ARRAY_PUSH(ui->arena, &writer->table.entries, entry);
}

/* Counts are no use without their values, so a block keeps to one page if it can. */
static void find_place(TableWriter *writer, double width, int rows) {
    TableRoom room = writer->room;
    if (writer->x > 0 && writer->x + width > room.width) {
        writer->line = writer->table.lines;
        writer->x = 0;
    }
    int left = room.page_lines - (room.first_line + writer->line) % room.page_lines;
    if (rows > left && rows <= room.page_lines) {
        writer->line = max_int(writer->line + left, writer->table.lines);
        writer->x = 0;
    }
    writer->table.lines = max_int(writer->table.lines, writer->line + rows);
}

static void set_columns(const Ui *ui, TableWriter *writer, const CounterBlock *block,
                        Page columns) {
    const IntArray *arcs = &block->arcs;
    int x = block->x;
    find_place(writer, block->label + columns.count * (block->cell + CELL_GAP), arcs->count + 1);
    const char *name = ui_format(ui, "%s =", short_name(ui, x, NAME_IN_TAG));
    add_entry(ui, writer, (TableEntry){.kind = ENTRY_VARIABLE, .text = name}, 0, block->label);
    for (int i = 0; i < arcs->count; i++) {
        const char *arc = short_arc(ui, arcs->items[i], NAME_IN_TAG);
        add_entry(ui, writer, (TableEntry){.kind = ENTRY_ARC, .text = arc}, i + 1, block->label);
    }
    writer->x += block->label + CELL_GAP;
    for (int column = columns.first; column < columns.first + columns.count; column++) {
        int a = block->values.items[column];
        TableEntry entry = {ENTRY_VALUE, value_text(ui->problem, x, a), x, a, {0}};
        add_entry(ui, writer, entry, 0, block->cell);
        entry.kind = ENTRY_COUNT;
        for (int i = 0; i < arcs->count; i++) {
            int count = counter_of(ui, arcs->items[i], a);
            if (count != NONE) {
                entry.text = ui_format(ui, "%d", count);
                add_entry(ui, writer, entry, i + 1, block->cell);
            }
        }
        writer->x += block->cell + CELL_GAP;
    }
    writer->x += BLOCK_GAP;
}

CounterTable counter_table_of(const Ui *ui, const IntArray *arcs, TableRoom room) {
    TableWriter writer = {.room = room};
    for (int i = 0; i < arcs->count; i++) {
        CounterBlock block =
            block_of(ui, arcs, ui->problem->arcs.items[arcs->items[i]].x, room.width);
        int most = max_int(1, fitting(room.width - block.label, block.cell + CELL_GAP));
        for (int first = 0; block.arcs.items[0] == arcs->items[i] && first < block.values.count;
             first += most) {
            set_columns(ui, &writer, &block,
                        (Page){first, min_int(most, block.values.count - first)});
        }
    }
    return writer.table;
}

void draw_table_entry(const Ui *ui, const TableEntry *entry, Rect place) {
    const Theme *theme = ui->theme;
    if (entry->kind == ENTRY_VALUE) {
        draw_value_heading(ui, place, entry->x, entry->a, entry->text, false);
    } else if (entry->kind == ENTRY_COUNT) {
        Tone tone = state_has(ui->state, entry->x, entry->a) ? theme->waiting : theme->plain;
        fill_rect(ui, place, 5, tone.soft);
        draw_centred(ui, place, type_math_bold(TEXT_SIZE, tone.text), entry->text);
    } else {
        Type type = entry->kind == ENTRY_ARC ? type_math(TEXT_SIZE, theme->plain.text)
                                             : type_math_bold(TEXT_SIZE, theme->ink);
        draw_on_right(ui, rect_inset(place, 1, 0), type, entry->text);
    }
}
