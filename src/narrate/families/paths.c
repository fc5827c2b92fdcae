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

static PathNames names_of_path(const Teller *teller) {
    const Problem *problem = teller->problem;
    int id = teller->step->heading.subject;
    Path path = path_of(problem, id);
    const char *x = variable_name(problem, path.x);
    const char *y = variable_name(problem, path.y);
    return (PathNames){path, phrase_path(teller->arena, problem, id), say(teller, "%s–%s", x, y), x,
                       y,    variable_name(problem, path.z)};
}

static const char *tell_pair(const Teller *teller, Path path, Event event) {
    return phrase_pair(teller->arena, teller->problem, path.x, event.a, path.y, event.b);
}

/* "2 arcs and 1 path are queued", or NULL if the step queued nothing. */
static const char *tell_queued_work(const Teller *teller) {
    int arcs = step_count(teller->step, EVENTS(EVENT_REQUEUE));
    int paths = step_count(teller->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs + paths == 0) {
        return NULL;
    }
    return say(teller, "%s%s%s %s queued", arcs > 0 ? tell_count(teller, arcs, "arc") : "",
               arcs > 0 && paths > 0 ? " and " : "",
               paths > 0 ? tell_count(teller, paths, "path") : "",
               arcs + paths == 1 ? "is" : "are");
}

static Narration tell_path_queue(const Teller *teller, const char *change) {
    EventArray events = events_in_step(teller, EVENTS(EVENT_REQUEUE, EVENT_QUEUE_PATH));
    TextArray names = {0};
    for (int i = 0; i < events.count; i++) {
        int subject = events.items[i].subject;
        ARRAY_PUSH(teller->arena, &names,
                   events.items[i].kind == EVENT_REQUEUE
                       ? tell_arc(teller, subject)
                       : phrase_path(teller->arena, teller->problem, subject));
    }
    return (Narration){say(teller, "%s, so %s.", change, tell_queued_work(teller)),
                       say(teller, "%s may have relied on what has gone.",
                           phrase_first(teller->arena, &names, 4))};
}

static const char *tell_after_strike(const Teller *teller, const PathNames *names, int struck) {
    int edge = names->path.edge;
    bool is_new = teller->problem->edges.items[edge].constraints.count == 0 &&
                  teller->state->struck_count[edge] == struck;
    const char *meaning =
        is_new ? say(teller, "%s and %s had no constraint, so an implied one appears.", names->x,
                     names->y)
               : say(teller, "No solution has %s, so the constraint on %s is tightened.",
                     struck == 1 ? "both these values" : "any of these pairs", names->edge);
    const char *queued = tell_queued_work(teller);
    return queued ? say(teller, "%s To follow this up, %s.", meaning, queued) : meaning;
}

static Narration tell_strikes(const Teller *teller, const PathNames *names) {
    EventArray strikes = events_in_step(teller, EVENTS(EVENT_STRIKE_PAIR));
    const char *headline =
        strikes.count == 1 ? say(teller, "Pair %s is struck out: no value of %s suits both.",
                                 tell_pair(teller, names->path, strikes.items[0]), names->z)
                           : say(teller, "%s loses %s: they have no support in %s.", names->edge,
                                 tell_count(teller, strikes.count, "pair"), names->z);
    return (Narration){headline, tell_after_strike(teller, names, strikes.count)};
}

static Narration tell_whole_path(const Teller *teller, const PathNames *names) {
    if (teller->step->grain != GRAIN_ARC) {
        return (Narration){say(teller, "No arc is waiting, so the path %s is next.", names->name),
                           say(teller,
                               "Each allowed pair of %s and %s needs a support: a value of %s that "
                               "is allowed with both.",
                               names->x, names->y, names->z)};
    }
    return (Narration){
        say(teller, "%s is consistent: every pair has a support in %s.", names->name, names->z),
        say(teller, "This took {checks}, for %s. Nothing is struck out, so nothing is queued.",
            tell_count(teller, step_count(teller->step, EVENTS(EVENT_EXAMINE_PAIR)), "pair"))};
}

