/* Looks for a dead end: a consistent assignment that leaves some variable z no value.
 *
 * Trying all assignments of k − 1 variables would be hopeless, and most of their values have no
 * bearing on z. So for each z the search has two stages:
 *
 *   block   assign only values that help to close z's, until z has none open;
 *   pad     add any others, consistently, until the assignment is as large as was asked for.
 *
 * No dead end is missed. Go through one in the blockers' order, and keep each value that closes
 * another of z's or shares a wide constraint with z. What is kept is consistent and leaves z no
 * value, so the first stage finds it; and the rest is one of the ways to pad it.
 *
 * Each call pays for at least as many steps as it is deep, so the work limit bounds the stack. */
#include "engine/ladder/decide_levels.h"
#include "engine/ladder/pruning_neighbours.h"

typedef struct {
    LadderWork *work;
    Partial *partial;
    Blockers blockers;
    int fewest, most;
    int z;
    Rung found;
} DeadEndSearch;

static void record(DeadEndSearch *search) {
    search->found = (Rung){
        .ruling = RULING_NO, .flaw = FLAW_DEAD_END, .variable = search->z, .constraint = NONE};
    for (int x = 0; x < search->work->n; x++) {
        if (search->partial->value[x] != NONE) {
            ARRAY_PUSH(search->work->arena, &search->found.assignment,
                       value_id(search->work->problem, x, search->partial->value[x]));
        }
    }
}

static bool can_pad_with(const Partial *partial, int y) {
    return partial->value[y] == NONE && partial->open_count[y] > 0; /* This excludes z. */
}

static bool pad(DeadEndSearch *search, int from);

static bool pad_with(DeadEndSearch *search, int y) {
    const IntArray *values = &search->work->values[y];
    bool found = false;
    for (int i = 0; i < values->count && !found && work_spend(search->work, 1); i++) {
        if (partial_is_open(search->partial, y, values->items[i])) {
            found = partial_assign(search->partial, y, values->items[i]) && pad(search, y + 1);
            partial_undo(search->partial, y);
        }
    }
    return found;
}

/* Uses the variables from `from` on. */
static bool pad(DeadEndSearch *search, int from) {
    int missing = search->fewest - search->partial->size;
    if (missing <= 0) {
        record(search);
        return true;
    }
    int candidates = 0;
    for (int y = from; y < search->work->n; y++) {
        candidates += can_pad_with(search->partial, y);
    }
    work_spend(search->work, 2 * search->work->n);
    for (int y = from; candidates >= missing && !search->work->spent; y++) {
        if (can_pad_with(search->partial, y)) {
            if (pad_with(search, y)) {
                return true;
            }
            candidates--;
        }
    }
    return false;
}

/* The last blocker worth trying next: no later one can close some open value of z. */
static int last_useful(const DeadEndSearch *search) {
    const IntArray *values = &search->work->values[search->z];
    int last = search->blockers.count - 1;
    for (int i = 0; i < values->count; i++) {
        int value = left_id(search->work, search->z, i);
        if (search->partial->open[value]) {
            last = min_int(last, search->blockers.last_blocker[value]);
        }
    }
    return last;
}

static bool block(DeadEndSearch *search, int from);

static bool block_with(DeadEndSearch *search, int index) {
    Partial *partial = search->partial;
    Blocker blocker = search->blockers.items[index];
    const IntArray *values = &search->work->values[blocker.y];
    int open = partial->open_count[search->z];
    bool found = false;
    for (int i = 0; i < values->count && !found && work_spend(search->work, 2); i++) {
        int value = left_id(search->work, blocker.y, i);
        if (partial->open[value] && (blocker.wide || search->blockers.closes[value] > 0)) {
            found = partial_assign(partial, blocker.y, values->items[i]) &&
                    (blocker.wide || partial->open_count[search->z] < open) &&
                    block(search, index + 1);
            partial_undo(partial, blocker.y);
        }
    }
    return found;
}

/* Uses the blockers from `from` on. */
static bool block(DeadEndSearch *search, int from) {
    int open = search->partial->open_count[search->z];
    if (open == 0) {
        return pad(search, 0);
    }
    int room = search->most - search->partial->size;
    work_spend(search->work, search->partial->size + 2 * search->work->values[search->z].count);
    int last = last_useful(search);
    for (int index = from;
         index <= last && blockers_reach(&search->blockers, index, room) >= open &&
         work_spend(search->work, 2);
         index++) {
        if (block_with(search, index)) {
            return true;
        }
    }
    return false;
}

static bool find_dead_end(DeadEndSearch *search) {
    if (search->partial->open_count[search->z] == 0) {
        return pad(search, 0);
    }
    return search->most > 0 &&
           blockers_gather(&search->blockers, search->partial, search->z, search->most) &&
           block(search, 0);
}

Rung decide_extension(Partial *partial, int fewest, int most) {
    LadderWork *work = partial->work;
    /* With every variable assigned there is none to extend to. */
    if (fewest >= work->n || !work_spend(work, 2 * work->problem->value_count + 8 * work->n)) {
        return rung_unrefuted(work);
    }
    DeadEndSearch search = {
        work, partial, blockers_create(work), fewest, min_int(most, work->n - 1), 0, {0}};
    for (; search.z < work->n && work_spend(work, 1); search.z++) {
        if (find_dead_end(&search)) {
            return search.found;
        }
    }
    return rung_unrefuted(work);
}
