/* arcstep run: the domains that are left, and the work that it took. */
#include "cli/subcommands.h"

#include "base/string_builder.h"
#include "base/utf8.h"
#include "narrate/families.h"

#include <inttypes.h>

/* A hidden variable runs out when no tuple agrees with any value left to one of its variables.
 * That one is shown empty, as it is where there is no encoding. */
static void reveal_wipeout(Run *run) {
    for (int hidden = visible_count(run->problem); hidden < run->problem->variables.count;
         hidden++) {
        if (run->domains.size[hidden] == 0) {
            int y = run->problem->arcs.items[run->culprit].y;
            FOR_EACH_VALUE (b, &run->domains, y) {
                domains_remove(&run->domains, y, b);
            }
        }
    }
}

static void print_json(const Run *run, const Plan *plan) {
    printf("{\"status\": \"%s\", \"domains\": {",
           run->status == STATUS_WIPEOUT ? "wipeout" : "consistent");
    for (int x = 0; x < visible_count(run->problem); x++) {
        print_json_key(run->problem, x, x == 0);
        putchar('[');
        const char *separator = "";
        FOR_EACH_VALUE (a, &run->domains, x) {
            fputs(separator, stdout);
            print_json_value(run->problem, x, a);
            separator = ", ";
        }
        putchar(']');
    }
    printf("}, \"counts\": {\"checks\": %" PRId64 ", \"revisions\": %" PRId64
           ", \"removals\": %" PRId64,
           run->counts.checks, run->counts.revisions, run->counts.removals);
    if (strikes_pairs(plan->algorithm)) {
        printf(", \"struck_pairs\": %" PRId64, run->counts.struck_pairs);
    }
    putchar('}');
    if (run->problem->hidden_count > 0) {
        printf(", \"hidden_variables\": %d", run->problem->hidden_count);
    }
    /* Scripts take "consistent" to mean arc consistent at least, so a weaker level is named. */
    const VerdictWording *verdict = verdict_wording(plan->algorithm);
    if (!verdict->implies_arc_consistency) {
        printf(", \"establishes\": \"%s\"", verdict->id);
    }
    puts("}");
}

static const char *verdict(const Run *run, const Plan *plan) {
    for (int x = 0; x < visible_count(run->problem); x++) {
        if (run->domains.size[x] == 0) {
            return arena_printf(run->arena,
                                "wipe-out. %s has no values left, so there is no solution.",
                                variable_name(run->problem, x));
        }
    }
    if (domains_all_single(&run->domains)) {
        return "solved. Each variable has one value left.";
    }
    return arena_printf(run->arena, "%s, but not solved. Search is still needed.",
                        verdict_wording(plan->algorithm)->adjective);
}

static void print_domains(const Run *run) {
    const Problem *problem = run->problem;
    int widest = 0;
    for (int x = 0; x < visible_count(problem); x++) {
        widest = max_int(widest, utf8_length(variable_name(problem, x)));
    }
    for (int x = 0; x < visible_count(problem); x++) {
        Arena *scratch = arena_create();
        IntArray left = domains_list(&run->domains, x, scratch);
        printf("  %s%*s = %s\n", variable_name(problem, x),
               widest - utf8_length(variable_name(problem, x)), "",
               phrase_set(scratch, problem, x, &left));
        arena_destroy(scratch);
    }
}

/* Lists the first few of the edge's pairs that are struck out, of values that are left. NULL if
 * none. */
static const char *struck_pairs(const Run *run, int edge, Arena *arena) {
    enum { MAX_LISTED = 6 };
    const Variable *variables = run->problem->variables.items;
    Edge ends = run->problem->edges.items[edge];
    Builder pairs = {.arena = arena};
    int count = 0;
    FOR_EACH_VALUE (a, &run->domains, ends.x) {
        FOR_EACH_VALUE (b, &run->domains, ends.y) {
            if (run->struck[pair_id(run->problem, 2 * edge, a, b)] && count++ < MAX_LISTED) {
                builder_printf(&pairs, " (%s, %s)", variables[ends.x].values[a].text,
                               variables[ends.y].values[b].text);
            }
        }
    }
    if (count > MAX_LISTED) {
        builder_printf(&pairs, " and %s more", phrase_number(arena, count - MAX_LISTED));
    }
    return count > 0 ? builder_text(&pairs) : NULL;
}

/* Prints the pairs on the edges that the problem has, or else on those that it only implies. */
static void print_struck_pairs(const Run *run, bool implied, const char *heading) {
    const Problem *problem = run->problem;
    for (int edge = 0; edge < problem->edges.count; edge++) {
        Edge ends = problem->edges.items[edge];
        bool wanted = (ends.constraints.count == 0) == implied &&
                      max_int(ends.x, ends.y) < visible_count(problem);
        const char *pairs = wanted ? struck_pairs(run, edge, run->arena) : NULL;
        if (pairs) {
            printf("%s  (%s, %s) is not%s\n", heading, variable_name(problem, ends.x),
                   variable_name(problem, ends.y), pairs);
            heading = "";
        }
    }
}

static void print_readable(const Run *run, const Lesson *lesson, const Plan *plan) {
    printf("%s\n", lesson->title);
    print_encoding(plan, run->arena);
    printf("%s: %s\n\n", plan->algorithm->name, verdict(run, plan));
    print_domains(run);
    if (run->struck && run->status == STATUS_CONSISTENT) {
        print_struck_pairs(run, false, "\nPairs struck out of the constraints:\n");
        print_struck_pairs(run, true, "\nImplied constraints:\n");
    }
    printf("\n%s, %s, %s removed", phrase_count(run->arena, run->counts.checks, "check"),
           phrase_count(run->arena, run->counts.revisions, "revision"),
           phrase_count(run->arena, run->counts.removals, "value"));
    if (strikes_pairs(plan->algorithm)) {
        printf(", %s struck out", phrase_count(run->arena, run->counts.struck_pairs, "pair"));
    }
    puts(run->problem->hidden_count > 0 ? ", counting those of hidden variables" : "");
}

static Status run_and_print(const Options *options, const Lesson *lesson, const Plan *plan) {
    RunOptions how = options->setup.options;
    how.mute_checks = true;
    Run run = run_plan(plan, lesson, how, (Sink){0});
    if (run.status == STATUS_TOO_LARGE) {
        return run.status;
    }
    reveal_wipeout(&run);
    if (options->json) {
        print_json(&run, plan);
    } else {
        print_readable(&run, lesson, plan);
    }
    return run.status;
}

ExitStatus command_run(const Options *options) {
    return with_planned_run(options, run_and_print);
}
