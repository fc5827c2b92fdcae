/* The subcommands, one to a file, and what they share. Each frees what it makes. */
#pragma once

#include "cli/options.h"
#include "engine/plan.h"

ExitStatus command_window(const Options *options);
ExitStatus command_run(const Options *options);
ExitStatus command_solve(const Options *options);
ExitStatus command_trace(const Options *options);
ExitStatus command_check(const Options *options);
ExitStatus command_compare(const Options *options);
ExitStatus command_convert(const Options *options);
ExitStatus command_grade(const Options *options);
ExitStatus command_exercise(const Options *options);
ExitStatus command_export(const Options *options);

/* Opens a lesson, with its edges as the options ask. A fault is reported, and gives NULL. */
Lesson *open_lesson(const Options *options, const char *file);
Lesson *import_lesson(const Options *options, const char *file, Import *import);
void report(const Diagnostic *error, Arena *arena);

/* Plans a run of the chosen algorithm, AC-3 if none was. A refusal is reported, and gives false. */
bool plan_lesson(const Options *options, const Lesson *lesson, Plan *plan);

/* Likewise for the run that the window starts with, where the lesson may choose the algorithm. */
bool can_show(const Options *options, const Lesson *lesson);

/* A run that is too large is reported. */
Run run_plan(const Plan *plan, const Lesson *lesson, RunOptions options, Sink sink);

/* Applies the options that are about the screen. */
void dress_app(App *app, const Options *options);

/* A line to say that the plan has hidden variables, if it has. */
void print_encoding(const Plan *plan, Arena *arena);

void print_json_string(const char *text);
void print_json_value(const Problem *problem, int x, int a);
