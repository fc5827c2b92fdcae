#include "replay/find_step_by_event.h"

#include "csp/path_triples.h"
#include "events/event_subject.h"

/* A step that the recording cut short never ends. */
static int end_of_step_with(const Playback *playback, Grain grain, int at) {
    if (at == NONE) {
        return NONE;
    }
    int end = playback_round_up(playback, grain, at + 1);
    return end == playback->log.count && playback->ending == ENDING_CUT_SHORT ? NONE : end;
}

static int end_of_node_consistency(const Playback *playback) {
    const IntArray *headings = &playback->openers[GRAIN_ARC];
    for (int i = 0; i < headings->count; i++) {
        EventKind kind = log_at(&playback->log, headings->items[i]).kind;
        if (kind != EVENT_UNARY) {
            return i == 0 || kind == EVENT_WIPEOUT ? NONE : headings->items[i];
        }
    }
    return NONE;
}

static bool is_awaited(const Problem *problem, Cue cue, Event event) {
    switch (cue.kind) {
    case CUE_LEAVES:
        return event_x(problem, event) == cue.x && event.a == cue.a;
    case CUE_PROPAGATED:
        return event.kind == EVENT_PROPAGATE && event.subject == cue.x && event.a == cue.a;
    case CUE_FIRST_BACKTRACK:
        return event.kind == EVENT_BACKTRACK;
    case CUE_FIRST_SOLUTION:
        return event.kind == EVENT_SOLUTION;
    default:
        break;
    }
    if (event.kind != EVENT_STRIKE_PAIR) {
        return false;
    }
    Path path = path_of(problem, event.subject);
    int first = value_id(problem, path.x, event.a);
    int second = value_id(problem, path.y, event.b);
    int named = value_id(problem, cue.x, cue.a);
    return (first == named && second == cue.y) || (second == named && first == cue.y);
}

/* The first event in one of the playback's indexes that the cue waits for, or NONE. */
static int find_in(const Playback *playback, const IntArray *index, Cue cue) {
    for (int i = 0; i < index->count; i++) {
        if (is_awaited(playback->problem, cue, log_at(&playback->log, index->items[i]))) {
            return index->items[i];
        }
    }
    return NONE;
}

/* The cue's event must be of a kind that always begins a step of this grain. */
static int end_of_step_opened(const Playback *playback, Grain grain, Cue cue) {
    return end_of_step_with(playback, grain, find_in(playback, &playback->openers[grain], cue));
}

static int find_in_tree(const Playback *playback, Cue cue) {
    for (int i = 0; i < playback->tree.nodes.count; i++) {
        const Node *node = &playback->tree.nodes.items[i];
        Event event = log_at(&playback->log, node->opened_at);
        if (cue.kind == CUE_FIRST_DEAD_END && node->failed_at != NONE) {
            return node->failed_at;
        }
        if (cue.kind == CUE_TRIED && event.kind == EVENT_TRY && event.subject == cue.x &&
            event.a == cue.a) {
            return node->opened_at;
        }
    }
    return NONE;
}

static bool matches(Cue cue, Event event, bool revised_before) {
    switch (cue.kind) {
    case CUE_LOSES_SUPPORT:
        return event_in(event, EVENTS(EVENT_DECREMENT, EVENT_LOSE_SUPPORT)) && event.a == cue.a;
    case CUE_REVISED:
        return event_in(event, EVENTS(EVENT_REVISE, EVENT_SET_UP));
    case CUE_REVISED_AGAIN:
        return event.kind == EVENT_REVISE && revised_before;
    default: /* The arcs of an implied constraint join the queue without having been in it. */
        return event.kind == EVENT_REQUEUE && revised_before;
    }
}

static int find_on_arc(const Playback *playback, Cue cue, int arc) {
    const Log *log = &playback->log;
    const IntArray *arc_spans = &playback->arc_spans[arc];
    bool revised = false;
    for (int i = 0; i < arc_spans->count; i++) {
        for (int at = arc_spans->items[i]; at < log->count && event_arc(log_at(log, at)) == arc;
             at++) {
            if (matches(cue, log_at(log, at), revised)) {
                return at;
            }
            revised = revised || event_in(log_at(log, at), EVENTS(EVENT_REVISE, EVENT_SET_UP));
        }
    }
    return NONE;
}

/* The earliest match on the arcs from x. Without merging, several of them can lead to y. */
static int find_on_arcs(const Playback *playback, Cue cue) {
    const IntArray *from_x = &playback->problem->arcs_from[cue.x];
    int earliest = NONE;
    for (int i = 0; i < from_x->count; i++) {
        int arc = from_x->items[i];
        if (cue.kind == CUE_LOSES_SUPPORT || playback->problem->arcs.items[arc].y == cue.y) {
            int at = find_on_arc(playback, cue, arc);
            earliest = at != NONE && (earliest == NONE || at < earliest) ? at : earliest;
        }
    }
    return earliest;
}

int cue_position(const Playback *playback, Cue cue) {
    switch (cue.kind) {
    case CUE_START:
        return 0;
    case CUE_END:
        return playback->ending == ENDING_CUT_SHORT ? NONE : playback->log.count;
    case CUE_NODE_CONSISTENT:
        return end_of_node_consistency(playback);
    case CUE_LEAVES: {
        int removal = find_in(playback, &playback->removals, cue);
        return removal == NONE ? NONE : removal + 1;
    }
    case CUE_PROPAGATED:
        return end_of_step_opened(playback, GRAIN_ARC, cue);
    case CUE_FIRST_BACKTRACK:
    case CUE_FIRST_SOLUTION:
        return end_of_step_opened(playback, GRAIN_NODE, cue);
    case CUE_PAIR_STRUCK:
        return end_of_step_opened(playback, GRAIN_CHECK, cue);
    case CUE_TRIED:
    case CUE_FIRST_DEAD_END:
        return end_of_step_with(playback, GRAIN_CHECK, find_in_tree(playback, cue));
    case CUE_REVISED:
    case CUE_REVISED_AGAIN:
        return end_of_step_with(playback, GRAIN_ARC, find_on_arcs(playback, cue));
    default:
        return end_of_step_with(playback, GRAIN_VALUE, find_on_arcs(playback, cue));
    }
}
