/* bench_log: recording, keeping and seeking in logs of about ten million events. */
#include "base/string_builder.h"
#include "bench/seek_times.h"
#include "bench/time_and_memory.h"
#include "support/sample_problems.h"

#include <limits.h>

typedef struct {
    const char *name;
    Lesson *lesson;
    const Method *algorithm;
    RunOptions options;
} Case;

/* x1 < x2 < … over 1..d: half of all pairs are supports, and many of them are lost. */
static Lesson *rising_chain(int n, int d) {
    Builder json = {.arena = arena_create()};
    builder_printf(&json, "{`variables`: {`x1`: `1..%d`", d);
    for (int i = 2; i <= n; i++) {
        builder_printf(&json, ", `x%d`: `1..%d`", i, d);
    }
    builder_add(&json, "}, `constraints`: [`x1 < x2`");
    for (int i = 2; i < n; i++) {
        builder_printf(&json, ", `x%d < x%d`", i, i + 1);
    }
    builder_add(&json, "]}");
    Lesson *lesson = sample_parse(builder_text(&json));
    arena_destroy(json.arena);
    return lesson;
}

static bool count_event(void *count, Event event) {
    (void)event;
    ++*(int *)count;
    return true;
}

static double time_run(const Case *run, Sink sink) {
    RunOptions options = run->options;
    options.mute_checks = !sink.take;
    double start = cpu_seconds();
    Arena *arena = arena_create();
    algorithm_run(run->algorithm, &run->lesson->problem, options, sink, arena);
    arena_destroy(arena);
    return cpu_seconds() - start;
}

static Playback *record(const Case *run) {
    return playback_record(&run->lesson->problem, run->algorithm, run->options, INT_MAX);
}

static void time_recording(const Case *run) {
    Arena *arena = run->lesson->arena;
    Samples recording = {0};
    Samples counting = {0};
    Samples silent = {0};
    for (int round = 0; round < ROUNDS; round++) {
        double start = cpu_seconds();
        Playback *playback = record(run);
        ARRAY_PUSH(arena, &recording, cpu_seconds() - start);
        playback_destroy(playback);
        int count = 0;
        ARRAY_PUSH(arena, &counting, time_run(run, (Sink){count_event, &count}));
        ARRAY_PUSH(arena, &silent, time_run(run, (Sink){0}));
    }
    Row row = {arena_printf(arena, "Recording, %s", run->name),
               UNIT_SECONDS,
               samples_median(&recording),
               "counting each event",
               samples_median(&counting),
               .target = TARGET_NONE};
    row_print(row);
    row.against = "counting with no events";
    row.baseline = samples_median(&silent);
    row_print(row);
}

static double bytes_of_log(const Log *log) {
    size_t bytes = (size_t)log->pages.capacity * sizeof(LogPage);
    for (int i = 0; i < log->pages.count; i++) {
        bytes +=
            LOG_PAGE_EVENTS * (log->pages.items[i].packed ? sizeof(PackedEvent) : sizeof(Event));
    }
    return (double)bytes;
}

static void measure(Case run) {
    time_recording(&run);
    Playback *playback = record(&run);
    Arena *arena = run.lesson->arena;
    double events = playback->log.count;
    row_print((Row){arena_printf(arena, "All that is kept for an event, %s", run.name), UNIT_BYTES,
                    (double)arena_size(playback->arena) / events, "the log alone",
                    bytes_of_log(&playback->log) / events, .target = TARGET_NONE});
    row_print(
        (Row){arena_printf(arena, "Worst seek in %.1f million events, %s", events / 1e6, run.name),
              UNIT_SECONDS, worst_seek(playback), .target = TARGET_AT_MOST, .limit = 0.016});
    playback_destroy(playback);
    lesson_free(run.lesson);
}

int main(void) {
    const RunOptions mac = {.search = &MAC, .all_solutions = true};
    const RunOptions bt = {.search = &BACKTRACKING, .all_solutions = true};
    measure((Case){"AC-3 on Domino", sample_domino(55, 100), &AC3, {0}});
    measure((Case){"AC-3 on 10,000 variables", sample_domino(10000, 14), &AC3, {0}});
    measure((Case){"AC-4 on a chain", rising_chain(100, 220), &AC4, {0}});
    measure((Case){"MAC on 11 queens", sample_queens(11), &AC3, mac});
    measure((Case){"backtracking on 11 queens", sample_queens(11), &AC3, bt});
    return 0;
}
