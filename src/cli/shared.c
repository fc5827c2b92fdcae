#include "cli/subcommands.h"

#include "formats/open.h"
#include "narrate/phrases.h"

#include <inttypes.h>
#include <stdio.h>

void report(const Diagnostic *error, Arena *arena) {
    fflush(stdout);
    fprintf(stderr, "%s\n", diagnostic_text(error, arena));
}

Lesson *import_lesson(const Options *options, const char *file, Import *import) {
    Diagnostic error;
    Lesson *lesson = lesson_import(file, options->import, import, &error);
    if (!lesson) {
        report(&error, options->arena);
        return NULL;
    }
    if (import->remark) {
        fprintf(stderr, "%s: %s\n", lesson->source, import->remark);
    }
    if (options->setup.separate) {
        lesson_set_merge(lesson, false);
    }
    return lesson;
}

Lesson *open_lesson(const Options *options, const char *file) {
    Import import;
    return import_lesson(options, file, &import);
}

static bool is_accepted(Plan plan, const Lesson *lesson) {
    if (plan.refusal) {
        fprintf(stderr, "%s: %s\n", lesson->source, plan.refusal);
    }
    return !plan.refusal;
}

bool plan_lesson(const Options *options, const Lesson *lesson, Plan *plan) {
    const Method *algorithm = options->setup.algorithm ? options->setup.algorithm : &AC3;
    *plan = plan_run(algorithm, &lesson->problem, options->setup.options, lesson->arena);
    return is_accepted(*plan, lesson);
}

bool can_show(const Options *options, const Lesson *lesson) {
    const Method *algorithm = options->setup.algorithm;
    RunOptions run = options->setup.options;
    if (!algorithm) {
        run = run.search ? run : lesson->teaching.options;
        algorithm = default_algorithm(lesson->teaching.algorithm, run);
    }
    Arena *scratch = arena_create();
    bool accepted = is_accepted(plan_run(algorithm, &lesson->problem, run, scratch), lesson);
    arena_destroy(scratch);
    return accepted;
}

Run run_plan(const Plan *plan, const Lesson *lesson, RunOptions options, Sink sink) {
    Run run = algorithm_run(plan->algorithm, plan->problem, options, sink, lesson->arena);
    if (run.too_wide) {
        fprintf(stderr, "%s: %s\n", lesson->source,
                refusal_of_width(plan->problem, run.too_wide, lesson->arena));
    } else if (run.status == STATUS_TOO_LARGE && run.depth == MAX_DEPTH) {
        fprintf(stderr, "%s: the search would go more than %s nodes deep; use fewer variables\n",
                lesson->source, phrase_number(lesson->arena, MAX_DEPTH));
    } else if (run.status == STATUS_TOO_LARGE && run.trail.count == MAX_CHANGES) {
        fprintf(stderr, "%s: the search would have more than %s changes to undo; use AC-3\n",
                lesson->source, phrase_number(lesson->arena, MAX_CHANGES));
    } else if (run.status == STATUS_TOO_LARGE) {
        fprintf(stderr, "%s: %s\n", lesson->source,
                refusal_of_supports(plan->algorithm, lesson->arena));
    }
    return run;
}

void dress_app(App *app, const Options *options) {
    if (options->theme != NONE) {
        app_perform(app, action(COMMAND_THEME, options->theme));
    }
    if (options->given & OPTIONS_OF_A_COMPARISON) {
        app_compare(app, options->lineup,
                    options->given & OPTION_GROWTH ? PAGE_GROWTH : PAGE_LANES);
    }
    if (options->present) {
        app_perform(app, action(COMMAND_PRESENT, 0));
    }
}

void print_encoding(const Plan *plan, Arena *arena) {
    if (plan->problem->hidden_count > 0) {
        printf(
            "%s needs binary constraints, so it runs on the hidden-variable encoding, with %s.\n",
            plan->algorithm->name,
            phrase_count(arena, plan->problem->hidden_count, "hidden variable"));
    }
}

void print_json_string(const char *text) {
    putchar('"');
    for (; *text; text++) {
        if ((unsigned char)*text < ' ') {
            printf("\\u%04x", (unsigned)*text);
        } else if (*text == '"' || *text == '\\') {
            printf("\\%c", *text);
        } else {
            putchar(*text);
        }
    }
    putchar('"');
}

void print_json_value(const Problem *problem, int x, int a) {
    Value value = problem->variables.items[x].values[a];
    if (value.is_number) {
        printf("%" PRId64, value.number);
    } else {
        print_json_string(value.text);
    }
}
