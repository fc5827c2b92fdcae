/* Draws the question, and its options as buttons with a box or a ring to tick. */
#include "view/modes/practise/round_cards.h"

#include "view/modes/practise/wrap_tags.h"

enum { CONTEXT_SIZE = 16, PROMPT_SIZE = 19, MARK_WIDTH = 22, ROOMY_LINE = 41, TIGHT_LINE = 29 };

/* With ICON_NONE, an option's box is empty. */
typedef struct {
    Style face;
    Colour ink;
    Icon icon;
} OptionLook;

static OptionLook marked_look(Tone tone, Icon icon, bool dashed) {
    return (OptionLook){{tone.soft, tone.line, 2, dashed}, tone.text, icon};
}

/* While there may be another try, only the option with the counter-example is marked. */
static OptionLook look_of(const Ui *ui, int option) {
    const Round *round = practice_round(ui->view);
    const Theme *theme = ui->theme;
    bool picked = picks_have(round->picks, option);
    OptionKey key = is_settled(round) ? round->question->options.items[option].key : KEY_LEAVE;
    if (key == KEY_PICK && !picked && !round->question->pick_many && round->phase == PHASE_RIGHT) {
        key = KEY_LEAVE; /* Another was accepted, and only one can be the reply. */
    }
    if (key == KEY_PICK || (key == KEY_EITHER && picked)) {
        return marked_look(theme->good, ICON_TICK, !picked);
    }
    if (is_settled(round) ? picked
                          : round->phase == PHASE_WRONG && option == round->marking.culprit) {
        return marked_look(theme->bad, picked ? ICON_CROSS : ICON_NONE, !picked);
    }
    if (picked) {
        return (OptionLook){{.fill = theme->ink}, theme->surface, ICON_TICK};
    }
    bool hovered = option_for(round, ui->problem, ui->view->hover) == option;
    return (OptionLook){{.fill = hovered ? theme->control_hover : theme->control},
                        is_open(round) ? theme->ink : theme->plain.text,
                        ICON_NONE};
}

static void draw_option(const Ui *ui, Rect place, int option, double scale) {
    const Round *round = practice_round(ui->view);
    OptionLook look = look_of(ui, option);
    draw_rect(ui, place, 8, look.face);
    if (is_open(round)) {
        add_control(ui, place, action(COMMAND_OPTION, option));
    }
    if (is_open(round) && option == round->cursor) {
        draw_rect(ui, rect_inset(place, -2, -2), 10, stroke(ui->theme->waiting.line, 2.5));
    }
    place = rect_inset(place, 6 * scale, 0);
    Point mark = rect_centre(cut_left(&place, (MARK_WIDTH - 2) * scale));
    if (look.icon == ICON_NONE) {
        draw_rect(ui, rect_around(mark, (Size){13 * scale, 13 * scale}),
                  (round->question->pick_many ? 3 : 7) * scale, stroke(ui->theme->plain.line, 1.5));
    } else {
        draw_icon(ui, look.icon, mark, 12 * scale, look.ink);
    }
    draw_centred(ui, place, type_math(fmin(16 * scale, place.height - 3), look.ink),
                 round->question->options.items[option].label);
}

static double text_height(const Ui *ui, Type type, const char *text, double width) {
    enum { MAX_LINES = 5 };
    return min_int(MAX_LINES, text_wrap(ui->scene, type, text, width).count) * line_height(type);
}

static TagList list_options(const Ui *ui, const QuizQuestion *question) {
    TagList tags = {0};
    for (int i = 0; i < question->options.count; i++) {
        const QuizOption *option = &question->options.items[i];
        ARRAY_PUSH(ui->arena, &tags, (GroupedTag){.group = option->group, .text = option->label});
    }
    return tags;
}

typedef struct {
    Type plain, bold;
    double context, prompt, fixed; /* The heights of two texts, and of all but the options. */
    TagRule rule;
} CardLayout;

static CardLayout layout_at(const Ui *ui, double width, double scale) {
    const QuizQuestion *question = practice_round(ui->view)->question;
    CardLayout layout = {
        .plain = {FACE_TEXT, CONTEXT_SIZE * scale, ui->theme->ink},
        .bold = {FACE_TEXT_BOLD, PROMPT_SIZE * scale, ui->theme->ink},
        .rule = {.width = width - 2 * PADDING, .padding = MARK_WIDTH + 2, .scale = scale}};
    layout.context = text_height(ui, layout.plain, question->context, layout.rule.width) + 4;
    layout.prompt = text_height(ui, layout.bold, question->prompt, layout.rule.width) + 10;
    layout.fixed = 2 * GAP + layout.context + layout.prompt;
    return layout;
}

/* The type is larger if the card still takes under half the side, and all options still fit. */
static CardLayout choose_layout(const Ui *ui, TagList *tags, Rect side) {
    CardLayout usual = layout_at(ui, side.width, 1);
    CardLayout large = layout_at(ui, side.width, 1.25);
    int lines = lay_out_tags(ui, tags, usual.rule);
    bool fits = lay_out_tags(ui, tags, large.rule) == lines &&
                large.fixed + lines * ROOMY_LINE * large.rule.scale <= 0.46 * side.height;
    for (int i = 0; i < tags->count; i++) {
        fits = fits && tags->items[i].tag.width < large.rule.width;
    }
    return fits ? large : usual;
}

void draw_question_card(const Ui *ui, Rect *side) {
    const QuizQuestion *question = practice_round(ui->view)->question;
    TagList tags = list_options(ui, question);
    CardLayout layout = choose_layout(ui, &tags, *side);
    TagRule rule = layout.rule;
    double fair = 0.52 * side->height - layout.fixed; /* The rest is for the facts and the queue. */
    rule.runs_on = lay_out_tags(ui, &tags, rule) * TIGHT_LINE > fair;
    int lines = lay_out_tags(ui, &tags, rule);
    double line = fmin(clamp(fair / lines, TIGHT_LINE, ROOMY_LINE * rule.scale),
                       (side->height - layout.fixed) / lines);

    Rect card = cut_top(side, layout.fixed + lines * line);
    draw_rect(ui, card, 12, outlined(ui->theme->surface, ui->theme->active.line, 2));
    Rect room = rect_inset(card, PADDING, GAP);
    draw_paragraph(ui, cut_top(&room, layout.context), layout.plain, question->context);
    draw_paragraph(ui, cut_top(&room, layout.prompt), layout.bold, question->prompt);
    Rect first = {room.x, room.y, room.width, line};
    for (int i = 0; i < tags.count; i++) {
        draw_group_heading(ui, &tags.items[i], first, rule.scale);
        draw_option(ui, span_place(tags.items[i].tag, first), i, rule.scale);
    }
}

void describe_option(const Ui *ui, DescribedControl *control) {
    const Round *round = practice_round(ui->view);
    if (control->action.command == COMMAND_OPTION && control->action.argument != NONE) {
        const QuizOption *option = &round->question->options.items[control->action.argument];
        control->label =
            ui_format(ui, "%s%s%s", option->group, *option->group ? ": " : "", option->label);
        control->state =
            picks_have(round->picks, control->action.argument) ? SWITCH_ON : SWITCH_OFF;
    }
}
