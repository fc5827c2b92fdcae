/* Every search, against brute force and against the figures in the literature. */
#include "engine/method.h"
#include "engine/random_trials.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

enum { PROBLEMS = 2400, MAX_SAMPLE_VARIABLES = 5, MAX_ASSIGNMENTS = 5 * 5 * 5 * 5 * 5 };
enum { ORDERINGS = VARIABLE_ORDER_COUNT * VALUE_ORDER_COUNT };

static RunOptions ordered(const Method *search, int ordering) {
    return (RunOptions){.search = search,
                        .variable_order = (VariableOrder)(ordering % VARIABLE_ORDER_COUNT),
                        .value_order =
                            (ValueOrder)(ordering / VARIABLE_ORDER_COUNT % VALUE_ORDER_COUNT),
                        .all_solutions = true};
}

typedef struct {
    const Problem *problem;
    bool seen[MAX_ASSIGNMENTS];
    int count;
    bool faulty; /* Something was not a solution, or came twice. */
} FoundSolutions;

static void gather(void *context, const Domains *solution) {
    FoundSolutions *found = context;
    int assignment[MAX_SAMPLE_VARIABLES] = {0};
    int number = 0;
    for (int x = 0; x < found->problem->variables.count; x++) {
        assert_int_equal(solution->size[x], 1);
        assignment[x] = domains_next(solution, x, NONE);
        number = number * domain_size(found->problem, x) + assignment[x];
    }
    found->faulty |= found->seen[number] || !naive_is_solution(found->problem, assignment);
    found->seen[number] = true;
    found->count++;
}

static bool finds(const Method *algorithm, const Lesson *lesson, RunOptions options, int count) {
    Arena *arena = arena_create();
    FoundSolutions found = {.problem = &lesson->problem};
    options.on_solution = gather;
    options.context = &found;
    Run run = planned_run(algorithm, lesson, options, (Sink){0}, arena);
    arena_destroy(arena);
    return !found.faulty && found.count == count && run.counts.solutions == count &&
           run.status == (count > 0 ? STATUS_CONSISTENT : STATUS_WIPEOUT);
}

static void assert_every_search_finds(const Lesson *lesson, int seed, int ordering, int count) {
    for (const Method *search = &BACKTRACKING; search; search = next_search(search)) {
        RunOptions options = ordered(search, ordering);
        options.order = (QueueOrder)(seed / 16 % ORDER_COUNT);
        for (int i = uses_algorithm(options) ? 0 : NONE; i < ac_algorithm_count(); i++) {
            options.preprocess = i != NONE;
            if (!finds(ac_algorithm(max_int(i, 0)), lesson, options, count)) {
                fail_msg("problem %d, %s, ordering %d, algorithm %d", seed, search->id, ordering,
                         i);
            }
        }
        options.all_solutions = false;
        assert_true(finds(ac_algorithm(seed / 2 % ac_algorithm_count()), lesson, options,
                          min_int(count, 1)));
    }
}

/* The first problems get every ordering, and the rest one each. A seed's last bit sets merging. */
static void assert_solutions_are_exact(const Lesson *lesson, int seed, Arena *arena) {
    int count = naive_solutions(&lesson->problem, arena).count;
    for (int i = 0; i < (seed < 100 ? ORDERINGS : 1); i++) {
        assert_every_search_finds(lesson, seed, (seed / 2 + i) % ORDERINGS, count);
    }
}

TEST(every_search_finds_each_solution_once_and_nothing_else) {
    for_each_trial(PROBLEMS, assert_solutions_are_exact);
}

typedef struct {
    Arena *arena;
    ARRAY(Event) events;
} Shape;

static bool note_shape(void *context, Event event) {
    Shape *shape = context;
    if (event_in(event, EVENTS(ANY_NODE, EVENT_CHOOSE, EVENT_SOLUTION))) {
        ARRAY_PUSH(shape->arena, &shape->events, event);
    } else if (event_in(event, EVENTS(EVENT_BACKTRACK, EVENT_WIPEOUT, EVENT_EXHAUSTED))) {
        ARRAY_PUSH(shape->arena, &shape->events, (Event){.kind = event.kind});
    }
    return true;
}

static void assert_one_tree(const Lesson *lesson, int seed, Arena *arena) {
    RunOptions options = ordered(seed % 3 == 0 ? &DOMAIN_SPLITTING : &MAC, seed / 2);
    if (options.variable_order == VARIABLE_DOMWDEG) { /* Algorithms differ in what they blame. */
        options.variable_order = VARIABLE_STATIC;
    }
    Shape shapes[METHOD_COUNT];
    for (int i = 0; i < ac_algorithm_count(); i++) {
        shapes[i] = (Shape){.arena = arena};
        planned_run(ac_algorithm(i), lesson, options, (Sink){note_shape, &shapes[i]}, arena);
        assert_int_equal(shapes[i].events.count, shapes[0].events.count);
        assert_memory_equal(shapes[i].events.items, shapes[0].events.items,
                            (size_t)shapes[0].events.count * sizeof(Event));
    }
}

TEST(maintaining_consistency_visits_one_tree_whatever_the_algorithm) {
    for_each_trial(PROBLEMS, assert_one_tree);
}

