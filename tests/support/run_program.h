/* Runs other programs to their end. What they print belongs to the arena given. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* What a test program returns if a tool that it needs is not installed. */
enum { EXIT_SKIPPED = 77 };

/* A program and its arguments. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define SHELL(line) WORDS("sh", "-c", line)

typedef struct {
    int status;         /* −1 if a signal ended it. */
    const char *output; /* Standard output and standard error. */
} ToolRun;

/* In a folder, with nothing to read. */
ToolRun tool_run(Arena *arena, const char *folder, const char *const *words);

/* The output of a run that must succeed. */
const char *tool_output(Arena *arena, const char *folder, const char *const *words);

/* Whether a command succeeds. */
bool tool_works(const char *const *words);
