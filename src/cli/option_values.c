#include "cli/option_values.h"

#include "base/string_builder.h"
#include "base/text.h"
#include "engine/arc/arc_queue.h"
#include "engine/search/heuristics.h"
#include "view/theme.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char *id_at(MethodTest *test, int index) {
    MethodList methods = methods_where(test);
    return index < methods.count ? methods.items[index]->id : NULL;
}

/* NULL past the last choice. */
static const char *choice_name(Option option, int index) {
    switch (option) {
    case OPTION_ALGO:
        return id_at(is_algorithm, index);
    case OPTION_ORDER:
        return index < ORDER_COUNT ? queue_order_name((QueueOrder)index) : NULL;
    case OPTION_SEARCH:
        return id_at(is_search, index);
    case OPTION_VAR:
        return index < VARIABLE_ORDER_COUNT ? variable_order_name((VariableOrder)index) : NULL;
    case OPTION_VAL:
        return index < VALUE_ORDER_COUNT ? value_order_name((ValueOrder)index) : NULL;
    case OPTION_GRAIN:
        return index < GRAIN_COUNT ? grain_name((Grain)index) : NULL;
    default:
        return index < THEME_COUNT ? THEMES[index].id : NULL;
    }
}

static void take_choice(Options *options, Option option, int index) {
    RunOptions *run = &options->setup.options;
    switch (option) {
    case OPTION_ORDER:
        run->order = (QueueOrder)index;
        break;
    case OPTION_SEARCH:
        run->search = methods_where(is_search).items[index];
        break;
    case OPTION_VAR:
        run->variable_order = (VariableOrder)index;
        break;
    case OPTION_VAL:
        run->value_order = (ValueOrder)index;
        break;
    case OPTION_GRAIN:
        options->setup.grain = (Grain)index;
        break;
    default:
        options->theme = index;
        break;
    }
}

static bool set_choice(Options *options, const Flag *flag, const char *value) {
    if (flag->option == OPTION_ALGO && algorithm_find(value)) {
        options->setup.algorithm = algorithm_find(value);
        return true;
    }
    Builder choices = {.arena = options->arena};
    for (int i = 0; choice_name(flag->option, i); i++) {
        if (strcmp(choice_name(flag->option, i), value) == 0) {
            take_choice(options, flag->option, i);
            return true;
        }
        builder_printf(&choices, "%s%s", i == 0 ? "" : ", ", choice_name(flag->option, i));
    }
    usage_error("%s takes one of %s, not '%s'", flag->name, builder_text(&choices), value);
    return false;
}

static bool read_number(const char *text, int low, int high, int *number) {
    int64_t value = 0;
    if (text_to_integer(text, &value) != NUMERAL_INTEGER || value < low || value > high) {
        return false;
    }
    *number = (int)value;
    return true;
}

static bool set_size(Options *options, const char *value) {
    enum { NARROWEST = 320, LOWEST = 180, LARGEST = 8192 };
    size_t cross = strcspn(value, "xX");
    if (value[cross] &&
        read_number(arena_strndup(options->arena, value, cross), NARROWEST, LARGEST,
                    &options->width) &&
        read_number(value + cross + 1, LOWEST, LARGEST, &options->height)) {
        return true;
    }
    usage_error("--size takes pixels from %dx%d to %dx%d, like 1920x1080, not '%s'", NARROWEST,
                LOWEST, LARGEST, LARGEST, value);
    return false;
}

static bool set_number(Options *options, const Flag *flag, const char *value) {
    int number = LAST_STEP;
    bool is_step = flag->option == OPTION_STEP;
    if (!(is_step && strcmp(value, "end") == 0) && !read_number(value, 0, LAST_STEP - 1, &number)) {
        usage_error("%s takes a whole number from 0 to %d%s, not '%s'", flag->name, LAST_STEP - 1,
                    is_step ? ", or 'end'" : "", value);
        return false;
    }
    if (is_step) {
        options->step = number;
    } else {
        options->setup.options.seed = (uint64_t)number;
    }
    return true;
}

static bool set_steps(Options *options, const char *value) {
    const char *dots = strstr(value, "..");
    options->last_step = LAST_STEP;
    if (dots &&
        read_number(arena_strndup(options->arena, value, (size_t)(dots - value)), 0, LAST_STEP - 1,
                    &options->first_step) &&
        (strcmp(dots + 2, "end") == 0 ||
         read_number(dots + 2, options->first_step, LAST_STEP - 1, &options->last_step))) {
        return true;
    }
    usage_error("--steps takes a first and a last step, like 0..20 or 5..end, not '%s'", value);
    return false;
}

static bool set_level(Options *options, const char *value) {
    if (read_number(value, 1, 3, &options->level)) {
        return true;
    }
    usage_error("--level takes 1, 2 or 3, not '%s'", value);
    return false;
}

static bool set_import(Options *options, const Flag *flag, const char *value) {
    int *number = flag->option == OPTION_COLORS ? &options->import.colors : &options->import.puzzle;
    if (read_number(value, 1, INT_MAX, number)) {
        return true;
    }
    usage_error("%s takes a whole number from 1, not '%s'", flag->name, value);
    return false;
}

static bool set_node_limit(Options *options, const char *value) {
    if (text_to_integer(value, &options->node_limit) == NUMERAL_INTEGER &&
        options->node_limit > 0) {
        return true;
    }
    usage_error("--node-limit takes a whole number from 1, not '%s'", value);
    return false;
}

static bool set_time_limit(Options *options, const char *value) {
    char *end = NULL;
    options->time_limit = strtod(value, &end);
    if (value[strspn(value, "0123456789.")] == '\0' && *end == '\0' && options->time_limit > 0) {
        return true;
    }
    usage_error("--time-limit takes seconds above 0, like 10 or 0.5, not '%s'", value);
    return false;
}

static bool set_lineup(Options *options, const char *value) {
    if (lineup_parse(value, &options->lineup)) {
        return true;
    }
    usage_error("--lanes takes two or three different algorithms, like ac3,ac2001, or searches, "
                "like bt,ac+fc,mac, not '%s'",
                value);
    return false;
}

bool option_set(Options *options, const Flag *flag, const char *value) {
    options->given |= flag->option;
    switch (flag->option) {
    case OPTION_COMPARE:
    case OPTION_GROWTH:
    case OPTION_CSV:
    case OPTION_GRAPH_ONLY:
    case OPTION_WORKSHEET:
        return true;
    case OPTION_LEVEL:
        return set_level(options, value);
    case OPTION_STEPS:
        return set_steps(options, value);
    case OPTION_LANES:
        return set_lineup(options, value);
    case OPTION_SEPARATE:
        options->setup.separate = true;
        return true;
    case OPTION_JSON:
        options->json = true;
        return true;
    case OPTION_PRESENT:
        options->present = true;
        return true;
    case OPTION_OUTPUT:
        options->output = value;
        return true;
    case OPTION_PREPROCESS:
        options->setup.options.preprocess = true;
        return true;
    case OPTION_ALL:
    case OPTION_COUNT:
        options->setup.options.all_solutions = true;
        return true;
    case OPTION_NODE_LIMIT:
        return set_node_limit(options, value);
    case OPTION_TIME_LIMIT:
        return set_time_limit(options, value);
    case OPTION_COLORS:
    case OPTION_PUZZLE:
        return set_import(options, flag, value);
    case OPTION_SIZE:
        return set_size(options, value);
    case OPTION_STEP:
    case OPTION_SEED:
        return set_number(options, flag, value);
    default:
        return set_choice(options, flag, value);
    }
}
