/* Finds an arc's revisions on the current branch of a search. */
#include "view/panels/panels.h"

/* Keeps those of an ascending list of events that belong to the root or to an open node. */
static IntArray on_branch(const Ui *ui, const IntArray *events) {
    const Tree *tree = &ui->step.playback->tree;
    IntArray standing = {0};
    for (int depth = 0; depth <= ui->state->depth; depth++) {
        int first = depth == 0 ? 0 : ui->state->nodes[depth - 1];
        int next = depth == 0 ? 0 : tree_size_at(tree, first + 1);
        int end = next < tree->nodes.count
                      ? min_int(tree->nodes.items[next].opened_at, ui->state->position)
                      : ui->state->position;
        for (int i = count_below(events, first); i < events->count && events->items[i] < end; i++) {
            ARRAY_PUSH(ui->arena, &standing, events->items[i]);
        }
    }
    return standing;
}

const Playback *branch_history(const Ui *ui, int arc) {
    Playback *history = ARENA_NEW(ui->arena, Playback, 1);
    *history = *ui->step.playback;
    history->arc_spans = ARENA_NEW(ui->arena, IntArray, arc + 1);
    history->arc_spans[arc] = on_branch(ui, &ui->step.playback->arc_spans[arc]);
    return history;
}

int latest_revision(const Playback *history, int arc) {
    const IntArray *arc_spans = &history->arc_spans[arc];
    int position = history->state.position;
    for (int i = arc_spans->count - 1; i >= 0; i--) {
        /* An arc may be revised straight after it is queued. */
        int at = arc_spans->items[i];
        at += log_at(&history->log, at).kind == EVENT_REQUEUE;
        if (at < position && log_at(&history->log, at).kind == EVENT_REVISE &&
            log_at(&history->log, at).subject == arc) {
            return at;
        }
    }
    return position;
}
