/* arcstep exercise: the problem that a level and a seed stand for, as a lesson file. */
#include "cli/subcommands.h"

#include "base/platform.h"
#include "lesson/exercise/exercise.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

static ExitStatus refuse_file(const char *file) {
    Exercise named;
    if (exercise_read_name(file, &named)) {
        return usage_error("exercise takes no name; use --level %d --seed %d", named.level,
                           named.seed);
    }
    return usage_error("exercise reads no file, so '%s' is not wanted; it is used like "
                       "'arcstep exercise --level 2 --seed 4711 -o sheet.json'",
                       file);
}

ExitStatus command_exercise(const Options *options) {
    if (options->files.count > 0) {
        return refuse_file(options->files.items[0]);
    }
    bool is_seeded = has_option(options, OPTION_SEED);
    Exercise exercise = {options->level,
                         is_seeded ? (int)options->setup.options.seed
                                   : exercise_fresh_seed(&(Random){0}, platform_seconds())};
    const char *name = exercise_name(exercise, options->arena);
    const char *extension = options->output ? strrchr(options->output, '.') : NULL;
    if (options->output && (!extension || strcasecmp(extension, ".json") != 0)) {
        return usage_error("exercise writes a lesson file, like -o sheet.json; for other kinds, "
                           "give the name %s to export or convert",
                           name);
    }
    const char *text = exercise_text(exercise, options->arena);
    if (!options->output) {
        fputs(text, stdout);
    } else if (!platform_write_file(options->output, text, strlen(text))) {
        fprintf(stderr,
                "%s: the exercise cannot be written (%s); check the folder and its permissions\n",
                options->output, strerror(errno));
        return EXIT_BAD_FILE;
    }
    if (!is_seeded) {
        fprintf(stderr, "arcstep: the seed is %d; 'arcstep %s' opens this exercise anywhere\n",
                exercise.seed, name);
    }
    return EXIT_DONE;
}
