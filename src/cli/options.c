#include "cli/options.h"

#include "base/utf8.h"
#include "cli/option_values.h"

#include <stdio.h>
#include <string.h>

static const Flag FLAGS[] = {
    {"--algo", OPTION_ALGO, true},
    {"--separate", OPTION_SEPARATE, false},
    {"--order", OPTION_ORDER, true},
    {"--seed", OPTION_SEED, true},
    {"--json", OPTION_JSON, false},
    {"-o", OPTION_OUTPUT, true},
    {"--output", OPTION_OUTPUT, true},
    {"--step", OPTION_STEP, true},
    {"--grain", OPTION_GRAIN, true},
    {"--size", OPTION_SIZE, true},
    {"--theme", OPTION_THEME, true},
    {"--present", OPTION_PRESENT, false},
    {"--compare", OPTION_COMPARE, false},
    {"--lanes", OPTION_LANES, true},
    {"--growth", OPTION_GROWTH, false},
    {"--search", OPTION_SEARCH, true},
    {"--var", OPTION_VAR, true},
    {"--val", OPTION_VAL, true},
    {"--preprocess", OPTION_PREPROCESS, false},
    {"--all", OPTION_ALL, false},
    {"--count", OPTION_COUNT, false},
    {"--node-limit", OPTION_NODE_LIMIT, true},
    {"--time-limit", OPTION_TIME_LIMIT, true},
    {"--colors", OPTION_COLORS, true},
    {"--colours", OPTION_COLORS, true},
    {"--puzzle", OPTION_PUZZLE, true},
    {"--csv", OPTION_CSV, false},
    {"--level", OPTION_LEVEL, true},
    {"--steps", OPTION_STEPS, true},
    {"--graph-only", OPTION_GRAPH_ONLY, false},
    {"--worksheet", OPTION_WORKSHEET, false},
};

ExitStatus usage_error(const char *format, ...) {
    Arena *scratch = arena_create();
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "arcstep: %s\n",
            utf8_printable(scratch, arena_vprintf(scratch, format, arguments)));
    va_end(arguments);
    fputs("See 'arcstep --help'.\n", stderr);
    arena_destroy(scratch);
    return EXIT_BAD_USAGE;
}

static const Flag *find_flag(const char *argument, size_t length) {
    for (int i = 0; i < COUNT_OF(FLAGS); i++) {
        if (strlen(FLAGS[i].name) == length && strncmp(FLAGS[i].name, argument, length) == 0) {
            return &FLAGS[i];
        }
    }
    return NULL;
}

/* Reads "--name", "--name value" or "--name=value". Returns how many arguments it took, or 0. */
static int parse_flag(Options *options, char **arguments, unsigned allowed) {
    size_t length = strcspn(arguments[0], "=");
    const Flag *flag = find_flag(arguments[0], length);
    bool joined = arguments[0][length] == '=';
    if (!flag) {
        usage_error("there is no option '%s'", arguments[0]);
    } else if (!(allowed & flag->option)) {
        usage_error("%s does not go with this command", flag->name);
    } else if (flag->takes_value ? !joined && !arguments[1] : joined) {
        usage_error("%s %s value", flag->name, joined ? "takes no" : "needs a");
    } else if (option_set(options, flag, joined ? arguments[0] + length + 1 : arguments[1])) {
        return flag->takes_value && !joined ? 2 : 1;
    }
    return 0;
}

bool options_parse(Options *options, char **arguments, unsigned allowed) {
    *options = (Options){.arena = options->arena,
                         .setup = {.grain = GRAIN_COUNT, .options.seed = 1},
                         .lineup = USUAL_LINEUP,
                         .last_step = LAST_STEP,
                         .level = 1,
                         .width = 1440,
                         .height = 810,
                         .theme = NONE};
    bool only_files = false;
    for (int taken = 1; *arguments; arguments += taken) {
        taken = 1;
        if (only_files || arguments[0][0] != '-') {
            ARRAY_PUSH(options->arena, &options->files, *arguments);
        } else if (strcmp(*arguments, "--") == 0) {
            only_files = true;
        } else {
            taken = parse_flag(options, arguments, allowed);
        }
        if (taken == 0) {
            return false;
        }
    }
    return true;
}
