/* The algorithms on offer, and how to run one. The table is constant; a run's memory belongs to
 * the arena given. */
#pragma once

#include "engine/run.h"

/* In `text`, {X} and {Y} stand for the ends of the arc at hand, {a} for a value of X, and {b} and
 * {c} for values of Y; {Z} is the third variable of a path. The screen puts the real ones in their
 * place, except where a question mark, as in {a?}, keeps the letter. */
typedef struct {
    const char *text;
    EventSet events; /* What happens on this line. */
} CodeLine;

/* What an algorithm keeps, which decides what is shown and told. */
typedef enum { AGENDA_PASS, AGENDA_ARCS, AGENDA_VALUES, AGENDA_PATHS } Agenda;
typedef enum { MEMORY_NONE, MEMORY_COUNTERS, MEMORY_SUPPORTS } Memory;

typedef struct {
    const char *id;   /* As on the command line: "ac3". */
    const char *name; /* "AC-3" */
    const char *idea; /* What sets it apart, in a line that starts with a verb. */
    const char *time; /* Worst cases, for e edges and d values a variable. */
    const char *space;
    Agenda agenda;
    Memory memory;
    /* Its checks are of a whole word of y's values (engine/words.h). The b of one is the first
     * support in that word, or if there is none, the last value that y has left there. */
    bool checks_words;
    Grain grain; /* The one that shows it best. */
    const CodeLine *code;
    int code_lines;
    bool binary_only; /* It needs the hidden-variable encoding of wider constraints. */
    void (*propagate)(Run *run);

    /* Propagates again, after a search has set aside the values of x that are on the trail from
     * `mark` on. NULL if it cannot be maintained. */
    void (*resume)(Run *run, int x, int mark);
} Algorithm;

extern const Algorithm AC1, AC3, AC2001, AC4, AC6, AC3BIT, PC2;

/* Those for arc consistency, in the order a course meets them. */
enum { ALGORITHM_COUNT = 6 };
extern const Algorithm *const ALGORITHMS[ALGORITHM_COUNT];

/* How many values of y one of its checks covers. */
static inline int check_span(const Algorithm *algorithm) {
    return algorithm->checks_words ? WORD_VALUES : 1;
}

/* Whether the options' queue order means anything to it. */
static inline bool has_arc_queue(const Algorithm *algorithm) {
    return algorithm->agenda == AGENDA_ARCS || algorithm->agenda == AGENDA_PATHS;
}

/* Finds "ac3", however it is capitalised or hyphenated. NULL if there is none. */
const Algorithm *algorithm_find(const char *name);

/* Its place in ALGORITHMS; ALGORITHM_COUNT for PC-2. */
int algorithm_index(const Algorithm *algorithm);

/* The reverse, for 0 to ALGORITHM_COUNT inclusive. */
static inline const Algorithm *algorithm_at(int index) {
    return index < ALGORITHM_COUNT ? ALGORITHMS[index] : &PC2;
}

/* Node consistency, then the algorithm, and then whatever search or choices the options ask for.
 * The algorithm and the problem must suit each other: see engine/plan.h. */
Run algorithm_run(const Algorithm *algorithm, const Problem *problem, RunOptions options, Sink sink,
                  Arena *arena);
