/* What each kind of search does at a node, from least to most. */
#include "engine/search.h"

#include "csp/wide.h"
#include "engine/revise.h"

#include <stdlib.h>

/* Where an arc comes among those that a node has to deal with, or NONE if it is not one of them. */
typedef int Rank(const Search *search, int arc);

static int compare_turns(const void *left, const void *right) {
    const Turn *first = left;
    const Turn *second = right;
    return first->rank != second->rank ? first->rank - second->rank : first->arc - second->arc;
}

/* Puts the arcs that have a rank in search->turns, by rank and then by arc order. Returns how many.
 */
static int line_up(Search *search, const IntArray *arcs, Rank *rank_of) {
    int count = 0;
    bool in_order = true;
    for (int i = 0; i < arcs->count; i++) {
        Turn turn = {rank_of(search, arcs->items[i]), arcs->items[i]};
        if (turn.rank != NONE) {
            in_order = in_order && (count == 0 || search->turns[count - 1].rank <= turn.rank);
            search->turns[count++] = turn;
        }
    }
    if (!in_order) {
        qsort(search->turns, (size_t)count, sizeof(Turn), compare_turns);
    }
    return count;
}

/* When the last of the variables that the arc looks to was assigned, or NONE if one is not. */
static int when_decided(const Search *search, int arc) {
    const Problem *problem = search->run->problem;
    Arc ends = problem->arcs.items[arc];
    const int *others = ends.y == NONE ? wide_constraint(problem, arc)->scope : &ends.y;
    int count = ends.y == NONE ? wide_constraint(problem, arc)->arity : 1;
    int latest = 0;
    for (int i = 0; i < count; i++) {
        if (others[i] != ends.x && search->assigned_at[others[i]] == 0) {
            return NONE;
        }
        latest = others[i] == ends.x ? latest : max_int(latest, search->assigned_at[others[i]]);
    }
    return latest;
}

/* Backtracking: check the new value against the past variables, earliest first. */
static void check_the_past(Search *search, int x, int mark) {
    (void)mark;
    Run *run = search->run;
    int a = domains_next(&run->domains, x, NONE);
    int count = line_up(search, &run->problem->arcs_from[x], when_decided);
    for (int i = 0; i < count && running(run); i++) {
        Turn turn = search->turns[i];
        if (seek_support(run, turn.arc, a, NONE) == NONE && running(run)) {
            emit(run, EVENT_CONFLICT, turn.arc, a, NONE);
            run->culprit = turn.arc;
            run->status = running(run) ? STATUS_WIPEOUT : run->status;
        }
    }
}

static int future_variable(const Search *search, int arc) {
    int z = search->run->problem->arcs.items[arc].x;
    return search->assigned_at[z] == 0 && when_decided(search, arc) != NONE ? z : NONE;
}

/* Forward checking (Haralick and Elliott 1980): revise each unassigned neighbour once, in variable
 * order. A wide constraint waits until it has only one variable left unassigned. */
static void check_forwards(Search *search, int x, int mark) {
    (void)mark;
    int count = line_up(search, &search->run->problem->arcs_into[x], future_variable);
    for (int i = 0; i < count && running(search->run); i++) {
        revise(search->run, search->turns[i].arc);
    }
}

/* MAC (Sabin and Freuder 1994): make every arc consistent again. */
static void maintain(Search *search, int x, int mark) {
    Run *run = search->run;
    if (run->trail.count > mark && run->problem->arcs_into[x].count > 0) {
        search->algorithm->resume(run, x, mark);
    }
    emit(run, EVENT_FIXPOINT, NONE, NONE, NONE);
}

#define SOLUTION_EVENTS (EVENTS(EVENT_SOLUTION) | EVENTS(EVENT_SATISFIED))
#define REVISION_EVENTS                                                                            \
    (EVENTS(EVENT_EXAMINE) | CHECK_EVENTS | EVENTS(EVENT_KEEP) | EVENTS(EVENT_REMOVE))

