/* The rules that make a trace unique, as docs/algorithms.md and docs/search.md give them.
 * They depend on the problem and the options, and never on how the run turns out. */
#include "export/table/sections.h"

#include "export/table/series.h"
#include "narrate/phrases.h"

#include <inttypes.h>

static const char *const AGENDAS[] = {
    [AGENDA_PASS] = "A pass revises every arc in order. Passes repeat until one removes nothing.",
    [AGENDA_ARCS] = "The queue starts with every arc. When revising an arc shrinks a domain, the "
                    "arcs into that variable join the back of the queue, in order, except those of "
                    "the edge just revised and those already waiting.",
    [AGENDA_VALUES] =
        "First set up each arc, in order. A value with no support on it is removed at "
        "once, and joins the back of the queue. Then take each value from the front "
        "of the queue, and visit the values that relied on it, in the order in which "
        "they came to do so.",
    [AGENDA_PATHS] =
        "Every arc and path is queued, paths by their third variable and then by the other two; a "
        "path with a side that allows everything is left out. A path is taken only when no arc "
        "waits. A lost pair queues the arcs of its edge, then the paths with that edge as a side. "
        "A lost value queues the other arcs into its variable, then the paths via it."};

static const char *const RESUMPTIONS[] = {
    [AGENDA_PASS] = "After a node, the passes start again.",
    [AGENDA_ARCS] = "After a node, the queue starts with only the arcs into its variable.",
    [AGENDA_VALUES] = "After a node, the queue starts with the values that it set aside.",
    [AGENDA_PATHS] = NULL /* PC-2 does not go with search. */};

static const char *const MEMORIES[] = {
    [MEMORY_COUNTERS] = "Each value has a counter on each arc: the number of its supports there. "
                        "Setting up counts them. Taking a value from the queue lowers by 1 each "
                        "counter that counted it, and a value whose counter reaches 0 is removed.",
    [MEMORY_SUPPORTS] = "Each value stores one support on each arc: the first that is found. When "
                        "that is lost, look for another, starting just after it. A value that "
                        "finds none is removed."};

/* At the arc grain, where a cell has several. */
static const char *const NOTATIONS[] = {
    [MEMORY_COUNTERS] = "Write a new counter like “X=1 (3)”, and one that falls like “X=1 on X→Y "
                        "(3 → 2)”.",
    [MEMORY_SUPPORTS] = "Write a first support like “X=1 (Y=2)” or “X=1 (none)”, and a change like "
                        "“X=1 (Y=2 lost, now Y=3)”. If the row names no arc, write “X=1 on X→Y”."};

static const char *const QUEUE_ORDERS[ORDER_COUNT] = {
    [ORDER_FIFO] = "from the front (first in, first out)",
    [ORDER_STACK] = "from the back (last in, first out)",
    [ORDER_SMALLEST] = "by the fewest values left in the variable that they point to, oldest first",
    [ORDER_RANDOM] = "at random"};

static const char *const LOOKS[SEARCH_COUNT] = {
    [SEARCH_NONE] = "A node is one decision, after which arc consistency is restored.",
    [SEARCH_BT] = "A node is one value tried. It is checked against the assigned variables, "
                  "earliest first, as far as the first conflict.",
    [SEARCH_FC] = "A node is one value tried. Each unassigned neighbour is then revised once, in "
                  "the order listed.",
    [SEARCH_MAC] = "A node is one value tried. Arc consistency is made at the root, and restored "
                   "after each node that sets a value aside.",
    [SEARCH_SPLIT] = "A node is one half of a domain; the lower half has the odd value out. Arc "
                     "consistency is made at the root, and restored after each node."};

static const char *const VARIABLE_ORDERS[VARIABLE_ORDER_COUNT] = {
    [VARIABLE_STATIC] = "in the order listed",
    [VARIABLE_MRV] = "by the fewest values left (ties in the order listed)",
    [VARIABLE_DEGREE] = "by the most edges to open variables (ties in the order listed)",
    [VARIABLE_DOMWDEG] = ("by the least ratio of values left to weighted degree (ties in the order "
                          "listed; a weight starts at 1, and rises by 1 with each failure)")};

static const char *const VALUE_ORDERS[VALUE_ORDER_COUNT] = {
    [VALUE_STATIC] = "in the order listed",
    [VALUE_LCV] = "by the fewest that they rule out (ties in the order listed)"};

static const char *const GRAINS[GRAIN_COUNT] = {
    [GRAIN_NODE] = "Each node is a step, as is any work at the root, a run of backtracks, and a "
                   "solution.",
    [GRAIN_VALUE] = "Starting on a piece of work is a step, and so is each value that it visits. A "
                    "check that holds is marked ✓, and one that fails ×.",
    [GRAIN_CHECK] = "Starting on a piece of work is a step, and so is each check and each removal. "
                    "A check that holds is marked ✓, and one that fails ×."};

static const char *const ARC_STEPS[] = {
    [AGENDA_PASS] = "Starting a pass, each revision and the ending are one step each.",
    [AGENDA_ARCS] = "Filling the queue, each revision and the ending are one step each.",
    [AGENDA_VALUES] =
        ("Write one row for each arc that is set up (“set up X→Y”), one for each value that is "
         "taken (“take Y=2”), and one for the ending. Show the queue as each step leaves it."),
    [AGENDA_PATHS] = "Filling the queue, each arc or path and the ending are one step each."};

