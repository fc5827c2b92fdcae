/* Draws the card under the graph: directions, a hint, or the verdict. */
#include "view/modes/practise/round_cards.h"

#include "view/pickable_arcs.h"

typedef struct {
    Narration words;
    const Tone *tone; /* NULL for a plain card. */
    Icon icon;        /* Or ICON_NONE. */
} Feedback;

static Feedback closing_words(const Ui *ui) {
    const Round *round = practice_round(ui->view);
    if (round->refusal) {
        return (Feedback){.words = {"There is nothing to practise in this run.", round->refusal}};
    }
    if (round->phase == PHASE_OVER) {
        return (Feedback){narrate_picks(ui, narrate(&ui->step, ui->arena)), ending_tone(ui),
                          ICON_NONE};
    }
    return (Feedback){
        .words = {ui_format(ui, "You have stopped at question %d.", question_number(round)),
                  "Carry on from there, or leave practice and watch the rest of the run."}};
}

static Feedback verdict(const Ui *ui) {
    const QuizMarking *marking = &practice_round(ui->view)->marking;
    if (practice_round(ui->view)->phase == PHASE_SHOWN) {
        bool is_none = quiz_solution(practice_round(ui->view)->question) == 0;
        const char *headline = is_none ? "The answer is none of them." : "The answer is ticked.";
        return (Feedback){{headline, marking->remark.text}, &ui->theme->waiting, ICON_NONE};
    }
    if (marking->right) {
        return (Feedback){{"Right.", marking->remark.text}, &ui->theme->good, ICON_TICK};
    }
    const char *name =
        marking->mistake == MISTAKE_NONE ? "Not quite." : mistake_topic(marking->mistake)->name;
    return (Feedback){{name, marking->remark.text}, &ui->theme->bad, ICON_CROSS};
}

static const char *directions(const Ui *ui) {
    static const char *const places[] = {
        [TARGET_NONE] = "an answer on the right",
        [TARGET_VARIABLE] = "a variable, above or on the right",
        [TARGET_VALUE] = "values, above or on the right",
        [TARGET_ARC] = "arrows above, or arcs on the right",
        [TARGET_SLOT] = "values, above or on the right",
    };
    const QuizQuestion *question = practice_round(ui->view)->question;
    TargetKind kind = question->options.items[0].target.kind;
    return ui_format(
        ui, "%sClick %s, and then Check. By keyboard, the arrows %s and Enter checks.",
        practice_round(ui->view)->missed_pick
            ? "There was no question on the arc that you picked, so the run has gone on. "
            : "",
        !question->pick_many && kind == TARGET_VALUE ? "one answer, above or on the right"
                                                     : places[kind],
        question->pick_many ? "move, Space chooses" : "choose");
}

static Feedback blocked_notice(const Ui *ui) {
    static const Narration words[] = {
        [BLOCKED_HIDDEN] = {"That is put away during practice.",
                            "Moving through the run, exporting it, comparing it and its other "
                            "panels would all show what comes next. Leave practice to use them."},
        [BLOCKED_ENDS_ROUND] = {
            "That would end this round, so it was not done.",
            "Choose “Stop and sum up” (F6) first, and then ask again; or simply "
            "go on answering."}};
    return (Feedback){words[practice_round(ui->view)->blocked], &ui->theme->active, ICON_NONE};
}

static Feedback hint(const Ui *ui) {
    const Round *round = practice_round(ui->view);
    bool brings_list =
        round->question->skill == SKILL_COUNTERS_FALL && round->hint == HINT_WITH_LIST;
    const char *more = brings_list ? " Its support list is now on the right." : "";
    Narration words = {ui_format(ui, "Hint %d of %d", round->hint + 1, QUIZ_HINTS),
                       ui_format(ui, "%s%s", remark_on_show(round)->text, more)};
    return (Feedback){words, &ui->theme->cause, ICON_NONE};
}

static Feedback choose_feedback(const Ui *ui) {
    const Round *round = practice_round(ui->view);
    if (round->blocked != BLOCKED_NONE) {
        return blocked_notice(ui);
    }
    if (shows_summary(round)) {
        return closing_words(ui);
    }
    if (round->feedback == FEEDBACK_MARKING) {
        return verdict(ui);
    }
    if (round->feedback == FEEDBACK_HINT) {
        return hint(ui);
    }
    return (Feedback){.words = {skill_topic(round->question->skill)->name, directions(ui)}};
}

/* Returns whether there is still room for the directions, which have been read by now. */
static bool draw_skipped(const Ui *ui, Rect *room) {
    const Round *round = practice_round(ui->view);
    if (!round->skipped || round->missed_pick || round->feedback != FEEDBACK_DIRECTIONS ||
        round->blocked != BLOCKED_NONE || shows_summary(round)) {
        return true;
    }
    Type type = type_plain(DETAIL_SIZE, ui->theme->ink);
    cut_top(room, draw_paragraph(ui, *room, type, round->skipped));
    return paragraph_height(ui, type, directions(ui), room->width) <= room->height;
}

void draw_feedback(const Ui *ui, Rect rect) {
    Colour ink = ui->theme->ink;
    Rect room = rect_inset(rect, 20, 8);
    Rect heading = cut_top(&room, 37);
    Feedback feedback = choose_feedback(ui);
    const Tone *tone = feedback.tone;
    draw_toned_card(ui, rect, tone);
    if (tone && feedback.icon != ICON_NONE) {
        Point centre = rect_centre(cut_left(&heading, 26));
        fill_circle(ui, centre, 13, tone->text);
        draw_icon(ui, feedback.icon, centre, 13, ui->theme->surface);
        cut_left(&heading, 10);
    }
    draw_text(ui, heading, type_bold(HEADLINE_SIZE - 2, tone ? tone->text : ink),
              feedback.words.headline);
    if (draw_skipped(ui, &room)) {
        draw_paragraph(ui, room, type_plain(DETAIL_SIZE, tone ? ink : ui->theme->plain.text),
                       feedback.words.detail);
    }
}

const char *spoken_feedback(const Ui *ui) {
    const Round *round = practice_round(ui->view);
    if (round->blocked == BLOCKED_NONE && !shows_summary(round) &&
        round->feedback == FEEDBACK_DIRECTIONS) {
        return ui_format(ui, "Question %d. %s%s%s %s", question_number(round),
                         round->skipped ? round->skipped : "", round->skipped ? " " : "",
                         round->question->context, round->question->prompt);
    }
    Narration words = choose_feedback(ui).words;
    return ui_format(ui, "%s %s", words.headline, words.detail);
}
