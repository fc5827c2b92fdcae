/* The Practice mode: entering and leaving it, and keeping the run where its round wants it. */
#include "app/session.h"

#include "app/practice/rules.h"
#include "view/drive.h"
#include "view/practice/round.h"

static void follow_round(App *app) {
    RoundPlace place = round_place(app->round, app->playback);
    bool moves = place.position != app->playback->state.position;
    playback_seek(app->playback, place.position);
    app->view.grain = place.grain;
    if (moves) {
        app->view.marked_arc = app->view.inspector_page = NONE;
        app->view.selection = action(COMMAND_NONE, 0);
        app->view.progress = 1;
    }
    if (moves && place.is_answer) {
        animate_step(app);
    }
}

/* A recording that was cancelled is no run to be examined on. */
static void restart(App *app) {
    if (app->playback->stopped) {
        close_practice(app);
        return;
    }
    round_destroy(app->round);
    app->view.round = app->round = round_start(app->playback);
    app->view.inspector_page = NONE;
    follow_round(app);
}

static void start_round(App *app) {
    app->mode = &PRACTICE_MODE;
    app->view.hand = HAND_OFF;
    app->view.show_ladder = false;
    Setup setup = app->setup;
    setup.options.decision_count = 0;
    try_setup(app, setup);
}

void start_practice(App *app) {
    close_dialog(app);
    if (app->comparison) {
        app_perform(app, action(COMMAND_COMPARE, 0));
    }
    if (!app->view.form) {
        start_round(app);
    }
}

void close_practice(App *app) {
    round_destroy(app->round);
    app->view.round = app->round = NULL;
    app->mode = app->mode == &PRACTICE_MODE ? &LESSON_MODE : app->mode;
}

/* The run is then watched from where the round had got to. */
static void leave(App *app) {
    int position = app->playback->state.position;
    close_practice(app);
    record(app);
    go_to_event(app, position - 1);
}

static void revise_instead(App *app, int arc) {
    /* Back to before the arc that is asked about left the queue. */
    playback_seek(app->playback, app->playback->state.position - 1);
    app->mode = &LESSON_MODE; /* Or recording anew would start another round. */
    int revision = pick_arc(app, arc);
    if (app->playback->stopped) {
        close_practice(app);
        return;
    }
    app->mode = &PRACTICE_MODE;
    round_ask_about(app->round, app->playback, revision);
}

/* An answer counts at once, in case the round is left. A question that is passed over does not. */
static void report_progress(App *app, const Round *before) {
    const Round *round = app->round;
    SkillScore total = score_card_total(&round->card);
    if (round->tried > before->tried) {
        const QuizTopic *topic = skill_topic(round->question->skill);
        int right = total.right - score_card_total(&before->card).right;
        note_answer(app, (SkillTotal){topic->id, topic->name, 1, right});
    }
    if (round_is_complete(round) && !round_is_complete(before) && round->tried > 0) {
        note_round(app, (Achievement){.asked = total.asked, .right = total.right});
    }
}

static void play(App *app, Action action) {
    Round before = *app->round;
    int arc = action.command == COMMAND_GO_ON ? app->view.marked_arc : action.argument;
    if ((action.command == COMMAND_ARC || action.command == COMMAND_GO_ON) && arc != NONE &&
        is_pickable(&app->view, arc)) {
        revise_instead(app, arc);
    } else {
        app->view.marked_arc = NONE;
        round_perform(app->round, app->playback, action);
    }
    if (!app->round) {
        return;
    }
    follow_round(app);
    report_progress(app, &before);
    if (app->round->hints == HINT_WITH_LIST + 1 && before.hints == HINT_WITH_LIST) {
        app->view.inspector_page = NONE; /* The list comes first on the paper. */
    }
}

