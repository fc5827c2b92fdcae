#include "cli/subcommands.h"

#include "base/spelling.h"
#include "lesson/course.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name;
    ExitStatus (*perform)(const Options *options);
    Purpose purpose;
    unsigned options;
    int fewest_files, most_files;
} Subcommand;

enum {
    OPTIONS_OF_A_SCREEN = OPTIONS_OF_A_RUN | OPTIONS_OF_A_SEARCH | OPTION_GRAIN | OPTION_THEME |
                          OPTION_PRESENT | OPTIONS_OF_A_COMPARISON
};

static const Subcommand WINDOW = {
    "the window", command_window, FOR_THE_WINDOW, OPTIONS_OF_A_SCREEN, 0, 1};

static const Subcommand SUBCOMMANDS[] = {
    {"run", command_run, FOR_ONE_RUN, OPTIONS_OF_A_RUN | OPTION_JSON, 1, 1},
    {"solve", command_solve, FOR_A_SEARCH,
     OPTIONS_OF_A_RUN | OPTIONS_OF_A_SEARCH | OPTION_JSON | OPTION_COUNT | OPTION_NODE_LIMIT |
         OPTION_TIME_LIMIT,
     1, 1},
    {"trace", command_trace, FOR_ONE_RUN, OPTIONS_OF_A_RUN | OPTIONS_OF_A_SEARCH, 1, 1},
    {"check", command_check, FOR_ONE_RUN, 0, 1, INT_MAX},
    {"compare", command_compare, FOR_EVERY_RUN,
     OPTION_SEPARATE | OPTION_ORDER | OPTION_SEED | OPTIONS_OF_A_SEARCH | OPTION_JSON, 1, 1},
    {"convert", command_convert, FOR_ONE_RUN, OPTION_OUTPUT, 1, 1},
    {"export", command_export, FOR_ONE_RUN,
     OPTIONS_OF_A_SCREEN | OPTION_OUTPUT | OPTION_STEP | OPTION_STEPS | OPTION_SIZE |
         OPTION_GRAPH_ONLY | OPTION_WORKSHEET,
     1, 1},
    {"grade", command_grade, FOR_ONE_RUN, OPTION_SEPARATE | OPTION_JSON | OPTION_CSV, 1, INT_MAX},
    {"exercise", command_exercise, FOR_AN_EXERCISE, OPTION_LEVEL | OPTION_SEED | OPTION_OUTPUT, 0,
     INT_MAX},
};

static const char HELP[] =
    "Arcstep steps through constraint propagation.\n"
    "\n"
    "  arcstep [FILE]                   open the window\n"
    "  arcstep run FILE [--json]        print the domains that are left, and the work done\n"
    "  arcstep solve FILE [--json]      search for the first solution, or for all\n"
    "  arcstep trace FILE               print every event, as JSON Lines\n"
    "  arcstep check FILE...            check lessons, and the results they expect\n"
    "  arcstep compare FILE [--json]    print every algorithm's work, memory and time\n"
    "  arcstep convert FILE -o OUT      write a lesson (OUT.json) or a MiniZinc model (OUT.mzn)\n"
    "  arcstep export FILE -o OUT       write a step (.png, .svg), slides (.pdf), a web replay\n"
    "                                   (.html) or a trace table (.md, .tex), with no display\n"
    "  arcstep grade FILE ANSWER...     mark students' own runs; takes --json, --csv, --separate\n"
    "  arcstep exercise [-o OUT.json]   make an exercise; takes --level 1|2|3 and --seed N\n"
    "  arcstep --help | --version\n"
    "\n"
    "How to read FILE, if it is AIspace or XCSP3 XML, a DIMACS graph, or sudoku text:\n"
    "  --colors K     how many colours a graph has\n"
    "  --puzzle N     which of a file's sudokus, from 1\n"
    "How to run (window, run, solve, trace, export; all but --algo for compare):\n"
    "  --algo A       ac1, ac3, ac2001, ac4, ac6, ac3bit or pc2; run, solve and trace default to "
    "ac3\n"
    "  --separate     give each constraint its own arcs, even where a pair has several\n"
    "  --order O      the queue of ac3, ac2001, ac3bit and pc2: fifo, stack, smallest or random\n"
    "  --seed N       for the random order\n"
    "How to search (window, solve, trace, compare, export):\n"
    "  --search S     bt, fc, mac or split; solve defaults to mac\n"
    "  --var V        which variable is next: static, mrv, degree or domwdeg\n"
    "  --val V        which value is next: static or lcv\n"
    "  --preprocess   arc consistency before bt or fc\n"
    "  --all          every solution, not only the first\n"
    "  --count        solve only; how many solutions there are, without listing them\n"
    "  --node-limit N, --time-limit SECONDS\n"
    "                 solve only; like Ctrl-C, they stop it with a partial result\n"
    "What to show (window, export):\n"
    "  --grain G      step by node, arc, value or check\n"
    "  --compare      ac3, ac4 and ac6 side by side; --step then counts checks\n"
    "  --lanes A,B,C  compare two or three algorithms, or searches like bt,ac+fc,mac\n"
    "  --growth       compare, on the page of growth charts\n"
    "  --theme T      light, dark or contrast\n"
    "  --present      large type, for a projector\n"
    "What to export:\n"
    "  --step N|end   one step; a picture is of 0, the start, by default\n"
    "  --steps A..B   a range, like 5..20 or 5..end; all of them by default\n"
    "  --size WxH     of a picture or a page; 1440x810 by default\n"
    "  --graph-only   the graph or board, and not the whole screen\n"
    "  --worksheet    a table that is left blank\n"
    "\n"
    "Exit status: 0 done (a wipe-out is a result), 1 a bad file or a wrong answer, 2 bad usage.\n"
    "\n"
    "FILE is a lesson file, a file to import, an exercise like exercise-2-4711 (level 2, seed\n"
    "4711), or the name of a bundled lesson:";

