#include "support/search_playbacks.h"

#include "base/random.h"
#include "support/methods.h"
#include "support/sample_problems.h"

static void explore(Lesson *lesson, const Method *algorithm, RunOptions options,
                    SearchProperty *property) {
    Playback *playback = playback_record(&lesson->problem, algorithm, options, MAX_RECORDED_EVENTS);
    property(playback, lesson);
    playback_destroy(playback);
    lesson_free(lesson);
}

static RunOptions random_options(const Lesson *lesson, int seed, Random *random) {
    const Method *search = search_or_none(random_below(random, 1 + search_count()));
    RunOptions options = search == NULL ? sample_decisions(&lesson->problem, seed, lesson->arena)
                                        : (RunOptions){.search = search};
    options.order = (QueueOrder)random_below(random, ORDER_COUNT);
    options.variable_order = (VariableOrder)random_below(random, VARIABLE_ORDER_COUNT);
    options.value_order = (ValueOrder)random_below(random, VALUE_ORDER_COUNT);
    options.preprocess = random_below(random, 2) == 0;
    options.all_solutions = random_below(random, 4) > 0;
    return options;
}

void for_each_search(int problems, SearchProperty *property) {
    Random random = {1};
    for (int seed = 0; seed < problems; seed++) {
        Lesson *lesson = seed % 5 == 0 ? sample_random(seed) : sample_random_wide(seed);
        const Method *algorithm = ac_algorithm(random_below(&random, ac_algorithm_count()));
        if (seed % 19 == 0) {
            explore(lesson, &PC2, (RunOptions){0}, property);
        } else {
            explore(lesson, algorithm, random_options(lesson, seed, &random), property);
        }
    }
    for (int i = 0; i < ac_algorithm_count(); i++) {
        for (const Method *search = &FORWARD_CHECKING; search; search = next_search(search)) {
            RunOptions options = {.search = search,
                                  .variable_order = (VariableOrder)(i % VARIABLE_ORDER_COUNT),
                                  .preprocess = true,
                                  .all_solutions = true};
            explore(sample_queens(6), ac_algorithm(i), options, property);
        }
    }
}

Decision *open_decisions(const Playback *playback, Arena *arena) {
    Decision *decisions = ARENA_NEW(arena, Decision, playback->state.depth);
    for (int i = 0; i < playback->state.depth; i++) {
        Event event = log_at(&playback->log, playback->state.nodes[i]);
        bool is_split = event.kind == EVENT_SPLIT;
        decisions[i] = (Decision){event.subject, event.a, is_split ? event.b : event.a, is_split};
    }
    return decisions;
}
