/* Picking by hand which waiting arc is revised next. */
#include "app/run/user_choices.h"

#include "app/run/recording.h"
#include "app/run/stepping.h"
#include "view/pickable_arcs.h"

/* The event that begins the revision after so many others, or the log's end. */
static int revision_at(const Playback *playback, int64_t turn) {
    const IntArray *openers = &playback->openers[GRAIN_ARC];
    for (int i = 0; i < openers->count; i++) {
        if (log_at(&playback->log, openers->items[i]).kind == EVENT_REVISE && turn-- == 0) {
            return openers->items[i];
        }
    }
    return playback->log.count;
}

void drop_later_picks(App *app) {
    int64_t turn = app->playback->state.counts.revisions;
    while (app->run.picks.count > 0 &&
           app->run.picks.items[app->run.picks.count - 1].turn >= turn) {
        app->run.picks.count--;
    }
}

int pick_arc(App *app, int arc) {
    PickedArc pick = {app->playback->state.counts.revisions, arc};
    drop_later_picks(app);
    app->setup.options.decision_count = app->playback->state.depth;
    ARRAY_PUSH(app->settings.arena, &app->run.picks, pick);
    record_run(app);
    return revision_at(app->playback, pick.turn);
}

/* Returns false, and undoes nothing, unless the latest choice is a pick. */
static bool undo_pick(App *app) {
    if (app->run.picks.count == 0) {
        return false;
    }
    int position = revision_at(app->playback, app->run.picks.items[app->run.picks.count - 1].turn);
    const Tree *tree = &app->playback->tree;
    if (tree->nodes.count > 0 && tree->nodes.items[tree->nodes.count - 1].opened_at > position) {
        return false;
    }
    app->run.picks.count--;
    record_run(app);
    go_to_event(app, position - 1);
    return true;
}

void mark_next_arc(App *app, int direction) {
    const WaitList *queue = &app->playback->state.arcs;
    const int *links = direction > 0 ? queue->next : queue->previous;
    int arc = links[app->view.marked_arc == NONE ? queue->limit : app->view.marked_arc];
    arc = arc == queue->limit ? links[arc] : arc;
    if (queue->count > 0 && is_pickable(&app->view, arc)) {
        app->view.marked_arc = arc;
        deselect(app);
    }
}

bool perform_on_picks(App *app, Command command, int argument) {
    int arc = command == COMMAND_DECIDE ? app->view.marked_arc : argument;
    if (command == COMMAND_MARK_ARC) {
        mark_next_arc(app, argument);
    } else if ((command == COMMAND_ARC || command == COMMAND_DECIDE) && arc != NONE &&
               is_pickable(&app->view, arc)) {
        go_to_event(app, pick_arc(app, arc));
        animate_step(app);
    } else {
        return command == COMMAND_UNDO && undo_pick(app);
    }
    return true;
}
