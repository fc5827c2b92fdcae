#include "view/practice/parts.h"

#include "view/panels/panels.h"

#include <math.h>

/* The events that are shown as just done. It is about no arc or value, so that it marks none. */
static Step quiet_step(const Ui *ui) {
    const Event none = {EVENT_KIND_COUNT, NONE, NONE, NONE};
    Step step = {.playback = ui->step.playback,
                 .grain = GRAIN_ARC,
                 .first = ui->view->round->since,
                 .end = ui->state->position};
    step.heading_at = step.arc = step.x = step.y = step.z = step.a = step.b = NONE;
    step.decision = step.opener = step.last = step.heading = none;
    return step;
}

/* A question with many options takes the room of the score, then of the queue or the paper. AC-4
 * and AC-6 need the paper more than the queue. */
static void draw_working(const Ui *ui, Rect side) {
    enum { CARD_GAP = 10, ROOM_FOR_LONG_QUEUE = 540, LONG_QUEUE = 111 };
    enum { LEAST_PAPER = 76, FAIR_PAPER = 156, LEAST_SCORE = 84 };
    Panel queue = queue_panel(ui);
    double height =
        side.height < ROOM_FOR_LONG_QUEUE ? queue.least : fmin(queue.wanted, LONG_QUEUE);
    draw_question_card(ui, &side);
    cut_top(&side, CARD_GAP);
    double paper = paper_height(ui, side.width);
    bool queues_values = ui->step.playback->algorithm->agenda == AGENDA_VALUES;
    if (maintains_consistency(ui->step.playback->options) &&
        side.height >= height + (queues_values ? CARD_GAP + fmin(paper, FAIR_PAPER) : 0)) {
        queue.draw(ui, cut_bottom(&side, height));
        cut_bottom(&side, CARD_GAP);
    }
    if (side.height >= paper + CARD_GAP + LEAST_SCORE) {
        draw_running_score(ui, cut_bottom(&side, side.height - paper - CARD_GAP));
        cut_bottom(&side, CARD_GAP);
    }
    if (side.height >= fmin(LEAST_PAPER, paper - 1)) {
        draw_paper(ui, side);
    }
}

void draw_practice(const Ui *ui, const Screen *screen) {
    Ui quiet = *ui;
    quiet.step = quiet_step(ui);
    const Round *round = ui->view->round;
    const Ui *told = round->phase == PHASE_OVER ? ui : &quiet;
    draw_practice_stage(told, screen->graph_card, screen->graph_room);
    if (shows_summary(round)) {
        draw_summary(&quiet, screen->side);
    } else {
        draw_working(&quiet, screen->side);
    }
    draw_feedback(told, screen->narration);
    draw_practice_bar(&quiet, screen->transport);
}
