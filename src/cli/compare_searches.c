/* arcstep compare, with a search flag: the work of every search on one lesson. */
#include "cli/compare_table.h"

#include "cli/watch.h"
#include "engine/search/heuristics.h"
#include "narrate/phrases.h"

#include <stdio.h>

/* In events, for each search. Backtracking might otherwise take years. */
enum { MAX_SEARCH_EVENTS = 20 * 1000 * 1000 };

static bool is_partial(const Measurement *row) {
    return row->status != STATUS_CONSISTENT && row->status != STATUS_WIPEOUT;
}

static Measurement measure_entry(Entrant entrant, const Problem *problem, RunOptions shared,
                                 Watch *watch) {
    RunOptions options = entrant_options(entrant, shared);
    options.should_stop = watch_should_stop;
    options.context = watch;
    return measure_search(&AC3, problem, options, MAX_SEARCH_EVENTS);
}

static const char *status_of(const Measurement *row) {
    if (is_partial(row)) {
        return "partial";
    }
    return row->status == STATUS_CONSISTENT ? "solved" : "no_solution";
}

static void print_json_heading(const Lesson *lesson, RunOptions options) {
    print_json_problem(lesson, options);
    printf(", \"var\": \"%s\", \"val\": \"%s\", \"all\": %s},\n \"searches\": [\n",
           variable_order_name(options.variable_order), value_order_name(options.value_order),
           options.all_solutions ? "true" : "false");
}

static void print_json_rows(const Measurement *rows, Arena *arena) {
    EntrantList searches = search_entrants();
    for (int i = 0; i < searches.count; i++) {
        printf("  {\"id\": \"%s\", \"name\": \"%s\", \"status\": \"%s\", \"counts\": ",
               entrant_id(searches.items[i], arena), entrant_name(searches.items[i], arena),
               status_of(&rows[i]));
        print_json_figures(rows[i].figures, SEARCH_MEASURES);
        puts(i + 1 < searches.count ? "}," : "}]}");
    }
}

static Column figures_of(Measure measure, const Measurement *rows, Arena *arena) {
    EntrantList searches = search_entrants();
    Column column = {{MEASURES[measure].name}, false};
    for (int i = 0; i < searches.count; i++) {
        column.cells[1 + i] = phrase_number(arena, rows[i].figures.of[measure]);
    }
    return column;
}

static Columns tabulate(const Measurement *rows, Arena *arena) {
    EntrantList searches = search_entrants();
    Column ids = {{""}, true};
    Column names = {{""}, true};
    Column results = {{"Result"}, false};
    for (int i = 0; i < searches.count; i++) {
        ids.cells[1 + i] = entrant_id(searches.items[i], arena);
        names.cells[1 + i] = entrant_name(searches.items[i], arena);
        results.cells[1 + i] = is_partial(&rows[i]) ? "partial" : "finished";
    }
    Columns columns = {0};
    ARRAY_PUSH(arena, &columns, ids);
    ARRAY_PUSH(arena, &columns, names);
    for (int i = 0; i < TABLE_MEASURES; i++) {
        ARRAY_PUSH(arena, &columns, figures_of(SEARCH_MEASURES[i], rows, arena));
    }
    ARRAY_PUSH(arena, &columns, results);
    return columns;
}

static void print_heading(const Lesson *lesson, RunOptions options, Arena *arena) {
    print_problem(lesson, arena);
    printf("%s; variable order %s, value order %s; arc consistency by AC-3\n\n",
           options.all_solutions ? "All solutions" : "First solution",
           variable_order_name(options.variable_order), value_order_name(options.value_order));
}

static void print_rows(const Measurement *rows, Stop stop, Arena *arena) {
    EntrantList searches = search_entrants();
    Columns columns = tabulate(rows, arena);
    print_columns(&columns, searches.count);
    TextArray partial = {0};
    for (int i = 0; i < searches.count; i++) {
        if (is_partial(&rows[i])) {
            ARRAY_PUSH(arena, &partial, entrant_id(searches.items[i], arena));
        }
    }
    if (partial.count > 0 && stop == STOP_INTERRUPT) {
        printf("\nInterrupted, so the figures are partial: %s.\n", phrase_list(arena, &partial));
    } else if (partial.count > 0) {
        printf("\nStopped at a limit on work, so the figures are partial: %s.\nTo go further, use "
               "arcstep solve.\n",
               phrase_list(arena, &partial));
    }
}

void compare_searches(const Lesson *lesson, const Options *options) {
    EntrantList searches = search_entrants();
    Watch watch = watch_start(0, 0);
    if (options->json) {
        print_json_heading(lesson, options->setup.options);
    } else {
        print_heading(lesson, options->setup.options, options->arena);
    }
    Measurement rows[MAX_TABLE_ROWS];
    for (int i = 0; i < searches.count; i++) {
        rows[i] =
            measure_entry(searches.items[i], &lesson->problem, options->setup.options, &watch);
    }
    if (options->json) {
        print_json_rows(rows, options->arena);
    } else {
        print_rows(rows, watch.stop, options->arena);
    }
}
