#include "replay/explain.h"

#include "csp/path_ids.h"
#include "csp/wide_arcs.h"
#include "events/operands.h"
#include "replay/history.h"

/* The pairs and tuples that one answer may test: few enough to be done within a frame. */
enum { WORK_LIMIT = 300 * 1000, TUPLE_LIMIT = 20 * 1000 };

typedef struct {
    const Playback *playback;
    const Problem *problem;
    Arena *arena;
    State then;       /* Just after the event asked about, so it knows only of what stood. */
    IntArray pending; /* Events that are cited and yet to be explained, ascending. */
    bool *cited;      /* By value_id. */
    int work;
} Inquiry;

static bool contains(const IntArray *ascending, int item) {
    return count_below(ascending, item + 1) > count_below(ascending, item);
}

static void insert(const Inquiry *inquiry, IntArray *ascending, int item) {
    if (contains(ascending, item)) {
        return;
    }
    int place = count_below(ascending, item);
    ARRAY_PUSH(inquiry->arena, ascending, item);
    for (int i = ascending->count - 1; i > place; i--) {
        ascending->items[i] = ascending->items[i - 1];
    }
    ascending->items[place] = item;
}

static void cite_value(Inquiry *inquiry, int value) {
    if (!inquiry->cited[value]) {
        inquiry->cited[value] = true;
        insert(inquiry, &inquiry->pending, inquiry->then.removed_at[value]);
    }
}

/* When a pair was struck out, if that was before the event `at`; else NONE. */
static int struck_before(const Inquiry *inquiry, int arc, int a, int b, int at) {
    int struck_at = inquiry->then.struck_at[pair_id(inquiry->problem, arc, a, b)];
    return struck_at < at ? struck_at : NONE;
}

/* A value that the constraints allow as a support had either gone, or been barred by a strike. */
static bool cite_if_gone(Inquiry *inquiry, Reason *reason, int b) {
    bool gone = !state_had(&inquiry->then, reason->sought_in, b, reason->removed_at);
    ARRAY_PUSH(inquiry->arena, gone ? &reason->causes : &reason->barred, b);
    if (gone) {
        cite_value(inquiry, value_id(inquiry->problem, reason->sought_in, b));
    }
    return gone;
}

static void find_causes_on_arc(Inquiry *inquiry, Reason *reason) {
    reason->sought_in = inquiry->problem->arcs.items[reason->arc].y;
    for (int b = 0; b < domain_size(inquiry->problem, reason->sought_in); b++) {
        inquiry->work++;
        if (arc_allows(inquiry->problem, reason->arc, reason->a, b) &&
            !cite_if_gone(inquiry, reason, b)) {
            insert(inquiry, &inquiry->pending,
                   struck_before(inquiry, reason->arc, reason->a, b, reason->removed_at));
        }
    }
}

static void find_causes_on_path(Inquiry *inquiry, Reason *reason) {
    const Problem *problem = inquiry->problem;
    Path path = path_of(problem, reason->event.subject);
    int from_x = arc_between(problem, path.x, path.z);
    int from_y = arc_between(problem, path.y, path.z);
    int b = reason->event.b;
    reason->arc = 2 * path.edge;
    reason->sought_in = path.z;
    for (int c = 0; c < domain_size(problem, path.z); c++) {
        inquiry->work += 2;
        if (arc_allows(problem, from_x, reason->a, c) && arc_allows(problem, from_y, b, c) &&
            !cite_if_gone(inquiry, reason, c)) {
            int at = struck_before(inquiry, from_x, reason->a, c, reason->removed_at);
            at = at != NONE ? at : struck_before(inquiry, from_y, b, c, reason->removed_at);
            insert(inquiry, &inquiry->pending, at);
        }
    }
}

/* The value to blame for the loss of a support: one already blamed, or else the first to go. */
static int blame(const Inquiry *inquiry, const Reason *reason, int b) {
    const Constraint *constraint = wide_constraint(inquiry->problem, reason->arc);
    const int *removed_at = inquiry->then.removed_at;
    int tuple[MAX_ARITY];
    wide_tuple(inquiry->problem, reason->arc, reason->a, b, tuple);
    int earliest = NONE;
    for (int i = 0; i < constraint->arity; i++) {
        int value = value_id(inquiry->problem, constraint->scope[i], tuple[i]);
        if (contains(&reason->values, value)) {
            return value;
        }
        if (removed_at[value] != NONE &&
            (earliest == NONE || removed_at[value] < removed_at[earliest])) {
            earliest = value;
        }
    }
    return earliest;
}

