/* bench_engines: the exact checks, and the time, of the algorithms on Domino. */
#include "bench/time_and_memory.h"
#include "engine/method.h"
#include "support/sample_problems.h"

enum { RUNNERS = 3 };

static int64_t run(const Method *algorithm, const Lesson *lesson, Samples *times) {
    const RunOptions options = {.mute_checks = true};
    double start = cpu_seconds();
    Arena *arena = arena_create();
    int64_t checks =
        algorithm_run(algorithm, &lesson->problem, options, (Sink){0}, arena).counts.checks;
    arena_destroy(arena);
    ARRAY_PUSH(lesson->arena, times, cpu_seconds() - start);
    return checks;
}

int main(void) {
    Lesson *lesson = sample_domino(500, 100);
    const Method *algorithms[RUNNERS] = {&AC3, &AC2001, algorithm_find("ac3bit")};
    int64_t checks[RUNNERS];
    Samples times[RUNNERS] = {0};
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < RUNNERS; i++) {
            checks[i] = run(algorithms[i], lesson, &times[i]);
        }
    }
    row_print((Row){"Checks of AC-3, Domino n = 500, d = 100", UNIT_COUNT, (double)checks[0],
                    .target = TARGET_EXACTLY, .limit = 90845149});
    row_print((Row){"Checks of AC-2001, the same", UNIT_COUNT, (double)checks[1],
                    .target = TARGET_EXACTLY, .limit = 7525099});
    row_print((Row){"Checks of `ac3bit`, the same", UNIT_COUNT, (double)checks[2], "AC-3",
                    .baseline = (double)checks[0]});
    for (int i = 1; i < RUNNERS; i++) {
        row_print((Row){arena_printf(lesson->arena, "Time of %s, the same", algorithms[i]->name),
                        UNIT_SECONDS, samples_median(&times[i]), "AC-3",
                        .baseline = samples_median(&times[0])});
    }
    lesson_free(lesson);
    return 0;
}
