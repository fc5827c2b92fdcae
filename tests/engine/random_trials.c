#include "engine/random_trials.h"

#include "support/sample_problems.h"
#include "support/testing.h"

void for_each_trial(int problems, Trial *trial) {
    for (int seed = 0; seed < problems; seed++) {
        Lesson *lesson = seed % 5 == 0 ? sample_random(seed) : sample_random_wide(seed);
        trial(lesson, seed, lesson->arena);
        lesson_free(lesson);
    }
}

Run planned_run(const Method *algorithm, const Lesson *lesson, RunOptions options, Sink sink,
                Arena *arena) {
    Plan plan = plan_run(algorithm, &lesson->problem, options, arena);
    assert_null(plan.refusal);
    return algorithm_run(plan.algorithm, plan.problem, options, sink, arena);
}

bool run_leaves(const Run *run, const Lesson *lesson, const bool *live) {
    for (int value = 0; live && value < lesson->problem.value_count; value++) {
        if (run->domains.removed[value] == live[value]) {
            return false;
        }
    }
    return run->status == (live ? STATUS_CONSISTENT : STATUS_WIPEOUT);
}
