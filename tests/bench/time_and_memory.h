/* What a piece of work costs, in processor time and memory. Text belongs to the arena given. */
#pragma once

#include "bench/bench.h"

/* Each figure is the median of this many. */
enum { ROUNDS = 5 };

typedef struct {
    double seconds;    /* User and system time together. */
    double peak_bytes; /* Resident, with what this process held when the other was started. */
} Cost;

/* The processor time that this process has had so far. */
double cpu_seconds(void);

/* Calls `work` in a process of its own. If that fails, so does this one. */
Cost cost_of_call(void (*work)(const void *context), const void *context);

/* Likewise runs a program, and gives what it printed. The last argument is NULL. */
Cost cost_of_program(const char *const *arguments, const char **output, Arena *arena);