static Counts work_of(const Lesson *lesson, const Method *search) {
    return planned_run(&AC3, lesson, ordered(search, 0), (Sink){0}, lesson->arena).counts;
}

static void assert_nodes_shrink(const Lesson *lesson, int seed, Arena *arena) {
    (void)seed;
    (void)arena;
    int64_t forward = work_of(lesson, &FORWARD_CHECKING).nodes;
    assert_true(work_of(lesson, &BACKTRACKING).nodes >= forward);
    assert_true(forward >= work_of(lesson, &MAC).nodes);
}

TEST(looking_further_ahead_never_takes_more_nodes) {
    for_each_trial(PROBLEMS, assert_nodes_shrink);
}

static bool note_dead_end(void *context, Event event) {
    *(int *)context += event.kind == EVENT_WIPEOUT;
    return true;
}

TEST(the_sample_has_plenty_of_every_kind_of_search) {
    enum { INSOLUBLE, SEVERAL, MAC_FAILS, UNARY, TERNARY, QUATERNARY, MERGED, APART, KINDS };
    int seen[KINDS] = {0};
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Lesson *lesson = sample_random_wide(seed);
        int dead_ends = 0;
        Run run = planned_run(&AC3, lesson, ordered(&MAC, 0), (Sink){note_dead_end, &dead_ends},
                              lesson->arena);
        bool has_arity[MAX_SAMPLE_VARIABLES] = {false};
        for (int c = 0; c < lesson->problem.constraints.count; c++) {
            has_arity[lesson->problem.constraints.items[c].arity] = true;
        }
        seen[INSOLUBLE] += run.counts.solutions == 0;
        seen[SEVERAL] += run.counts.solutions > 2;
        seen[MAC_FAILS] += run.counts.nodes > 0 && dead_ends > 0;
        seen[UNARY] += has_arity[1];
        seen[TERNARY] += has_arity[3];
        seen[QUATERNARY] += has_arity[4];
        seen[lesson->merge ? MERGED : APART] += lesson->problem.shares_pairs;
        lesson_free(lesson);
    }
    for (int kind = 0; kind < KINDS; kind++) {
        assert_in_range(seen[kind], PROBLEMS / 20, PROBLEMS * 3 / 5);
    }
}

static void assert_work(const Lesson *lesson, const Method *search, int solutions, int nodes,
                        int checks) {
    Counts counts = work_of(lesson, search);
    assert_int_equal(counts.solutions, solutions);
    assert_int_equal(counts.nodes, nodes);
    assert_int_equal(counts.checks, checks);
}

TEST(queens_take_the_known_nodes_and_checks) {
    Lesson *four = sample_queens(4);
    assert_work(four, &BACKTRACKING, 2, 60, 84);
    assert_work(four, &FORWARD_CHECKING, 2, 16, 76);
    lesson_free(four);
    Lesson *eight = sample_queens(8);
    assert_work(eight, &BACKTRACKING, 92, 15720, 46752);
    assert_work(eight, &FORWARD_CHECKING, 92, 1724, 13024);
    lesson_free(eight);
}

/* Searches that backtrack far, which puts each algorithm's memory to the test. */
static void assert_solution_count(Lesson *lesson, int count) {
    for (int i = 0; i < ac_algorithm_count(); i++) {
        for (const Method *search = &BACKTRACKING; search; search = next_search(search)) {
            RunOptions options = ordered(search, i);
            options.preprocess = true;
            Run run = planned_run(ac_algorithm(i), lesson, options, (Sink){0}, lesson->arena);
            assert_int_equal(run.counts.solutions, count);
        }
    }
    lesson_free(lesson);
}

TEST(well_known_problems_have_their_known_solutions) {
    assert_solution_count(sample_queens(8), 92);
    assert_solution_count(
        sample_parse(
            "{`domains`: {`c`: [`red`, `green`, `blue`]}, `variables`: {`WA`: `c`, `NT`: `c`,"
            " `SA`: `c`, `Q`: `c`, `NSW`: `c`, `V`: `c`, `T`: `c`}, `constraints`: ["
            "`SA != WA`, `SA != NT`, `SA != Q`, `SA != NSW`, `SA != V`, `WA != NT`,"
            " `NT != Q`, `Q != NSW`, `NSW != V`]}"),
        18);
    assert_solution_count(
        sample_parse(
            "{`variables`: {`T`: `1..9`, `W`: `0..9`, `O`: `0..9`, `F`: `1..9`, `U`: `0..9`,"
            " `R`: `0..9`, `C1`: `0..1`, `C2`: `0..1`}, `constraints`: ["
            "{`alldifferent`: [`T`, `W`, `O`, `F`, `U`, `R`]}, `O + O = R + 10 * C1`,"
            " `C1 + W + W = U + 10 * C2`, `C2 + T + T = O + 10 * F`]}"),
        7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_search_finds_each_solution_once_and_nothing_else),
        cmocka_unit_test(maintaining_consistency_visits_one_tree_whatever_the_algorithm),
        cmocka_unit_test(looking_further_ahead_never_takes_more_nodes),
        cmocka_unit_test(the_sample_has_plenty_of_every_kind_of_search),
        cmocka_unit_test(queens_take_the_known_nodes_and_checks),
        cmocka_unit_test(well_known_problems_have_their_known_solutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