static void print_help(Arena *arena) {
    fputs(HELP, stdout);
    Course course = course_list(arena);
    for (int i = 0; i < course.count; i++) {
        bool opens_chapter =
            i == 0 || strcmp(course.items[i].chapter, course.items[i - 1].chapter) != 0;
        printf("%s%s", opens_chapter ? "\n  " : " ", course.items[i].name);
    }
    putchar('\n');
}

static bool mentions(char **arguments, const char *flag) {
    for (; *arguments && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, flag) == 0) {
            return true;
        }
    }
    return false;
}

static const Subcommand *find_subcommand(const char *name) {
    for (int i = 0; i < COUNT_OF(SUBCOMMANDS) && name; i++) {
        if (strcmp(SUBCOMMANDS[i].name, name) == 0) {
            return &SUBCOMMANDS[i];
        }
    }
    return &WINDOW;
}

/* The window opens one file, and prints no JSON. */
static bool is_mistyped_command(char **arguments) {
    return arguments[0] && arguments[1] && arguments[0][0] != '-' && !strpbrk(arguments[0], "./") &&
           !course_has(arguments[0]) && (arguments[1][0] != '-' || mentions(arguments, "--json"));
}

static const char *command_advice(const char *typed, Arena *arena) {
    const char *names[COUNT_OF(SUBCOMMANDS)];
    for (int i = 0; i < COUNT_OF(SUBCOMMANDS); i++) {
        names[i] = SUBCOMMANDS[i].name;
    }
    return spelling_advice(arena, typed, names, COUNT_OF(SUBCOMMANDS));
}

static ExitStatus dispatch(char **arguments, Arena *arena) {
    if (mentions(arguments, "--help") || mentions(arguments, "-h")) {
        print_help(arena);
        return EXIT_DONE;
    }
    if (mentions(arguments, "--version")) {
        puts("arcstep " ARCSTEP_VERSION);
        return EXIT_DONE;
    }
    const Subcommand *command = find_subcommand(arguments[0]);
    if (command == &WINDOW && is_mistyped_command(arguments)) {
        return usage_error("there is no command '%s'; %s", arguments[0],
                           command_advice(arguments[0], arena));
    }
    Options options = {.arena = arena};
    if (!options_parse(&options, arguments + (command != &WINDOW),
                       command->options | OPTIONS_OF_A_FILE)) {
        return EXIT_BAD_USAGE;
    }
    if (command->purpose == FOR_A_SEARCH && !(options.given & OPTION_SEARCH)) {
        options.setup.options.search = SEARCH_MAC;
    }
    if (!options_agree(&options, command->purpose)) {
        return EXIT_BAD_USAGE;
    }
    if (options.files.count < command->fewest_files) {
        return usage_error("%s needs a lesson, like 'arcstep %s x-even'", command->name,
                           command->name);
    }
    if (options.files.count == 0 && (options.given & OPTIONS_OF_A_FILE)) {
        return usage_error(
            "--colors and --puzzle go with a file, like 'arcstep map.col --colors 4'");
    }
    if (options.files.count > command->most_files) {
        return usage_error("%s takes one file, and '%s' is a second", command->name,
                           options.files.items[1]);
    }
    return command->perform(&options);
}

int main(int argc, char **argv) {
    Arena *arena = arena_create();
    ExitStatus status = dispatch(argv + (argc > 0), arena);
    arena_destroy(arena);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "arcstep: the output could not be written: %s\n", strerror(errno));
        return EXIT_BAD_FILE;
    }
    return (int)status;
}
