/* The sentences of path consistency: paths, the pairs on their edges, and the verdict. */
#include "narrate/families.h"

#include "csp/path_ids.h"

/* In a check's step the teller's own names are those of a side, so the path has its own. */
typedef struct {
    Path path;
    const char *name; /* "X–Y via Z" */
    const char *edge; /* "X–Y" */
    const char *x, *y, *z;
} PathNames;

static PathNames names_of_path(const NarrationContext *context) {
    const Problem *problem = context->problem;
    int id = context->step->heading.subject;
    Path path = path_of(problem, id);
    const char *x = variable_name(problem, path.x);
    const char *y = variable_name(problem, path.y);
    return (PathNames){path,
                       phrase_path(context->arena, problem, id),
                       say(context, "%s–%s", x, y),
                       x,
                       y,
                       variable_name(problem, path.z)};
}

static const char *tell_pair(const NarrationContext *context, Path path, Event event) {
    return phrase_pair(context->arena, context->problem, path.x, event.a, path.y, event.b);
}

/* "2 arcs and 1 path are queued", or NULL if the step queued nothing. */
static const char *tell_queued_work(const NarrationContext *context) {
    int arcs = step_count(context->step, EVENTS(EVENT_REQUEUE));
    int paths = step_count(context->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs + paths == 0) {
        return NULL;
    }
    return say(context, "%s%s%s %s queued", arcs > 0 ? tell_count(context, arcs, "arc") : "",
               arcs > 0 && paths > 0 ? " and " : "",
               paths > 0 ? tell_count(context, paths, "path") : "",
               arcs + paths == 1 ? "is" : "are");
}

static Narration tell_path_queue(const NarrationContext *context, const char *change) {
    EventArray events = events_in_step(context, EVENTS(EVENT_REQUEUE, EVENT_QUEUE_PATH));
    TextArray names = {0};
    for (int i = 0; i < events.count; i++) {
        int subject = events.items[i].subject;
        ARRAY_PUSH(context->arena, &names,
                   events.items[i].kind == EVENT_REQUEUE
                       ? tell_arc(context, subject)
                       : phrase_path(context->arena, context->problem, subject));
    }
    return (Narration){say(context, "%s, so %s.", change, tell_queued_work(context)),
                       say(context, "%s may have relied on what has gone.",
                           phrase_first(context->arena, &names, 4))};
}

static const char *tell_after_strike(const NarrationContext *context, const PathNames *names,
                                     int struck) {
    int edge = names->path.edge;
    bool is_new = context->problem->edges.items[edge].constraints.count == 0 &&
                  context->state->struck_count[edge] == struck;
    const char *meaning =
        is_new ? say(context, "%s and %s had no constraint, so an implied one appears.", names->x,
                     names->y)
               : say(context, "No solution has %s, so the constraint on %s is tightened.",
                     struck == 1 ? "both these values" : "any of these pairs", names->edge);
    const char *queued = tell_queued_work(context);
    return queued ? say(context, "%s To follow this up, %s.", meaning, queued) : meaning;
}

static Narration tell_strikes(const NarrationContext *context, const PathNames *names) {
    EventArray strikes = events_in_step(context, EVENTS(EVENT_STRIKE_PAIR));
    const char *headline =
        strikes.count == 1 ? say(context, "Pair %s is struck out: no value of %s suits both.",
                                 tell_pair(context, names->path, strikes.items[0]), names->z)
                           : say(context, "%s loses %s: they have no support in %s.", names->edge,
                                 tell_count(context, strikes.count, "pair"), names->z);
    return (Narration){headline, tell_after_strike(context, names, strikes.count)};
}

static Narration tell_whole_path(const NarrationContext *context, const PathNames *names) {
    if (context->step->grain != GRAIN_ARC) {
        return (Narration){say(context, "No arc is waiting, so the path %s is next.", names->name),
                           say(context,
                               "Each allowed pair of %s and %s needs a support: a value of %s that "
                               "is allowed with both.",
                               names->x, names->y, names->z)};
    }
    return (Narration){
        say(context, "%s is consistent: every pair has a support in %s.", names->name, names->z),
        say(context, "This took {checks}, for %s. Nothing is struck out, so nothing is queued.",
            tell_count(context, step_count(context->step, EVENTS(EVENT_EXAMINE_PAIR)), "pair"))};
}

