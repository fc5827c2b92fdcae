#include "bench/time_and_memory.h"

#include "base/string_builder.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
enum { RESIDENT_UNIT = 1 };
#else
enum { RESIDENT_UNIT = 1024 };
#endif

double cpu_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static _Noreturn void fail(const char *what) {
    fprintf(stderr, "bench: %s failed\n", what);
    _Exit(EXIT_FAILURE);
}

static pid_t start(void (*work)(const void *context), const void *context) {
    pid_t child = fork();
    if (child == 0) {
        work(context);
        _Exit(EXIT_SUCCESS);
    }
    return child;
}

static Cost await(pid_t child, const char *what) {
    int status = 0;
    struct rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) != child || status != 0) {
        fail(what);
    }
    return (Cost){(double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                      (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6,
                  (double)used.ru_maxrss * RESIDENT_UNIT};
}

Cost cost_of_call(void (*work)(const void *context), const void *context) {
    return await(start(work, context), "a measurement");
}

typedef struct {
    char *const *arguments;
    int output;
} Launch;

static void launch(const void *context) {
    const Launch *program = context;
    dup2(program->output, STDOUT_FILENO);
    execvp(program->arguments[0], program->arguments);
    _Exit(EXIT_FAILURE);
}

Cost cost_of_program(const char *const *arguments, const char **output, Arena *arena) {
    FILE *file = tmpfile();
    if (!file) {
        fail("making a temporary file");
    }
    Launch program = {.output = fileno(file)};
    memcpy(&program.arguments, &arguments, sizeof arguments); /* execvp does not change them. */
    Cost cost = await(start(launch, &program), arguments[0]);
    Builder text = {.arena = arena};
    char block[4096];
    rewind(file);
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;) {
        builder_add_bytes(&text, block, length);
    }
    fclose(file);
    *output = builder_text(&text);
    return cost;
}