/* Those that neither show the run nor move through it are left to the usual way. */
static bool is_harmless(const App *app, Action action) {
    const Binding *binding = binding_for_action(action);
    switch ((Command)action.command) {
    case COMMAND_COMPARE:
    case COMMAND_COMPARE_PAGE:
    case COMMAND_EXPORT:
        return shows_summary(app->round);
    case COMMAND_SPEED:
    case COMMAND_SHOW_CODE:
    case COMMAND_SHOW_MEMORY:
    case COMMAND_WHY:
    case COMMAND_INSPECT_NEXT:
    case COMMAND_LADDER:
    case COMMAND_LADDER_K:
    case COMMAND_GO_TO_EVENT:
    case COMMAND_VALUE:
    case COMMAND_VARIABLE:
    case COMMAND_ARC:
        return false;
    default:
        return !binding_of(PRACTICE_BINDINGS, action) &&
               (!binding || (binding->group != GROUP_STEPS && binding->group != GROUP_TREE &&
                             binding->group != GROUP_HAND));
    }
}

/* Whether it would start another run, or leave this one, with no further question asked. */
static bool ends_round(const App *app, Action action) {
    const Binding *binding = binding_for_action(action);
    switch ((Command)action.command) {
    case COMMAND_MERGE:
        return offers_merge(&app->view);
    case COMMAND_RELOAD:
        return open_path(app) && app->view.dialog.kind != DIALOG_ERROR;
    case COMMAND_ALGORITHM:
    case COMMAND_QUEUE_ORDER:
    case COMMAND_NEXT_LESSON:
    case COMMAND_EDIT:
        return true;
    default:
        return binding && binding->group == GROUP_SEARCH;
    }
}

static Demur demur_at(const App *app, Action action) {
    if (ends_round(app, action)) {
        return app->round->tried > 0 && !shows_summary(app->round) ? DEMUR_ENDS_ROUND : DEMUR_NONE;
    }
    bool has_use = action.command == COMMAND_NEXT || action.command == COMMAND_MARK_ARC ||
                   (action.command == COMMAND_START && shows_summary(app->round));
    return !has_use && binding_for_action(action) && !is_harmless(app, action) ? DEMUR_PUT_AWAY
                                                                               : DEMUR_NONE;
}

static bool perform(App *app, Action action) {
    View *view = &app->view;
    Command command = (Command)action.command;
    bool is_in_front = view->dialog.kind == DIALOG_NONE && view->marked_arc == NONE &&
                       view->selection.command == COMMAND_NONE && !view->presenting;
    app->round->demur = demur_at(app, action);
    if (app->round->demur != DEMUR_NONE) {
        close_dialog(app);
    } else if (command == COMMAND_PRACTISE || (command == COMMAND_CLOSE && is_in_front)) {
        close_dialog(app);
        if (!round_stop(app->round)) {
            leave(app);
        }
    } else if (command == COMMAND_START) {
        start_round(app);
    } else if (command == COMMAND_MARK_ARC) {
        mark_next_arc(app, action.argument);
    } else if (command == COMMAND_BOARD) {
        return perform_in_lesson(app, action);
    } else if (is_harmless(app, action)) {
        if (command == COMMAND_COMPARE || command == COMMAND_COMPARE_PAGE ||
            command == COMMAND_EXPORT) {
            leave(app);
        }
        return false;
    } else {
        play(app, action);
    }
    return true;
}

bool is_reply(const App *app, Action part) {
    return app->round && round_takes(app->round, app->playback->problem, part);
}

/* A round has no steps of its own to count or go to. */
static int present_step(const App *app) {
    (void)app;
    return 0;
}

static void stay(App *app, int step) {
    (void)app;
    (void)step;
}

static bool is_finished(const App *app) {
    return round_is_complete(app->round);
}

static bool arrange(App *app, Patience patience) {
    return LESSON_MODE.arrange(app, patience);
}

static const char *describe(const App *app, Arena *arena) {
    return arena_printf(arena, "Practising %s, %s", method_name(app->playback),
                        round_describe(app->round, arena));
}

const Mode PRACTICE_MODE = {.current_step = present_step,
                            .last_step = present_step,
                            .is_finished = is_finished,
                            .go = stay,
                            .screen = screen_divide,
                            .arrange = arrange,
                            .describe = describe,
                            .restart = restart,
                            .perform = perform};
