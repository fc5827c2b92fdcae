/* Directional arc consistency, against its closure worked out from the definition. */
#include "engine/method.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

static bool empties_a_domain(const Problem *problem, const bool *gone) {
    bool empties = false;
    for (int x = 0; x < problem->variables.count; x++) {
        int left = 0;
        for (int a = 0; a < domain_size(problem, x); a++) {
            left += !gone[value_id(problem, x, a)];
        }
        empties |= left == 0;
    }
    return empties;
}

TEST(one_sweep_reaches_the_naive_closure) {
    for (int seed = 0; seed < 4000; seed++) {
        Lesson *lesson = sample_random(seed);
        const Problem *problem = &lesson->problem;
        const bool *gone = naive_directional_removals(problem, lesson->arena);
        Run run = algorithm_run(&DAC, problem, (RunOptions){0}, (Sink){0}, lesson->arena);
        assert_int_equal(run.status == STATUS_WIPEOUT, empties_a_domain(problem, gone));
        if (run.status == STATUS_CONSISTENT) {
            assert_memory_equal(run.domains.removed, gone, (size_t)problem->value_count);
            assert_int_equal(run.counts.revisions, problem->edges.count);
        }
        lesson_free(lesson);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(one_sweep_reaches_the_naive_closure)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
