/* Which values are in a solution, by forward checking with the smallest domain first.
 *
 * A puzzle has few solutions, and one search to the end settles all its values. A loose problem has
 * too many to list, so each value not yet seen in one gets a search of its own. */
#include "engine/ladder/decide_levels.h"

enum { FEW_SOLUTIONS = 100 };

typedef struct {
    LadderWork *work;
    Partial *partial;
    Ruling *in_solution;
    int found;
    int wanted; /* The search stops after this many more solutions. */
} SolutionSearch;

/* A value that is still open conflicts with no value of the solution. So it can stand in for its
 * variable's and make another solution, unless the variable is in a wide constraint. */
static void record(SolutionSearch *search) {
    LadderWork *work = search->work;
    for (int x = 0; x < work->n; x++) {
        for (int i = 0; i < work->values[x].count; i++) {
            int a = work->values[x].items[i];
            bool stands_in = work->wide_on[x].count == 0 && partial_is_open(search->partial, x, a);
            if (a == search->partial->value[x] || stands_in) {
                search->in_solution[value_id(work->problem, x, a)] = RULING_YES;
            }
        }
        work_spend(work, 2 * work->values[x].count);
    }
    search->found++;
    search->wanted--;
}

/* It pays for each variable that it passes, so the work limit also bounds the search's depth. */
static int tightest_variable(const Partial *partial) {
    int best = NONE;
    int x = 0;
    for (; x < partial->work->n && (best == NONE || partial->open_count[best] > 1); x++) {
        if (partial->value[x] == NONE &&
            (best == NONE || partial->open_count[x] < partial->open_count[best])) {
            best = x;
        }
    }
    work_spend(partial->work, x);
    return best;
}

/* Where to start going round x's values: at one that no solution has had yet, or else somewhere new
 * each time. Solutions that differ widely settle many values each. */
static int starting_point(const SolutionSearch *search, int x) {
    const IntArray *values = &search->work->values[x];
    for (int i = 0; i < values->count; i++) {
        int value = left_id(search->work, x, i);
        if (search->partial->open[value] && search->in_solution[value] != RULING_YES) {
            return i;
        }
    }
    return search->found;
}

static bool explore(SolutionSearch *search);

static bool explore_with(SolutionSearch *search, int x, int a) {
    bool finished = partial_assign(search->partial, x, a) && explore(search);
    partial_undo(search->partial, x);
    return finished;
}

/* Returns whether it came to the end, having seen every solution that extends the assignment. */
static bool explore(SolutionSearch *search) {
    if (search->partial->size == search->work->n) {
        record(search);
        return search->wanted > 0;
    }
    int x = tightest_variable(search->partial);
    const IntArray *values = &search->work->values[x];
    int start = starting_point(search, x);
    bool finished = work_spend(search->work, 4 * values->count);
    for (int i = 0; i < values->count && finished; i++) {
        int a = values->items[(start + i) % values->count];
        finished = !partial_is_open(search->partial, x, a) || explore_with(search, x, a);
    }
    return finished;
}

/* Each search may spend only a part of the work, so that a hard one does not starve the rest.
 * Returns what is held back, to be granted again afterwards. */
static int hold_back(LadderWork *work, int parts) {
    int held = work->steps_left - work->steps_left / parts;
    work->steps_left -= held;
    return held;
}

static void settle_value(SolutionSearch *search, int x, int a) {
    int value = value_id(search->work->problem, x, a);
    if (search->partial->open[value] && search->in_solution[value] != RULING_YES) {
        int held = hold_back(search->work, 4);
        search->wanted = 1;
        if (explore_with(search, x, a)) {
            partial_close(search->partial, value);
        }
        work_grant(search->work, held);
    }
}

/* Closes the values in no solution. Returns false if that leaves a variable with none. */
static bool settle_each_value(SolutionSearch *search) {
    LadderWork *work = search->work;
    for (int x = 0; x < work->n; x++) {
        for (int i = 0; i < work->values[x].count && work_spend(work, 4); i++) {
            settle_value(search, x, work->values[x].items[i]);
        }
        if (search->partial->open_count[x] == 0) {
            return false;
        }
    }
    return true;
}

Ruling decide_solutions(Partial *partial, Ruling *in_solution) {
    LadderWork *work = partial->work;
    SolutionSearch search = {work, partial, in_solution, 0, FEW_SOLUTIONS};
    int closed_before = partial->closed_count;
    int held = hold_back(work, 2);
    bool seen_all = explore(&search);
    work_grant(work, held);
    seen_all = seen_all || !settle_each_value(&search);
    for (int value = 0; value < work->problem->value_count; value++) {
        if (in_solution[value] != RULING_YES && (seen_all || !partial->open[value])) {
            in_solution[value] = RULING_NO;
        }
    }
    partial_reopen(partial, closed_before);
    if (search.found > 0) {
        return RULING_YES;
    }
    return seen_all ? RULING_NO : RULING_TOO_LARGE;
}