static const CodeLine BY_HAND[] = {
    {"make every arc consistent", 0},
    {"while a domain has several values:", 0},
    {"  you assign {X} a value, or split D({X})", NODE_EVENTS},
    {"  make every arc consistent again", EVENTS(EVENT_FIXPOINT)},
    {"  if a domain is empty: you must undo", EVENTS(EVENT_WIPEOUT)},
};

static const CodeLine BACKTRACKING[] = {
    {"search:", EVENTS(EVENT_EXHAUSTED)},
    {"  if all are assigned: a solution", SOLUTION_EVENTS},
    {"  choose an unassigned variable {X}", EVENTS(EVENT_CHOOSE)},
    {"  for each {a?} in D({X}): assign {X} = {a}", EVENTS(EVENT_TRY)},
    {"    check it against the past variables", CHECK_EVENTS | EVENTS(EVENT_CONFLICT)},
    {"    if every check holds: search", 0},
    {"    undo the assignment", EVENTS(EVENT_BACKTRACK)},
};

static const CodeLine FORWARD_CHECKING[] = {
    {"search:", EVENTS(EVENT_EXHAUSTED)},
    {"  if all are assigned: a solution", SOLUTION_EVENTS},
    {"  choose an unassigned variable {X}", EVENTS(EVENT_CHOOSE)},
    {"  for each {a?} in D({X}): assign {X} = {a}", EVENTS(EVENT_TRY)},
    {"    for each unassigned neighbour {Y}:", EVENTS(EVENT_REVISE)},
    {"      remove what clashes from D({Y})", REVISION_EVENTS},
    {"    if no domain is empty: search", EVENTS(EVENT_WIPEOUT)},
    {"    undo the assignment and removals", EVENTS(EVENT_BACKTRACK)},
};

static const CodeLine MAC[] = {
    {"make every arc consistent, then search:", EVENTS(EVENT_EXHAUSTED)},
    {"  if all are assigned: a solution", SOLUTION_EVENTS},
    {"  choose an unassigned variable {X}", EVENTS(EVENT_CHOOSE)},
    {"  for each {a?} in D({X}): assign {X} = {a}", EVENTS(EVENT_TRY)},
    {"    make every arc consistent again", EVENTS(EVENT_FIXPOINT)},
    {"    if no domain is empty: search", EVENTS(EVENT_WIPEOUT)},
    {"    undo the assignment and removals", EVENTS(EVENT_BACKTRACK)},
};

static const CodeLine SPLITTING[] = {
    {"make every arc consistent, then search:", EVENTS(EVENT_EXHAUSTED)},
    {"  if each has one value: a solution", SOLUTION_EVENTS},
    {"  choose {X}, which has several", EVENTS(EVENT_CHOOSE)},
    {"  for each half of D({X}): keep only that", EVENTS(EVENT_SPLIT)},
    {"    make every arc consistent again", EVENTS(EVENT_FIXPOINT)},
    {"    if no domain is empty: search", EVENTS(EVENT_WIPEOUT)},
    {"    undo the split and removals", EVENTS(EVENT_BACKTRACK)},
};

const SearchMethod SEARCH_METHODS[SEARCH_COUNT] = {
    [SEARCH_NONE] = {"none", "By hand", "Propagates each decision that you make", BY_HAND,
                     COUNT_OF(BY_HAND), maintain},
    [SEARCH_BT] = {"bt", "Backtracking", "Checks each value against those already chosen",
                   BACKTRACKING, COUNT_OF(BACKTRACKING), check_the_past},
    [SEARCH_FC] = {"fc", "Forward checking", "Prunes the neighbours of each variable it assigns",
                   FORWARD_CHECKING, COUNT_OF(FORWARD_CHECKING), check_forwards},
    [SEARCH_MAC] = {"mac", "MAC", "Restores arc consistency after each assignment", MAC,
                    COUNT_OF(MAC), maintain},
    [SEARCH_SPLIT] = {"split", "Domain splitting", "Halves a domain, and restores arc consistency",
                      SPLITTING, COUNT_OF(SPLITTING), maintain},
};