bool has_unary_constraint(const Problem *problem) {
    int x = 0;
    while (x < problem->variables.count && problem->unary_on[x].count == 0) {
        x++;
    }
    return x < problem->variables.count;
}

static const char *tell_arc_order(const Problem *problem, Arena *arena) {
    enum { MAX_ARCS = 40 };
    ItemSeries arcs = items_start(arena, ", ", MAX_ARCS);
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        if (arc_is_wide(problem, arc) || problem->edges.items[arc_edge(arc)].constraints.count) {
            items_add(&arcs, "%s", phrase_arc(arena, problem, arc));
        }
    }
    return arena_printf(arena,
                        "Arcs are in the order of their constraints: %s. An arc removes values "
                        "from its first variable, and values are scanned in the order listed.",
                        items_text(&arcs, "there are none"));
}

static const char *tell_queue_order(RunOptions options, Arena *arena) {
    const char *seed = arena_printf(arena, ", with the seed %" PRIu64, options.seed);
    return arena_printf(arena, "Arcs are taken %s%s. The queue is shown as each step leaves it.",
                        QUEUE_ORDERS[options.order], options.order == ORDER_RANDOM ? seed : "");
}

static const char *tell_choices(const Playback *playback, Arena *arena) {
    RunOptions options = playback->options;
    if (options.search != SEARCH_NONE) {
        return arena_printf(arena, "Variables are chosen %s, and values %s.",
                            VARIABLE_ORDERS[options.variable_order],
                            VALUE_ORDERS[options.value_order]);
    }
    ItemSeries made = items_start(arena, ", then ", options.decision_count);
    for (int i = 0; i < options.decision_count; i++) {
        Decision decision = options.decisions[i];
        Event node = {EVENT_SPLIT, decision.x, decision.low, decision.high};
        items_add(&made, "%s", phrase_decision(arena, playback->problem, node));
    }
    return arena_printf(arena, "Decide %s.", items_text(&made, "nothing"));
}

static const char *tell_grain(const Playback *playback, Grain grain) {
    if (grain != GRAIN_ARC) {
        return GRAINS[grain];
    }
    return run_shows_search(playback)
               ? "Each node is a step, as is each piece of its propagation, a "
                 "run of backtracks, and a solution."
               : ARC_STEPS[playback->algorithm->agenda];
}

void add_conventions(Handout *handout, const Playback *playback, Grain grain) {
    Arena *arena = handout->arena;
    const Problem *problem = playback->problem;
    bool branches = run_shows_search(playback);
    bool propagates = uses_algorithm(playback->options);
    bool queues_arcs = run_keeps(playback, AGENDA_ARCS) || run_keeps(playback, AGENDA_PATHS);
    const struct {
        bool applies;
        const char *text;
    } rules[] = {
        {has_unary_constraint(problem),
         "Constraints on one variable are applied first, one at a time. Their "
         "tests are not counted as checks."},
        {problem->shares_pairs && problem->merged,
         "Constraints on the same two variables form one edge: a support must satisfy them all."},
        {problem->shares_pairs && !problem->merged,
         "Constraints on the same two variables are kept apart: each has its own two arcs."},
        {problem->wide.count > 0,
         "A constraint on three or more variables has an arc from each, after all other arcs. A "
         "support is then a tuple; the last variable changes fastest."},
        {problem->hidden_count > 0, "Each constraint on three or more variables has become a "
                                    "hidden variable, whose values are the tuples that it allows."},
        {branches, LOOKS[playback->options.search]},
        {branches, tell_choices(playback, arena)},
        {propagates, tell_arc_order(problem, arena)},
        {propagates, AGENDAS[playback->algorithm->agenda]},
        {branches && maintains_consistency(playback->options),
         RESUMPTIONS[playback->algorithm->agenda]},
        {queues_arcs, tell_queue_order(playback->options, arena)},
        {run_memory(playback) != MEMORY_NONE, MEMORIES[run_memory(playback)]},
        {run_memory(playback) != MEMORY_NONE && grain == GRAIN_ARC,
         NOTATIONS[run_memory(playback)]},
        {propagates && playback->algorithm->checks_words,
         "In arc consistency, the values of a variable are taken in words of 64, and one check "
         "tests a value against all that are left in a word. A word with none left is skipped. "
         "Propagation stops the moment a domain is empty."},
        {!propagates || !playback->algorithm->checks_words,
         "A check tests one value against one possible support. Propagation stops the moment "
         "a domain is empty."},
        {true, tell_grain(playback, grain)},
        {queues_arcs && grain > GRAIN_ARC, "What a revision queues is one more step."}};
    TextArray items = {0};
    for (int i = 0; i < COUNT_OF(rules); i++) {
        if (rules[i].applies) {
            ARRAY_PUSH(arena, &items, rules[i].text);
        }
    }
    handout_add(handout, BLOCK_HEADING, "Conventions");
    handout_add_list(handout, items);
}
