/* bench_gecode NAME FILE FLATZINC ORDER: one problem, given to arcstep and to fzn-gecode by turns.
 * ORDER is the --var that the FlatZinc's search stands for, or "root" for no search. */
#include "bench/time_and_memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *const *arguments;
    const char *output;
    Samples seconds;
} Side;

static void race(Side *ours, Side *theirs, Arena *arena) {
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        Side *side = turn % 2 == 0 ? ours : theirs;
        ARRAY_PUSH(arena, &side->seconds,
                   cost_of_program(side->arguments, &side->output, arena).seconds);
    }
}

/* The number that a side printed after the label, or −1. */
static long long reported(const Side *side, const char *label) {
    const char *found = side->output ? strstr(side->output, label) : NULL;
    return found ? strtoll(found + strlen(label), NULL, 10) : -1;
}

static void print_times(const char *measure, Side *ours, Side *theirs, Arena *arena) {
    row_print((Row){measure, UNIT_SECONDS, samples_median(&ours->seconds),
                    arena_printf(arena, "Gecode, %lld nodes", reported(theirs, "nodes=")),
                    samples_median(&theirs->seconds), TARGET_RATIO_AT_MOST, 0.5});
}

static bool count_solutions(const char *name, const char *file, const char *flat, const char *order,
                            Arena *arena) {
    Side ours = {.arguments = (const char *[]){ARCSTEP_BINARY, "solve", file, "--count", "--json",
                                               "--var", order, NULL}};
    Side theirs = {.arguments = (const char *[]){"fzn-gecode", "-a", "-s", flat, NULL}};
    race(&ours, &theirs, arena);
    long long solutions = reported(&ours, "\"solution_count\":");
    if (solutions < 0 || solutions != reported(&theirs, "solutions=")) {
        fprintf(stderr, "bench: %s has %lld solutions for Arcstep, and %lld for Gecode\n", name,
                solutions, reported(&theirs, "solutions="));
        return false;
    }
    print_times(arena_printf(arena, "`solve --count --var %s`, %s: %lld solutions, %lld nodes",
                             order, name, solutions, reported(&ours, "\"nodes\":")),
                &ours, &theirs, arena);
    return true;
}

/* A limit of 0 would be no limit, so Gecode goes one node below the root. */
static void propagate(const char *name, const char *file, const char *flat, Arena *arena) {
    Side ours = {.arguments = (const char *[]){ARCSTEP_BINARY, "run", file, NULL}};
    Side theirs = {.arguments = (const char *[]){"fzn-gecode", "-node", "1", "-s", flat, NULL}};
    race(&ours, &theirs, arena);
    print_times(arena_printf(arena, "`run`, %s", name), &ours, &theirs, arena);
}

int main(int argc, char **argv) {
    if (argc != 5) {
        fputs("Usage: bench_gecode NAME FILE FLATZINC static|mrv|root\n", stderr);
        return 2;
    }
    Arena *arena = arena_create();
    bool agreed = true;
    if (strcmp(argv[4], "root") == 0) {
        propagate(argv[1], argv[2], argv[3], arena);
    } else {
        agreed = count_solutions(argv[1], argv[2], argv[3], argv[4], arena);
    }
    arena_destroy(arena);
    return agreed ? 0 : 1;
}
