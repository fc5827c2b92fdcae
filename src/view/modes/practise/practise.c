/* Draws the Practise mode. No answer is given away, because nothing drawn here reads the log past
 * the playback's place. */
#include "view/modes/practise/round_cards.h"

#include "view/bars_and_cards.h"
#include "view/panels/families.h"

/* A step with the events shown as just done. It is about no arc or value, so it marks none. */
static Step quiet_step(const Ui *ui) {
    const Event none = {EVENT_NONE, NONE, NONE, NONE};
    Step step = {.playback = ui->step.playback,
                 .grain = GRAIN_ARC,
                 .first = practice_round(ui->view)->since,
                 .end = ui->state->position};
    step.heading_at = step.arc = step.x = step.y = step.z = step.a = step.b = NONE;
    step.decision = step.opener = step.last = step.heading = none;
    return step;
}

/* A question with many options takes the room of the score, then of the queue or the facts. AC-4
 * and AC-6 need the facts more than the queue. */
static void draw_working(const Ui *ui, Rect side) {
    enum { CARD_GAP = 10, ROOM_FOR_LONG_QUEUE = 540, LONG_QUEUE = 111 };
    enum { MIN_FACTS_HEIGHT = 76, FAIR_FACTS_HEIGHT = 156, MIN_SCORE_HEIGHT = 84 };
    Panel queue = family_panels(ui->step.playback)->next_work(ui);
    double height =
        side.height < ROOM_FOR_LONG_QUEUE ? queue.least : fmin(queue.wanted, LONG_QUEUE);
    draw_question_card(ui, &side);
    cut_top(&side, CARD_GAP);
    double facts = facts_height(ui, side.width);
    bool queues_values = family_panels(ui->step.playback)->queues_values;
    if (maintains_consistency(ui->step.playback->options) &&
        side.height >= height + (queues_values ? CARD_GAP + fmin(facts, FAIR_FACTS_HEIGHT) : 0)) {
        queue.draw(ui, cut_bottom(&side, height));
        cut_bottom(&side, CARD_GAP);
    }
    if (side.height >= facts + CARD_GAP + MIN_SCORE_HEIGHT) {
        draw_running_score(ui, cut_bottom(&side, side.height - facts - CARD_GAP));
        cut_bottom(&side, CARD_GAP);
    }
    if (side.height >= fmin(MIN_FACTS_HEIGHT, facts - 1)) {
        draw_facts(ui, side);
    }
}

static void draw(const Ui *ui, const Screen *screen) {
    draw_top_bar(ui, screen->top_bar);
    Ui quiet = *ui;
    quiet.step = quiet_step(ui);
    const Ui *told = practice_round(ui->view)->phase == PHASE_OVER ? ui : &quiet;
    draw_question_graph(told, screen->graph_card, screen->graph_room);
    if (shows_summary(practice_round(ui->view))) {
        draw_summary(&quiet, screen->side);
    } else {
        draw_working(&quiet, screen->side);
    }
    draw_feedback(told, screen->narration);
    draw_round_bar(&quiet, screen->transport);
}

static Screen divide(const View *view) {
    Screen screen = screen_with_bars(view);
    screen_divide_body(&screen, clamp(0.35 * screen.whole.width, 420, 560), 3);
    return screen;
}

static const Binding *find_binding(const View *view, Action action) {
    (void)view;
    const Binding *binding = binding_of(PRACTICE_BINDINGS, action);
    return binding ? binding : binding_for_action(action);
}

static bool is_under_way(const View *view) {
    return !shows_summary(practice_round(view));
}

/* Until the first try, the user may have another waiting arc revised than the one asked about. */
static bool allows_picking(const View *view) {
    const Round *round = practice_round(view);
    return is_open(round) && round->question->skill == SKILL_REVISE && !round->scored &&
           round->hints == 0;
}

const ModeView PRACTISE_VIEW = {
    .divide = divide,
    .draw = draw,
    .button = COMMAND_PRACTISE,
    .binding_of = find_binding,
    .spoken_caption = spoken_feedback,
    .describe_control = describe_option,
    .hides_run = is_under_way,
    .allows_picking = allows_picking,
    .reply_on = reply_on_arc,
    .lacks_panels = true,
    .marks_with_highlights = true,
};