static void blame_all_that_had_gone(Inquiry *inquiry, Reason *reason) {
    const Constraint *constraint = wide_constraint(inquiry->problem, reason->arc);
    reason->is_rough = true;
    for (int i = 0; i < constraint->arity; i++) {
        int y = constraint->scope[i];
        for (int b = 0; y != reason->x && b < domain_size(inquiry->problem, y); b++) {
            inquiry->work++;
            if (!state_had(&inquiry->then, y, b, reason->removed_at)) {
                insert(inquiry, &reason->values, value_id(inquiry->problem, y, b));
            }
        }
    }
}

static void find_causes_on_wide_arc(Inquiry *inquiry, Reason *reason) {
    const Problem *problem = inquiry->problem;
    const Constraint *constraint = wide_constraint(problem, reason->arc);
    int64_t tuples = tuple_count(problem->variables.items, constraint->scope, constraint->arity) /
                     domain_size(problem, reason->x);
    if (tuples > TUPLE_LIMIT) {
        blame_all_that_had_gone(inquiry, reason);
    }
    for (int b = 0; !reason->is_rough && b < tuples; b++) {
        inquiry->work++;
        if (arc_allows(problem, reason->arc, reason->a, b)) {
            insert(inquiry, &reason->values, blame(inquiry, reason, b));
        }
    }
    for (int i = 0; i < reason->values.count; i++) {
        cite_value(inquiry, reason->values.items[i]);
    }
}

/* All that cite a decision come after it, and so have been explained by now. */
static void find_values_set_aside(const Inquiry *inquiry, Reason *reason) {
    for (int a = 0; a < domain_size(inquiry->problem, reason->x); a++) {
        int value = value_id(inquiry->problem, reason->x, a);
        if (inquiry->cited[value] && inquiry->then.removed_at[value] == reason->removed_at) {
            reason->a = reason->values.count == 0 ? a : reason->a;
            ARRAY_PUSH(inquiry->arena, &reason->values, value);
        }
    }
}

static Reason reason_for(Inquiry *inquiry, int at) {
    Event event = log_at(&inquiry->playback->log, at);
    Reason reason = {.x = event_x(inquiry->problem, event),
                     .a = event.a,
                     .removed_at = at,
                     .event = event,
                     .constraint = NONE,
                     .arc = event_arc(event),
                     .sought_in = NONE};
    if (event.kind == EVENT_UNARY_REMOVE) {
        reason.kind = REASON_UNARY;
        reason.constraint = event.subject;
    } else if (event.kind == EVENT_REMOVE) {
        reason.kind = REASON_ARC;
        (arc_is_wide(inquiry->problem, reason.arc) ? find_causes_on_wide_arc
                                                   : find_causes_on_arc)(inquiry, &reason);
    } else if (event.kind == EVENT_STRIKE_PAIR) {
        reason.kind = REASON_PAIR;
        find_causes_on_path(inquiry, &reason);
    } else {
        reason.kind = REASON_DECISION;
        find_values_set_aside(inquiry, &reason);
    }
    return reason;
}

Explanation explain_removal(const Playback *playback, int value, int removed_at, Arena *arena) {
    Inquiry inquiry = {.playback = playback,
                       .problem = playback->problem,
                       .arena = arena,
                       .then = history_state_at(playback, removed_at + 1, arena),
                       .cited = ARENA_NEW(arena, bool, playback->problem->value_count)};
    Explanation explanation = {0};
    cite_value(&inquiry, value);
    /* A cause comes before its effect, so taking the latest first meets each one once. */
    while (inquiry.pending.count > 0 && inquiry.work <= WORK_LIMIT) {
        Reason reason = reason_for(&inquiry, inquiry.pending.items[--inquiry.pending.count]);
        ARRAY_PUSH(arena, &explanation.reasons, reason);
    }
    explanation.complete = inquiry.pending.count == 0;
    return explanation;
}

bool reason_is_first(const Reason *reason) {
    return reason->kind == REASON_DECISION ||
           reason->causes.count + reason->barred.count + reason->values.count == 0;
}

static Supports find_tuples(const State *state, int arc, int a, Arena *arena) {
    Supports supports = {0};
    Domains domains = state_domains(state, arena);
    int b = wide_next_tuple(&domains, arc, NONE);
    for (int tried = 0; b != NONE && tried < TUPLE_LIMIT; tried++) {
        if (arc_allows(state->problem, arc, a, b)) {
            ARRAY_PUSH(arena, &supports.found, b);
        }
        b = wide_next_tuple(&domains, arc, b);
    }
    supports.complete = b == NONE;
    return supports;
}

Supports find_supports(const State *state, int arc, int a, Arena *arena) {
    int y = state->problem->arcs.items[arc].y;
    if (y == NONE) {
        return find_tuples(state, arc, a, arena);
    }
    Supports supports = {.complete = true};
    for (int b = 0; b < domain_size(state->problem, y); b++) {
        if (state_has(state, y, b) && state_allows(state, arc, a, b)) {
            ARRAY_PUSH(arena, &supports.found, b);
        }
    }
    return supports;
}
