#include "support/sample_playbacks.h"

#include "base/random.h"
#include "support/methods.h"
#include "support/sample_problems.h"

enum { LONGEST_RUN = 4000 };

static void try_each_algorithm(Lesson *lesson, RunOptions options, Property *property) {
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Playback *playback =
            playback_record(&lesson->problem, ac_algorithm(i), options, MAX_RECORDED_EVENTS);
        property(playback, playback->arena);
        playback_destroy(playback);
    }
    lesson_free(lesson);
}

void for_each_playback(int problems, Property *property) {
    for (int seed = 0; seed < problems; seed++) {
        /* The seed's last bit decides merging, so the order is taken from the others. */
        RunOptions options = {.order = (QueueOrder)(seed / 2 % ORDER_COUNT),
                              .seed = (uint64_t)seed};
        try_each_algorithm(sample_random(seed), options, property);
    }
    try_each_algorithm(sample_domino(4, 8), (RunOptions){0}, property);
}

static void try_playback(Playback *playback, Property *property) {
    property(playback, playback->arena);
    playback_destroy(playback);
}

static void try_kinds_of_run(const Problem *problem, int seed, Property *property, Arena *arena) {
    Random random = {(uint64_t)seed};
    for (int number = 0; number <= search_count(); number++) {
        const Method *search = search_or_none(number);
        const Method *algorithm = ac_algorithm(random_below(&random, ac_algorithm_count()));
        RunOptions options = {.search = search};
        if (search == NULL) {
            try_playback(playback_record(problem, algorithm, options, MAX_RECORDED_EVENTS),
                         property);
            options = sample_decisions(problem, seed, arena);
        }
        options.variable_order = (VariableOrder)random_below(&random, VARIABLE_ORDER_COUNT);
        options.value_order = (ValueOrder)random_below(&random, VALUE_ORDER_COUNT);
        options.preprocess = random_below(&random, 2) == 0;
        options.all_solutions = random_below(&random, 2) == 0;
        try_playback(playback_record(problem, algorithm, options, LONGEST_RUN), property);
        if (search != NULL) {
            try_playback(
                playback_record_outline(problem, algorithm, options, LONGEST_RUN, INT32_MAX),
                property);
        }
    }
    try_playback(playback_record(problem, &PC2, (RunOptions){0}, LONGEST_RUN), property);
}

void for_each_kind_of_run(int problems, Property *property) {
    for (int seed = 0; seed < problems; seed++) {
        Lesson *lesson = seed % 4 == 0 ? sample_random(seed / 4) : sample_random_wide(seed);
        try_kinds_of_run(&lesson->problem, seed, property, lesson->arena);
        lesson_free(lesson);
    }
    /* PC-2 removes values for want of struck pairs here, and the searches go deep. */
    for (int n = 3; n <= 5; n++) {
        Lesson *lesson = sample_queens(n);
        try_kinds_of_run(&lesson->problem, n, property, lesson->arena);
        lesson_free(lesson);
    }
}

IntArray true_supports(const State *state, int arc, int a, Arena *arena) {
    int y = state->problem->arcs.items[arc].y;
    IntArray supports = {0};
    for (int b = 0; b < domain_size(state->problem, y); b++) {
        if (state_has(state, y, b) && arc_allows(state->problem, arc, a, b)) {
            ARRAY_PUSH(arena, &supports, b);
        }
    }
    return supports;
}
