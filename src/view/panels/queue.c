/* Draws the queue: arcs and then paths, or removed values. The oldest is on the left. */
#include "view/panels/families.h"

#include "view/panels/short_names.h"
#include "view/pickable_arcs.h"

enum { TAG_HEIGHT = 30, TAG_GAP = 5, MORE_WIDTH = 52 };

typedef enum { MEMBER_ARC, MEMBER_PATH, MEMBER_VALUE } MemberKind;

typedef struct {
    MemberKind kind;
    int id;
    bool is_new;
} QueueMember;

typedef ARRAY(QueueMember) Members;

/* Those that joined in this step are the last of their list. */
static void add_members(const Ui *ui, Members *members, MemberKind kind, const WaitList *list,
                        EventKind joining) {
    int older = list->count - step_count(&ui->step, EVENTS(joining));
    for (int id = NONE; (id = wait_list_next(list, id)) != NONE; older--) {
        ARRAY_PUSH(ui->arena, members, (QueueMember){kind, id, older <= 0});
    }
}

static Members list_members(const Ui *ui) {
    Members members = {0};
    add_members(ui, &members, MEMBER_ARC, &ui->state->arcs, EVENT_REQUEUE);
    add_members(ui, &members, MEMBER_PATH, &ui->state->paths, EVENT_QUEUE_PATH);
    add_members(ui, &members, MEMBER_VALUE, &ui->state->values, EVENT_QUEUE_VALUE);
    return members;
}

static const char *member_text(const Ui *ui, QueueMember member) {
    if (member.kind == MEMBER_VALUE) {
        int x = value_variable(ui->problem, member.id);
        return short_tag(ui, x, member.id - value_id(ui->problem, x, 0));
    }
    return member.kind == MEMBER_ARC ? short_arc(ui, member.id, NAME_IN_TAG)
                                     : short_path(ui, member.id, NAME_IN_TAG - 3);
}

static void draw_member(const Ui *ui, Rect place, QueueMember member) {
    place.width -= TAG_GAP;
    TagLook look = member.is_new ? TAG_SOLID : TAG_SOFT;
    if (member.kind == MEMBER_ARC) {
        add_region(ui, place, action(COMMAND_ARC, member.id),
                   is_pickable(ui->view, member.id) ? pick_tooltip(ui, member.id) : NULL);
        look = is_pointed_out(ui->view, member.id) ? TAG_OUTLINED : look;
    }
    draw_tag(ui, place, member_text(ui, member), ui->theme->waiting, look);
}

static double member_width(const Ui *ui, QueueMember member, Rect room) {
    double share = member.kind == MEMBER_ARC ? 0.42 : 0.6;
    return fmin(tag_width(ui, member_text(ui, member)), share * room.width) + TAG_GAP;
}

/* Ends a queue that is too long with a count of what is hidden, and then its newest members. */
static void draw_tail(const Ui *ui, Rect row, const Members *members, int shown, int tail,
                      Rect room) {
    draw_centred(ui, cut_left(&row, MORE_WIDTH), type_bold(15, ui->theme->plain.text),
                 ui_format(ui, "+%s", number_text(ui, members->count - shown - tail)));
    for (int i = members->count - tail; i < members->count; i++) {
        draw_member(ui, cut_left(&row, member_width(ui, members->items[i], room)),
                    members->items[i]);
    }
}

/* How many members fit in the rows, if the last row keeps `reserved` free. */
static int members_that_fit(const Ui *ui, const Members *members, Rect room, double reserved) {
    int rows = fitting(room.height + TAG_GAP, TAG_HEIGHT + TAG_GAP);
    double used = 0;
    for (int i = 0; i < members->count; i++) {
        double width = member_width(ui, members->items[i], room);
        if (used + width > room.width && rows > 1) {
            rows--;
            used = 0;
        }
        used += width;
        if (rows == 1 && used + reserved > room.width) {
            return i;
        }
    }
    return members->count;
}

