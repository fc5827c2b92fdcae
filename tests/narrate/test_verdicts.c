/* Holds the words that end each method's run to naive code, on seeded random problems. */
#include "engine/fit_to_problem.h"
#include "narrate/families.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

#include <string.h>

enum { PROBLEMS = 1200 };

typedef struct {
    const Lesson *lesson;
    const State *state; /* The state at the end of the run. */
    Solutions solutions;
    Arena *arena;
} EndedRun;

static bool has_no_solution(const EndedRun *run) {
    return run->solutions.count == 0;
}

static bool has_a_solution(const EndedRun *run) {
    return run->solutions.count > 0;
}

static bool has_one_solution(const EndedRun *run) {
    return run->solutions.count == 1;
}

static bool found_every_solution(const EndedRun *run) {
    return run->state->counts.solutions == run->solutions.count;
}

static bool shows_a_solution(const EndedRun *run) {
    const Problem *problem = &run->lesson->problem;
    int *assignment = ARENA_NEW(run->arena, int, problem->variables.count);
    for (int x = 0; x < problem->variables.count; x++) {
        IntArray left = state_values(run->state, x, run->state->position, run->arena);
        if (left.count != 1) {
            return false;
        }
        assignment[x] = left.items[0];
    }
    return naive_is_solution(problem, assignment);
}

static bool is_arc_consistent(const EndedRun *run) {
    const bool *fixpoint = naive_fixpoint(run->lesson, run->arena);
    for (int value = 0; fixpoint && value < run->lesson->problem.value_count; value++) {
        if (fixpoint[value] != (run->state->removed_at[value] == NONE)) {
            return false;
        }
    }
    return fixpoint != NULL;
}

/* Whether both values are left, and may stand together. A value stands only beside itself. */
static bool is_pair_left(const State *state, int u, int v) {
    const Problem *problem = state->problem;
    int x = value_variable(problem, u);
    int y = value_variable(problem, v);
    if (state->removed_at[u] != NONE || state->removed_at[v] != NONE || x == y) {
        return u == v && state->removed_at[u] == NONE;
    }
    int arc = arc_between(problem, x, y);
    return arc == NONE ||
           state_allows(state, arc, u - value_id(problem, x, 0), v - value_id(problem, y, 0));
}

static bool extends_to(const State *state, int u, int v, int z) {
    for (int c = 0; c < domain_size(state->problem, z); c++) {
        int w = value_id(state->problem, z, c);
        if (is_pair_left(state, u, w) && is_pair_left(state, v, w)) {
            return true;
        }
    }
    return false;
}

static bool is_strongly_path_consistent(const EndedRun *run) {
    const Problem *problem = run->state->problem;
    for (int u = 0; u < problem->value_count; u++) {
        for (int v = u; v < problem->value_count; v++) {
            for (int z = 0; is_pair_left(run->state, u, v) && z < problem->variables.count; z++) {
                if (!extends_to(run->state, u, v, z)) {
                    return false;
                }
            }
        }
    }
    return true;
}

static bool is_directionally_consistent(const EndedRun *run) {
    const bool *gone = naive_directional_removals(run->state->problem, run->arena);
    for (int value = 0; value < run->state->problem->value_count; value++) {
        if (gone[value] != (run->state->removed_at[value] != NONE)) {
            return false;
        }
    }
    return true;
}

typedef struct {
    const char *words;
    bool (*holds)(const EndedRun *run);
} Promise;

static const Promise PROMISES[] = {
    {"there is no solution", has_no_solution},
    {"Solved", shows_a_solution},
    {"and solved", shows_a_solution},
    {"the one solution", has_one_solution},
    {"The search is over: exactly", found_every_solution},
    {"Arc consistent", is_arc_consistent},
    {"Node consistent: ", is_arc_consistent},
    {"Directionally arc consistent", is_directionally_consistent},
    {"Strongly path consistent", is_strongly_path_consistent},
    {"there must be a solution", has_a_solution},
    {"is part of a solution", has_a_solution},
};

/* Returns the verdict if it is false or promises nothing that is known here, and otherwise NULL.
 * `made` counts how often each promise was made. */
static const char *false_verdict(const Method *method, int seed, int *made, Arena *arena) {
    Lesson *lesson = seed % 3 == 0 ? sample_random_wide(seed) : sample_random(seed);
    RunOptions options = {.search = is_search(method) ? method : NULL,
                          .all_solutions = seed % 4 == 1};
    Playback *playback = playback_record(&lesson->problem, is_search(method) ? &AC3 : method,
                                         options, MAX_RECORDED_EVENTS);
    playback_seek(playback, playback->log.count);
    Step step = step_current(playback, GRAIN_ARC);
    Narration told = narrate(&step, arena);
    const char *verdict = arena_printf(arena, "%s %s", told.headline, told.detail);
    EndedRun run = {lesson, &playback->state, naive_solutions(&lesson->problem, arena), arena};
    bool is_known = false;
    bool holds = true;
    for (int i = 0; i < COUNT_OF(PROMISES); i++) {
        if (strstr(verdict, PROMISES[i].words)) {
            made[i]++;
            is_known = true;
            holds = holds && PROMISES[i].holds(&run);
        }
    }
    playback_destroy(playback);
    lesson_free(lesson);
    return is_known && holds ? NULL : verdict;
}

TEST(every_verdict_of_every_method_is_true) {
    int made[COUNT_OF(PROMISES)] = {0};
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Arena *arena = arena_create();
        for (int id = 0; id < METHOD_COUNT; id++) {
            const char *verdict = false_verdict(METHODS[id], seed, made, arena);
            if (verdict) {
                fail_msg("problem %d, %s: %s", seed, METHODS[id]->name, verdict);
            }
        }
        arena_destroy(arena);
    }
    for (int i = 0; i < COUNT_OF(PROMISES); i++) {
        if (made[i] == 0) {
            fail_msg("no run said \"%s\"", PROMISES[i].words);
        }
    }
}

TEST(a_method_that_claims_too_much_is_caught) {
    Method mislabelled = DAC;
    mislabelled.establishes = ESTABLISHES_ARC_CONSISTENCY;
    int made[COUNT_OF(PROMISES)] = {0};
    int caught = 0;
    Arena *arena = arena_create();
    for (int seed = 0; seed < 100; seed++) {
        caught += false_verdict(&mislabelled, seed, made, arena) != NULL;
    }
    assert_true(caught > 0);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_verdict_of_every_method_is_true),
        cmocka_unit_test(a_method_that_claims_too_much_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