static Narration tell_one_pair(const NarrationContext *context, const PathNames *names) {
    const Step *step = context->step;
    const char *pair = tell_pair(context, names->path, step->opener);
    if (step->last.kind != EVENT_KEEP_PAIR) {
        return (Narration){
            say(context, "Pair %s needs a support in %s.", pair, names->z),
            say(context, "Each value of %s is checked with {X=a}, and if that holds, with {Y=b}.",
                names->z)};
    }
    int c = event_at(context, step->end - 2).b;
    return (Narration){say(context, "Pair %s stays: %s suits both.", pair,
                           tell_assignment(context, names->path.z, c)),
                       say(context, "One support is enough. Finding it took {checks}.")};
}

static Narration tell_side(const NarrationContext *context, const PathNames *names) {
    const Step *step = context->step;
    Event pair = step_pair(step);
    bool holds = step->opener.kind == EVENT_CHECK_HOLDS;
    const char *claim = say(context, "{Y=b} %s {X=a}", holds ? "suits" : "does not suit");
    const char *headline = tell_because(context, claim, ": ");
    if (step->last.kind == EVENT_KEEP_PAIR) {
        return (Narration){headline, say(context, "It suits both values, so the pair %s stays.",
                                         tell_pair(context, names->path, pair))};
    }
    if (holds) {
        return (Narration){headline, say(context, "To support the pair, it must suit %s as well.",
                                         tell_assignment(context, names->path.y, pair.b))};
    }
    return (Narration){headline,
                       say(context, "So it is no support for %s. %s",
                           tell_pair(context, names->path, pair), tell_next_candidate(context))};
}

static Narration tell_path(const NarrationContext *context) {
    PathNames names = names_of_path(context);
    if (step_has(context->step, EVENTS(EVENT_STRIKE_PAIR))) {
        return tell_strikes(context, &names);
    }
    switch (context->step->opener.kind) {
    case EVENT_REVISE_PATH:
        return tell_whole_path(context, &names);
    case EVENT_EXAMINE_PAIR:
        return tell_one_pair(context, &names);
    case EVENT_REQUEUE:
    case EVENT_QUEUE_PATH:
        return tell_path_queue(context, say(context, "%s has tightened", names.edge));
    default:
        return tell_side(context, &names);
    }
}

static Narration tell_first_paths(const NarrationContext *context) {
    int arcs = context->step->opener.subject;
    int paths = step_count(context->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs == 0) {
        return (Narration){"No arc or path joins the queue.",
                           "No constraint links two variables, so there is nothing to revise."};
    }
    return (Narration){say(context, "The queue starts with %s and %s.",
                           tell_count(context, arcs, "arc"),
                           paths == 0 ? "no paths" : tell_count(context, paths, "path")),
                       "Arcs go first. A path is two variables and a third, and matters only if "
                       "both have a constraint with the third."};
}

/* What is queued after a domain has shrunk. */
static Narration tell_queued_after_removal(const NarrationContext *context) {
    if (!step_has(context->step, EVENTS(EVENT_QUEUE_PATH))) {
        return tell_requeue(context);
    }
    Narration told = tell_path_queue(context, say(context, "{X} has shrunk"));
    if (context->step->grain == GRAIN_ARC) {
        told.detail = say(context, "Supports may have gone with what {X} lost, so %s.",
                          tell_queued_work(context));
    }
    return told;
}

static Narration tell_step(const NarrationContext *context) {
    const Step *step = context->step;
    if (step->heading.kind == EVENT_REVISE_PATH) {
        return tell_path(context);
    }
    if (event_in(step->opener, EVENTS(EVENT_REQUEUE, EVENT_QUEUE_PATH))) {
        return tell_queued_after_removal(context);
    }
    return step->opener.kind == EVENT_QUEUE_ALL ? tell_first_paths(context)
                                                : tell_arc_step(context);
}

static const char *tell_follow_up(const NarrationContext *context) {
    if (tell_queued_work(context)) {
        return tell_queued_after_removal(context).detail;
    }
    return context->step->concludes
               ? "Nothing is queued: any arc or path that this may affect is waiting already."
               : NULL;
}

const FamilyWording PATHS_WORDING = {
    .tell_step = tell_step,
    .tell_why_next = tell_queue_choice,
    .tell_follow_up = tell_follow_up,
    .after_no_removal = "",
};

/* A pair extends to any third variable, which is a whole solution if there are no more. */
static Narration tell_path_consistent(const NarrationContext *context) {
    return (Narration){"Strongly path consistent, but not solved.",
                       context->problem->variables.count <= 3
                           ? "With no more than three variables, every value and every pair left "
                             "is part of a solution."
                           : "Every value left has its supports, and every pair left extends to "
                             "any third variable. That does not promise a solution."};
}

const VerdictWording PATH_VERDICT = {"strongly path consistent", "path", true,
                                     tell_path_consistent};
