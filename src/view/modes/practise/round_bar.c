/* Draws the bar of a round. It shows only the questions so far, because how many are left would
 * tell what the run does. */
#include "view/modes/practise/round_cards.h"

#include "view/bars_and_cards.h"

enum { DOT_PITCH = 24, DOT_RADIUS = 9, MAIN_WIDTH = 128 };

static void draw_bar_button(const Ui *ui, Rect *row, const char *label, Command command,
                            ButtonLook look) {
    double width = fmax(button_width(ui, label),
                        look == BUTTON_STRONG || command == COMMAND_GO_ON ? MAIN_WIDTH : 0);
    draw_button(ui, take_right(row, width, 6), label, action(command, 0), look);
}

static const char *main_label(const Round *round) {
    if (round->phase != PHASE_ASKING) {
        return round->phase == PHASE_WRONG ? "Try again" : "Next";
    }
    return round->question->pick_many && round->picks == 0 ? "Check: none" : "Check";
}

static void draw_question_buttons(const Ui *ui, Rect *row) {
    const Round *round = practice_round(ui->view);
    ButtonLook help = enabled_if(is_open(round));
    draw_bar_button(ui, row, main_label(round), COMMAND_GO_ON,
                    round->phase != PHASE_ASKING || has_reply(round) ? BUTTON_STRONG
                                                                     : BUTTON_DISABLED);
    draw_bar_button(ui, row, "Skip", COMMAND_SKIP, help);
    draw_bar_button(ui, row, "Show me", COMMAND_SHOW_ANSWER, help);
    draw_bar_button(ui, row, "Hint", COMMAND_HINT, help);
}

static void draw_summary_buttons(const Ui *ui, Rect *row) {
    const Round *round = practice_round(ui->view);
    if (round->stopped) {
        draw_bar_button(ui, row, "Carry on", COMMAND_GO_ON, BUTTON_STRONG);
    } else if (ui->view->has_next_lesson) {
        draw_bar_button(ui, row, "Next lesson", COMMAND_NEXT_LESSON, BUTTON_STRONG);
    }
    draw_bar_button(ui, row, "New exercise", COMMAND_EXERCISES,
                    round->stopped || ui->view->has_next_lesson ? BUTTON_PLAIN : BUTTON_STRONG);
    if (!round->refusal) {
        draw_bar_button(ui, row, "Start again", COMMAND_START, BUTTON_PLAIN);
    }
}

static void draw_outcome(const Ui *ui, Point centre, QuestionOutcome outcome) {
    const Theme *theme = ui->theme;
    const struct {
        Tone tone;
        Icon icon;
        bool solid;
    } looks[] = {[OUTCOME_RIGHT] = {theme->good, ICON_TICK, true},
                 [OUTCOME_HELPED] = {theme->good, ICON_TICK, false},
                 [OUTCOME_MISSED] = {theme->bad, ICON_CROSS, true},
                 [OUTCOME_PASSED] = {theme->plain, ICON_MINUS, false}};
    Tone tone = looks[outcome].tone;
    bool solid = looks[outcome].solid;
    scene_circle(ui->scene, centre, DOT_RADIUS,
                 outlined(solid ? tone.text : tone.soft, tone.text, 1.5));
    draw_icon(ui, looks[outcome].icon, centre, DOT_RADIUS, solid ? theme->surface : tone.text);
}

/* Draws the latest outcomes that fit, and then a ring for the question that is open. */
static void draw_outcomes(const Ui *ui, Rect row) {
    const Round *round = practice_round(ui->view);
    add_region(ui, row, action(COMMAND_NONE, 1),
               "A solid tick is right at the first try; a pale one needed a hint or another try; "
               "a dash was not tried");
    int first = max_int(0, question_number(round) - fitting(row.width, DOT_PITCH));
    for (int i = first; i < round->outcomes.count; i++) {
        draw_outcome(ui, rect_centre(cut_left(&row, DOT_PITCH)), round->outcomes.items[i]);
    }
    if (is_open(round)) {
        scene_circle(ui->scene, rect_centre(cut_left(&row, DOT_PITCH)), DOT_RADIUS - 0.5,
                     stroke(ui->theme->active.line, 2.5));
    }
}

static void draw_stop_button(const Ui *ui, Rect *row) {
    Rect button = cut_left(row, button_width(ui, "Stop and sum up"));
    bool sums_up = stops_at_summary(practice_round(ui->view));
    draw_tooltip_button(ui, button, sums_up ? "Stop and sum up" : "Leave practice",
                        action(COMMAND_PRACTISE, 0), BUTTON_PLAIN,
                        sums_up ? "See how you have done; you can carry on from there  (F6)"
                                : "Watch the run from here  (F6)");
}

void draw_round_bar(const Ui *ui, Rect rect) {
    Rect row = draw_transport_card(ui, rect);
    draw_stop_button(ui, &row);
    cut_left(&row, GAP);
    if (shows_summary(practice_round(ui->view))) {
        draw_summary_buttons(ui, &row);
    } else {
        draw_question_buttons(ui, &row);
        draw_text(ui, cut_left(&row, 104), type_control(ui->theme->ink),
                  ui_format(ui, "Question %d", question_number(practice_round(ui->view))));
    }
    draw_outcomes(ui, row);
}