static Narration tell_one_pair(const Teller *teller, const PathNames *names) {
    const Step *step = teller->step;
    const char *pair = tell_pair(teller, names->path, step->opener);
    if (step->last.kind != EVENT_KEEP_PAIR) {
        return (Narration){
            say(teller, "Pair %s needs a support in %s.", pair, names->z),
            say(teller, "Each value of %s is checked with {X=a}, and if that holds, with {Y=b}.",
                names->z)};
    }
    int c = event_at(teller, step->end - 2).b;
    return (Narration){say(teller, "Pair %s stays: %s suits both.", pair,
                           tell_assignment(teller, names->path.z, c)),
                       say(teller, "One support is enough. Finding it took {checks}.")};
}

static Narration tell_side(const Teller *teller, const PathNames *names) {
    const Step *step = teller->step;
    Event pair = step_pair(step);
    bool holds = step->opener.kind == EVENT_CHECK_HOLDS;
    const char *claim = say(teller, "{Y=b} %s {X=a}", holds ? "suits" : "does not suit");
    const char *headline = tell_because(teller, claim, ": ");
    if (step->last.kind == EVENT_KEEP_PAIR) {
        return (Narration){headline, say(teller, "It suits both values, so the pair %s stays.",
                                         tell_pair(teller, names->path, pair))};
    }
    if (holds) {
        return (Narration){headline, say(teller, "To support the pair, it must suit %s as well.",
                                         tell_assignment(teller, names->path.y, pair.b))};
    }
    return (Narration){headline,
                       say(teller, "So it is no support for %s. %s",
                           tell_pair(teller, names->path, pair), tell_next_candidate(teller))};
}

static Narration tell_path(const Teller *teller) {
    PathNames names = names_of_path(teller);
    if (step_has(teller->step, EVENTS(EVENT_STRIKE_PAIR))) {
        return tell_strikes(teller, &names);
    }
    switch (teller->step->opener.kind) {
    case EVENT_REVISE_PATH:
        return tell_whole_path(teller, &names);
    case EVENT_EXAMINE_PAIR:
        return tell_one_pair(teller, &names);
    case EVENT_REQUEUE:
    case EVENT_QUEUE_PATH:
        return tell_path_queue(teller, say(teller, "%s has tightened", names.edge));
    default:
        return tell_side(teller, &names);
    }
}

static Narration tell_first_paths(const Teller *teller) {
    int arcs = teller->step->opener.subject;
    int paths = step_count(teller->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs == 0) {
        return (Narration){"No arc or path joins the queue.",
                           "No constraint links two variables, so there is nothing to revise."};
    }
    return (Narration){say(teller, "The queue starts with %s and %s.",
                           tell_count(teller, arcs, "arc"),
                           paths == 0 ? "no paths" : tell_count(teller, paths, "path")),
                       "Arcs go first. A path is two variables and a third, and matters only if "
                       "both have a constraint with the third."};
}

/* What is queued after a domain has shrunk. */
static Narration tell_queued_after_removal(const Teller *teller) {
    if (!step_has(teller->step, EVENTS(EVENT_QUEUE_PATH))) {
        return tell_requeue(teller);
    }
    Narration told = tell_path_queue(teller, say(teller, "{X} has shrunk"));
    if (teller->step->grain == GRAIN_ARC) {
        told.detail = say(teller, "Supports may have gone with what {X} lost, so %s.",
                          tell_queued_work(teller));
    }
    return told;
}

static Narration tell_step(const Teller *teller) {
    const Step *step = teller->step;
    if (step->heading.kind == EVENT_REVISE_PATH) {
        return tell_path(teller);
    }
    if (event_in(step->opener, EVENTS(EVENT_REQUEUE, EVENT_QUEUE_PATH))) {
        return tell_queued_after_removal(teller);
    }
    return step->opener.kind == EVENT_QUEUE_ALL ? tell_first_paths(teller) : tell_arc_step(teller);
}

static const char *tell_follow_up(const Teller *teller) {
    if (tell_queued_work(teller)) {
        return tell_queued_after_removal(teller).detail;
    }
    return teller->step->concludes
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
static Narration tell_path_consistent(const Teller *teller) {
    return (Narration){"Strongly path consistent, but not solved.",
                       teller->problem->variables.count <= 3
                           ? "With no more than three variables, every value and every pair left "
                             "is part of a solution."
                           : "Every value left has its supports, and every pair left extends to "
                             "any third variable. That does not promise a solution."};
}

const VerdictWording PATH_VERDICT = {"strongly path consistent", "path", true,
                                     tell_path_consistent};
