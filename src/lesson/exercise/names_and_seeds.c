/* Reads and writes the names of exercises, and draws new seeds. */
#include "lesson/exercise/exercise.h"

#include "base/text.h"

#include <string.h>

const char *exercise_name(Exercise exercise, Arena *arena) {
    return arena_printf(arena, "exercise-%d-%d", exercise.level, exercise.seed);
}

bool exercise_read_seed(const char *text, int *seed) {
    int64_t number = 0;
    const char *end = text;
    for (; text_is_digit(*end) && number <= MAX_SEED; end++) {
        number = 10 * number + (*end - '0');
    }
    if (end == text || *end || number > MAX_SEED) {
        return false;
    }
    *seed = (int)number;
    return true;
}

static bool is_level(char digit) {
    return digit >= '1' && digit <= '0' + EXERCISE_LEVELS;
}

bool exercise_read_name(const char *name, Exercise *exercise) {
    if (!text_take(&name, "exercise-") || !is_level(name[0]) || name[1] != '-' ||
        !exercise_read_seed(name + 2, &exercise->seed)) {
        return false;
    }
    exercise->level = name[0] - '0';
    return true;
}

const char *exercise_advice(const char *name, Arena *arena) {
    if (strchr(name, '.') || !(text_take(&name, "exercise") || text_take(&name, "Exercise"))) {
        return NULL;
    }
    if (name[0] != '-' || !strchr(name + 1, '-')) {
        return "an exercise is named by its level and its seed, like 'exercise-2-4711'";
    }
    if (!is_level(name[1]) || name[2] != '-') {
        return "an exercise's level is 1, 2 or 3, like the 2 of 'exercise-2-4711'";
    }
    int seed = 0;
    return exercise_read_seed(name + 3, &seed)
               ? arena_printf(arena, "did you mean 'exercise%s'?", name)
               : arena_printf(arena,
                              "an exercise's seed is a whole number from 0 to %d, like the 4711 "
                              "of 'exercise-2-4711'",
                              MAX_SEED);
}

int exercise_fresh_seed(Random *rng, double now) {
    rng->state += (uint64_t)(now * 1e9);
    return 10000 + random_below(rng, 90000);
}
