/* The question, and its options as buttons. Each has a box or a ring that is ticked when chosen. */
#include "view/modes/practise/parts.h"

#include "view/modes/practise/flow.h"

enum { CONTEXT_SIZE = 16, PROMPT_SIZE = 19, MARK_WIDTH = 22, ROOMY_LINE = 41, TIGHT_LINE = 29 };

/* How an option looks. With ICON_NONE its box is empty. */
typedef struct {
    Style face;
    Colour ink;
    Icon icon;
} Dress;

static Dress marked_dress(Tone tone, Icon icon, bool dashed) {
    return (Dress){{tone.soft, tone.line, 2, dashed}, tone.text, icon};
}

/* While there may be another try, only the option with the counter-example is marked. */
static Dress dress_of(const Ui *ui, int option) {
    const Round *round = practice_round(ui->view);
    const Theme *theme = ui->theme;
    bool picked = picks_have(round->picks, option);
    OptionKey key = is_settled(round) ? round->question->options.items[option].key : KEY_LEAVE;
    if (key == KEY_PICK && !picked && !round->question->pick_many && round->phase == PHASE_RIGHT) {
        key = KEY_LEAVE; /* Another was accepted, and only one can be the reply. */
    }
    if (key == KEY_PICK || (key == KEY_EITHER && picked)) {
        return marked_dress(theme->good, ICON_TICK, !picked);
    }
    if (is_settled(round) ? picked
                          : round->phase == PHASE_WRONG && option == round->marking.culprit) {
        return marked_dress(theme->bad, picked ? ICON_CROSS : ICON_NONE, !picked);
    }
    if (picked) {
        return (Dress){{.fill = theme->ink}, theme->surface, ICON_TICK};
    }
    bool hovered = option_for(round, ui->problem, ui->view->hover) == option;
    return (Dress){{.fill = hovered ? theme->control_hover : theme->control},
                   is_open(round) ? theme->ink : theme->plain.text,
                   ICON_NONE};
}

static void draw_option(const Ui *ui, Rect place, int option, double scale) {
    const Round *round = practice_round(ui->view);
    Dress dress = dress_of(ui, option);
    scene_box(ui->scene, place, 8, dress.face);
    if (is_open(round)) {
        add_control(ui, place, action(COMMAND_OPTION, option));
    }
    if (is_open(round) && option == round->cursor) {
        scene_box(ui->scene, rect_inset(place, -2, -2), 10, stroke(ui->theme->waiting.line, 2.5));
    }
    place = rect_inset(place, 6 * scale, 0);
    Point mark = rect_centre(cut_left(&place, (MARK_WIDTH - 2) * scale));
    if (dress.icon == ICON_NONE) {
        scene_box(ui->scene, rect_around(mark, (Size){13 * scale, 13 * scale}),
                  (round->question->pick_many ? 3 : 7) * scale, stroke(ui->theme->plain.line, 1.5));
    } else {
        draw_icon(ui, dress.icon, mark, 12 * scale, dress.ink);
    }
    draw_centred(ui, place, type_math(fmin(16 * scale, place.height - 3), dress.ink),
                 round->question->options.items[option].label);
}

static double text_height(const Ui *ui, Type type, const char *text, double width) {
    enum { MAX_LINES = 5 };
    return min_int(MAX_LINES, text_wrap(ui->scene, type, text, width).count) * line_height(type);
}

static Flow list_options(const Ui *ui, const QuizQuestion *question) {
    Flow flow = {0};
    for (int i = 0; i < question->options.count; i++) {
        const QuizOption *option = &question->options.items[i];
        ARRAY_PUSH(ui->arena, &flow, (FlowItem){.group = option->group, .text = option->label});
    }
    return flow;
}

typedef struct {
    Type plain, bold;
    double context, prompt, fixed; /* Heights: of those two, and of all but the options. */
    FlowRule rule;
} Setting;

static Setting setting_at(const Ui *ui, double width, double scale) {
    const QuizQuestion *question = practice_round(ui->view)->question;
    Setting setting = {
        .plain = {FACE_TEXT, CONTEXT_SIZE * scale, ui->theme->ink},
        .bold = {FACE_TEXT_BOLD, PROMPT_SIZE * scale, ui->theme->ink},
        .rule = {.width = width - 2 * PADDING, .padding = MARK_WIDTH + 2, .scale = scale}};
    setting.context = text_height(ui, setting.plain, question->context, setting.rule.width) + 4;
    setting.prompt = text_height(ui, setting.bold, question->prompt, setting.rule.width) + 10;
    setting.fixed = 2 * GAP + setting.context + setting.prompt;
    return setting;
}

/* Its type is larger if it then takes a modest share of the side, and no option has to give way. */
static Setting choose_setting(const Ui *ui, Flow *flow, Rect side) {
    Setting usual = setting_at(ui, side.width, 1);
    Setting large = setting_at(ui, side.width, 1.25);
    int lines = flow_out(ui, flow, usual.rule);
    bool fits = flow_out(ui, flow, large.rule) == lines &&
                large.fixed + lines * ROOMY_LINE * large.rule.scale <= 0.46 * side.height;
    for (int i = 0; i < flow->count; i++) {
        fits = fits && flow->items[i].tag.width < large.rule.width;
    }
    return fits ? large : usual;
}

void draw_question_card(const Ui *ui, Rect *side) {
    const QuizQuestion *question = practice_round(ui->view)->question;
    Flow flow = list_options(ui, question);
    Setting setting = choose_setting(ui, &flow, *side);
    FlowRule rule = setting.rule;
    double fair =
        0.52 * side->height - setting.fixed; /* The rest is for the paper and the queue. */
    rule.runs_on = flow_out(ui, &flow, rule) * TIGHT_LINE > fair;
    int lines = flow_out(ui, &flow, rule);
    double line = fmin(clamp(fair / lines, TIGHT_LINE, ROOMY_LINE * rule.scale),
                       (side->height - setting.fixed) / lines);

    Rect card = cut_top(side, setting.fixed + lines * line);
    scene_box(ui->scene, card, 12, (Style){ui->theme->surface, ui->theme->active.line, 2, false});
    Rect room = rect_inset(card, PADDING, GAP);
    draw_paragraph(ui, cut_top(&room, setting.context), setting.plain, question->context);
    draw_paragraph(ui, cut_top(&room, setting.prompt), setting.bold, question->prompt);
    Rect first = {room.x, room.y, room.width, line};
    for (int i = 0; i < flow.count; i++) {
        draw_flow_heading(ui, &flow.items[i], first, rule.scale);
        draw_option(ui, span_place(flow.items[i].tag, first), i, rule.scale);
    }
}
