/* The subcommands, one to a file, and what they share. Each frees what it makes. */
#pragma once

#include "cli/options.h"
#include "engine/fit_to_problem.h"
#include "narrate/phrases.h"

typedef ExitStatus CommandFunction(const Options *options);
CommandFunction command_window, command_run, command_solve, command_trace, command_check,
    command_compare, command_convert, command_grade, command_exercise, command_export;

/* Opens a lesson, with its edges as the options ask. A fault is reported, and gives NULL. */
Lesson *open_lesson(const Options *options, const char *file);
Lesson *import_lesson(const Options *options, const char *file, Import *import);
void report(const Diagnostic *error, Arena *arena);

/* Prints a message about the lesson on standard error, unless the message is NULL. */
void report_on(const Lesson *lesson, const char *message);

/* Opens the file, plans a run of the chosen algorithm or AC-3, and has `print` carry it out. */
typedef Status RunPrinter(const Options *options, const Lesson *lesson, const Plan *plan);
ExitStatus with_planned_run(const Options *options, RunPrinter *print);
/* Whether the run that the window starts with can be made. A refusal is reported. */
bool can_show(const Options *options, const Lesson *lesson);

/* Runs a plan, and reports a run that is too large. */
Run run_plan(const Plan *plan, const Lesson *lesson, RunOptions options, Sink sink);

/* Applies the options that are about the screen. */
void set_up_screen(App *app, const Options *options);

/* Prints a line to say that the plan has hidden variables, if it has. */
void print_encoding(const Plan *plan, Arena *arena);

/* Quotes one cell of a CSV file. If a spreadsheet might take the text for a formula, a number, a
 * date or a truth value, an apostrophe goes before it. */
const char *csv_text(const char *text, Arena *arena);

void print_json_string(const char *text); /* NULL is printed as null. */
void print_json_key(const Problem *problem, int x, bool is_first);
void print_json_value(const Problem *problem, int x, int a);
