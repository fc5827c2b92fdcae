/* bench_growth: time and memory at ten times the variables, and at ten times the events. */
#include "bench/seek_times.h"
#include "bench/time_and_memory.h"
#include "support/sample_problems.h"

/* AC-3's work on Domino is in proportion to n, and to the events. A fifth is allowed for caches. */
static const double LINEAR = 12;

typedef struct {
    int n, d;
} Domino;

typedef struct {
    const char *name;
    Domino large, small;
} Growth;

static void idle(const void *context) {
    (void)context;
}

static const Problem *load(const Domino *domino) {
    return &sample_domino(domino->n, domino->d)->problem;
}

/* These two are each all that a process does, so they free nothing. */
static void load_and_run(const void *domino) {
    algorithm_run(&AC3, load(domino), (RunOptions){.mute_checks = true}, (Sink){0}, arena_create());
}

static void load_and_record(const void *domino) {
    playback_record(load(domino), &AC3, (RunOptions){0}, MAX_RECORDED_EVENTS);
}

static void print(const Growth *growth, const char *what, Unit unit, double large, double small) {
    Arena *arena = arena_create();
    row_print((Row){arena_printf(arena, "Ten times the %s: %s", growth->name, what), unit, large,
                    "a tenth", small, TARGET_RATIO_AT_MOST, LINEAR});
    arena_destroy(arena);
}

static void compare(const Growth *growth, const char *job, void (*work)(const void *domino)) {
    Arena *arena = arena_create();
    Samples seconds[2] = {0};
    Samples bytes[2] = {0};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        int side = turn % 2;
        Cost nothing = cost_of_call(idle, NULL);
        Cost cost = cost_of_call(work, side == 0 ? &growth->large : &growth->small);
        ARRAY_PUSH(arena, &seconds[side], cost.seconds - nothing.seconds);
        ARRAY_PUSH(arena, &bytes[side], cost.peak_bytes - nothing.peak_bytes);
    }
    print(growth, arena_printf(arena, "time to %s", job), UNIT_SECONDS, samples_median(&seconds[0]),
          samples_median(&seconds[1]));
    print(growth, arena_printf(arena, "peak memory to %s", job), UNIT_BYTES,
          samples_median(&bytes[0]), samples_median(&bytes[1]));
    arena_destroy(arena);
}

static double time_seeking(Domino domino) {
    Lesson *lesson = sample_domino(domino.n, domino.d);
    Playback *playback =
        playback_record(&lesson->problem, &AC3, (RunOptions){0}, MAX_RECORDED_EVENTS);
    double seconds = worst_seek(playback);
    playback_destroy(playback);
    lesson_free(lesson);
    return seconds;
}

int main(void) {
    const Growth growths[] = {{"variables", {10000, 14}, {1000, 14}},
                              {"events", {55, 100}, {55, 45}}};
    for (int i = 0; i < COUNT_OF(growths); i++) {
        compare(&growths[i], "load and run", load_and_run);
        compare(&growths[i], "load and record", load_and_record);
    }
    /* Last, since the processes above would inherit the memory that this leaves. */
    for (int i = 0; i < COUNT_OF(growths); i++) {
        print(&growths[i], "worst seek", UNIT_SECONDS, time_seeking(growths[i].large),
              time_seeking(growths[i].small));
    }
    return 0;
}
