/* What the two tables of `arcstep compare` share. Their memory belongs to the arena given. */
#pragma once

#include "cli/options.h"

enum { MAX_TABLE_ROWS = 2 * METHOD_COUNT };

/* A heading, and then a cell for each row. */
typedef struct {
    const char *cells[1 + MAX_TABLE_ROWS];
    bool to_the_left;
} TextColumn;

typedef ARRAY(TextColumn) TextColumns;

static inline bool is_finished(const Measurement *run) {
    return run->status == STATUS_CONSISTENT || run->status == STATUS_WIPEOUT;
}

void print_columns(TextColumns columns, int rows);

/* Prints the title, and n, e and d. */
void print_problem(const Lesson *lesson, Arena *arena);

/* Prints the opening of the JSON, up to the end of the options that both tables have. */
void print_json_problem(const Lesson *lesson, RunOptions options);
void print_json_figures(Figures figures, const Measure measures[TABLE_MEASURES]);

/* Runs every search, and prints their table. */
void compare_searches(const Lesson *lesson, const Options *options);