static void draw_members(const Ui *ui, Members members, Rect room) {
    int shown = members_that_fit(ui, &members, room, 0);
    int tail = 0;
    double reserved = MORE_WIDTH;
    if (shown < members.count) {
        while (tail < members.count && members.items[members.count - 1 - tail].is_new &&
               reserved + member_width(ui, members.items[members.count - 1 - tail], room) <
                   0.62 * room.width) {
            reserved += member_width(ui, members.items[members.count - 1 - tail++], room);
        }
        shown = min_int(members_that_fit(ui, &members, room, reserved), members.count - tail - 1);
    }
    /* When the front has been taken, the rest slide up. */
    bool took =
        event_in(ui->step.opener, EVENTS(EVENT_REVISE, EVENT_REVISE_PATH, EVENT_PROPAGATE)) &&
        ui->step.playback->options.order == ORDER_FIFO;
    Rect row = {room.x, room.y, room.width, TAG_HEIGHT};
    for (int i = 0; i <= shown && i < members.count; i++) {
        double width = i < shown ? member_width(ui, members.items[i], room) : reserved;
        if (width > row.width) {
            row = (Rect){room.x, row.y + TAG_HEIGHT + TAG_GAP, room.width, TAG_HEIGHT};
        }
        Rect place = cut_left(&row, width);
        place.x += took ? 40 * (1 - ui->progress) : 0;
        if (i < shown) {
            draw_member(ui, place, members.items[i]);
        } else {
            draw_tail(ui, place, &members, shown, tail, room);
        }
    }
}

static void draw_order_button(const Ui *ui, Rect rect, const char *note) {
    static const char *const names[ORDER_COUNT] = {"first in, first out", "last in, first out",
                                                   "smallest domain first", "random order"};
    const char *name = names[ui->step.playback->options.order];
    Rect heading = {rect.x + 72, rect.y + 7, rect.width - 72 - PADDING, 24};
    cut_right(&heading, ui_width(ui, type_small(ui), note) + GAP);
    heading.width = fmin(heading.width, ui_width(ui, type_small(ui), name) + 18);
    draw_button_face(ui, heading, action(COMMAND_QUEUE_ORDER, 0), BUTTON_PLAIN);
    draw_centred(ui, heading, type_plain(14, ui->theme->ink), name);
}

static const char *tally(const Ui *ui) {
    const char *waiting = family_panels(ui->step.playback)->count_waiting(ui);
    if (ui->view->marked_arc != NONE && is_pickable(ui->view, ui->view->marked_arc)) {
        return ui_format(ui, "Enter: %s", short_arc(ui, ui->view->marked_arc, NAME_IN_TAG - 3));
    }
    if (ui->state->arcs.count > 1 &&
        is_pickable(ui->view, wait_list_next(&ui->state->arcs, NONE))) {
        return ui_format(ui, "click any of %s", waiting);
    }
    return waiting;
}

static void draw_queue(const Ui *ui, Rect rect) {
    Members members = list_members(ui);
    Rect room = panel_inside(rect);
    const FamilyPanels *family = family_panels(ui->step.playback);
    draw_panel(ui, rect, family->queue_title, tally(ui));
    if (family->takes_picks) {
        draw_order_button(ui, rect, tally(ui));
    }
    cut_top(&room, 2);
    room.width += TAG_GAP;
    if (members.count == 0) {
        draw_text(ui, cut_top(&room, TAG_HEIGHT), type_small(ui), "Empty");
        return;
    }
    Rect clip = scene_clip(ui->scene, rect_inset(rect, 4, 0));
    draw_members(ui, members, room);
    ui->scene->clip = clip;
}

Panel queue_panel(const Ui *ui) {
    enum { USUAL_WIDTH = 400, MAX_ROWS = 4 };
    double width = ui->problem->pair_count > 0 ? USUAL_WIDTH : 0;
    for (int arc = 0; !family_panels(ui->step.playback)->queues_values &&
                      arc < ui->problem->arcs.count && width < (MAX_ROWS - 1) * USUAL_WIDTH;
         arc++) {
        width += tag_width(ui, short_arc(ui, arc, NAME_IN_TAG)) + TAG_GAP;
    }
    double one_row = TITLE_HEIGHT + TAG_HEIGHT + 12;
    return (Panel){one_row, one_row + floor(width / USUAL_WIDTH) * (TAG_HEIGHT + TAG_GAP),
                   draw_queue};
}
