/* The steps of PC-2 that are about a path, and the pairs on its edge. */
#include "narrate/teller.h"

#include "csp/paths.h"

/* In a check's step the teller's own names are those of a side, so the path has its own. */
typedef struct {
    Path path;
    const char *name; /* "X–Y via Z" */
    const char *edge; /* "X–Y" */
    const char *x, *y, *z;
} Triangle;

static Triangle triangle_of(const Teller *teller) {
    const Problem *problem = teller->problem;
    int id = teller->step->heading.subject;
    Path path = path_of(problem, id);
    const char *x = variable_name(problem, path.x);
    const char *y = variable_name(problem, path.y);
    return (Triangle){path, phrase_path(teller->arena, problem, id), say(teller, "%s–%s", x, y), x,
                      y,    variable_name(problem, path.z)};
}

static const char *tell_pair(const Teller *teller, Path path, Event event) {
    return phrase_pair(teller->arena, teller->problem, path.x, event.a, path.y, event.b);
}

const char *tell_queued_work(const Teller *teller) {
    int arcs = step_count(teller->step, EVENTS(EVENT_REQUEUE));
    int paths = step_count(teller->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs + paths == 0) {
        return NULL;
    }
    return say(teller, "%s%s%s %s queued", arcs > 0 ? phrase_count(teller->arena, arcs, "arc") : "",
               arcs > 0 && paths > 0 ? " and " : "",
               paths > 0 ? phrase_count(teller->arena, paths, "path") : "",
               arcs + paths == 1 ? "is" : "are");
}

Narration tell_path_queue(const Teller *teller, const char *change) {
    const Problem *problem = teller->problem;
    EventArray events =
        step_events(teller->step, teller->step->first,
                    EVENTS(EVENT_REQUEUE) | EVENTS(EVENT_QUEUE_PATH), teller->arena);
    TextArray names = {0};
    for (int i = 0; i < events.count; i++) {
        int subject = events.items[i].subject;
        ARRAY_PUSH(teller->arena, &names,
                   events.items[i].kind == EVENT_REQUEUE
                       ? phrase_arc(teller->arena, problem, subject)
                       : phrase_path(teller->arena, problem, subject));
    }
    return (Narration){say(teller, "%s, so %s.", change, tell_queued_work(teller)),
                       say(teller, "%s may have relied on what has gone.",
                           phrase_first(teller->arena, &names, 4))};
}

static const char *tell_after_strike(const Teller *teller, const Triangle *triangle, int struck) {
    int edge = triangle->path.edge;
    bool is_new = teller->problem->edges.items[edge].constraints.count == 0 &&
                  teller->state->struck_count[edge] == struck;
    const char *meaning =
        is_new ? say(teller, "%s and %s had no constraint, so an implied one appears.", triangle->x,
                     triangle->y)
               : say(teller, "No solution has %s, so the constraint on %s is tightened.",
                     struck == 1 ? "both these values" : "any of these pairs", triangle->edge);
    const char *queued = tell_queued_work(teller);
    return queued ? say(teller, "%s To follow this up, %s.", meaning, queued) : meaning;
}

static Narration tell_strikes(const Teller *teller, const Triangle *triangle) {
    EventArray strikes =
        step_events(teller->step, teller->step->first, EVENTS(EVENT_STRIKE_PAIR), teller->arena);
    const char *headline =
        strikes.count == 1 ? say(teller, "Pair %s is struck out: no value of %s suits both.",
                                 tell_pair(teller, triangle->path, strikes.items[0]), triangle->z)
                           : say(teller, "%s loses %s: they have no support in %s.", triangle->edge,
                                 phrase_count(teller->arena, strikes.count, "pair"), triangle->z);
    return (Narration){headline, tell_after_strike(teller, triangle, strikes.count)};
}

static Narration tell_whole_path(const Teller *teller, const Triangle *triangle) {
    if (teller->step->grain != GRAIN_ARC) {
        return (Narration){
            say(teller, "No arc is waiting, so the path %s is next.", triangle->name),
            say(teller,
                "Each allowed pair of %s and %s needs a support: a value of %s that "
                "is allowed with both.",
                triangle->x, triangle->y, triangle->z)};
    }
    return (Narration){
        say(teller, "%s is consistent: every pair has a support in %s.", triangle->name,
            triangle->z),
        say(teller, "This took %s, for %s. Nothing is struck out, so nothing is queued.",
            tell_checks(teller),
            phrase_count(teller->arena, step_count(teller->step, EVENTS(EVENT_EXAMINE_PAIR)),
                         "pair"))};
}

static Narration tell_one_pair(const Teller *teller, const Triangle *triangle) {
    const Step *step = teller->step;
    const char *pair = tell_pair(teller, triangle->path, step->opener);
    if (step->last.kind != EVENT_KEEP_PAIR) {
        return (Narration){say(teller, "Pair %s needs a support in %s.", pair, triangle->z),
                           say(teller,
                               "Each value of %s is checked with %s, and if that holds, with %s.",
                               triangle->z, teller->x_is_a, teller->y_is_b)};
    }
    int c = log_at(&step->playback->log, step->end - 2).b;
    return (Narration){
        say(teller, "Pair %s stays: %s suits both.", pair,
            phrase_assignment(teller->arena, teller->problem, triangle->path.z, c)),
        say(teller, "One support is enough. Finding it took %s.", tell_checks(teller))};
}

static Narration tell_side(const Teller *teller, const Triangle *triangle) {
    const Step *step = teller->step;
    Event pair = step_pair(step);
    bool holds = step->opener.kind == EVENT_CHECK_HOLDS;
    const char *claim =
        say(teller, "%s %s %s", teller->y_is_b, holds ? "suits" : "does not suit", teller->x_is_a);
    const char *headline = tell_because(teller, claim, ": ");
    if (step->last.kind == EVENT_KEEP_PAIR) {
        return (Narration){headline, say(teller, "It suits both values, so the pair %s stays.",
                                         tell_pair(teller, triangle->path, pair))};
    }
    if (holds) {
        return (Narration){headline, say(teller, "To support the pair, it must suit %s as well.",
                                         phrase_assignment(teller->arena, teller->problem,
                                                           triangle->path.y, pair.b))};
    }
    return (Narration){headline,
                       say(teller, "So it is no support for %s. %s",
                           tell_pair(teller, triangle->path, pair), tell_next_candidate(teller))};
}

Narration tell_path(const Teller *teller) {
    Triangle triangle = triangle_of(teller);
    if (step_has(teller->step, EVENTS(EVENT_STRIKE_PAIR))) {
        return tell_strikes(teller, &triangle);
    }
    switch (teller->step->opener.kind) {
    case EVENT_REVISE_PATH:
        return tell_whole_path(teller, &triangle);
    case EVENT_EXAMINE_PAIR:
        return tell_one_pair(teller, &triangle);
    case EVENT_REQUEUE:
    case EVENT_QUEUE_PATH:
        return tell_path_queue(teller, say(teller, "%s has tightened", triangle.edge));
    default:
        return tell_side(teller, &triangle);
    }
}
