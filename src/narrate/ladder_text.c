#include "narrate/ladder_text.h"

#include "narrate/phrases.h"

#include <ctype.h>

enum { MAX_WORK_MILLIONS = MAX_LADDER_WORK / (1000 * 1000) };

const char *ladder_rung_title(Arena *arena, const Problem *problem, const Ladder *ladder,
                              RungKind kind) {
    static const char *const names[RUNG_COUNT] = {
        [RUNG_NODE] = "node", [RUNG_ARC] = "arc", [RUNG_PATH] = "path", [RUNG_GLOBAL] = "globally"};
    const char *name =
        kind == RUNG_ARC && problem->wide.count > 0 ? "generalised arc" : names[kind];
    const char *strongly = kind == RUNG_STRONG_K ? "strongly " : "";
    const char *level =
        name ? arena_printf(arena, "%s ", name) : arena_printf(arena, "%s%d-", strongly, ladder->k);
    Ruling ruling = ladder->rungs[kind].ruling;
    char *title = arena_printf(arena, "%s%sconsistent%s", ruling == RULING_NO ? "not " : "", level,
                               ruling == RULING_TOO_LARGE ? "?" : "");
    title[0] = (char)toupper((unsigned char)title[0]);
    return title;
}

static const char *meaning_of_k(Arena *arena, const Problem *problem, int k, bool strong) {
    if (k > problem->variables.count && !strong) {
        return arena_printf(arena, "With only %s, there is nothing to check.",
                            phrase_count(arena, problem->variables.count, "variable"));
    }
    k = min_int(k, problem->variables.count);
    if (k <= 1) {
        return "No domain is empty, and every value is consistent by itself.";
    }
    return arena_printf(arena, "Every consistent assignment of %s%s extends to any other.",
                        strong ? "up to " : "", phrase_count(arena, k - 1, "variable"));
}

static const char *meaning(Arena *arena, const Problem *problem, RungKind kind, int k) {
    switch (kind) {
    case RUNG_NODE:
        return "No value breaks a unary constraint.";
    case RUNG_ARC:
        return "Every value has the supports it needs.";
    case RUNG_PATH:
        return problem->wide.count > 0
                   ? "By the binary constraints, every consistent pair extends to any third "
                     "variable."
                   : "Every consistent pair of values extends to any third variable.";
    case RUNG_GLOBAL:
        return "Every consistent assignment extends to a solution.";
    default:
        return meaning_of_k(arena, problem, k, kind == RUNG_STRONG_K);
    }
}

/* "A = 1, B = 2 and C = 3", or "A = 1 and 2 more" */
static const char *name_values(Arena *arena, const Problem *problem, const IntArray *ids,
                               int shown) {
    TextArray names = {0};
    for (int i = 0; i < ids->count; i++) {
        int x = value_variable(problem, ids->items[i]);
        ARRAY_PUSH(arena, &names,
                   phrase_assignment(arena, problem, x, ids->items[i] - value_id(problem, x, 0)));
    }
    return phrase_first(arena, &names, shown);
}

static const char *name_rule(Arena *arena, const Problem *problem, const Rung *rung) {
    return phrase_constraint(arena, &problem->constraints.items[rung->constraint]);
}

static const char *counter_example(Arena *arena, const Problem *problem, const Rung *rung,
                                   int detail) {
    bool lacks_support = rung->flaw == FLAW_NO_SUPPORT;
    const char *values = name_values(arena, problem, &rung->assignment, lacks_support ? 1 : detail);
    if (rung->flaw == FLAW_BREAKS_UNARY) {
        return arena_printf(arena, "%s breaks %s.", values, name_rule(arena, problem, rung));
    }
    if (rung->variable == NONE) {
        return arena_printf(arena, "%s has no support under %s.", values,
                            name_rule(arena, problem, rung));
    }
    const char *stuck = variable_name(problem, rung->variable);
    if (lacks_support) {
        bool names_rule = rung->constraint != NONE && detail > 1;
        return arena_printf(arena, "%s has no support in %s%s%s.", values, stuck,
                            names_rule ? " under " : "",
                            names_rule ? name_rule(arena, problem, rung) : "");
    }
    return rung->assignment.count == 0
               ? arena_printf(arena, "%s has no values left.", stuck)
               : arena_printf(arena, "%s cannot be extended to %s.", values, stuck);
}

const char *ladder_rung_sentence(Arena *arena, const Problem *problem, const Ladder *ladder,
                                 RungKind kind, int detail) {
    const Rung *rung = &ladder->rungs[kind];
    if (rung->ruling == RULING_TOO_LARGE) {
        return arena_printf(arena, "Too large to decide within the work limit of %d million steps.",
                            MAX_WORK_MILLIONS);
    }
    return rung->ruling == RULING_YES ? meaning(arena, problem, kind, ladder->k)
                                      : counter_example(arena, problem, rung, detail);
}

const char *ladder_solution_title(const Ladder *ladder, bool after_choices) {
    static const char *const titles[] = {[RULING_YES] = "There is a solution",
                                         [RULING_NO] = "There is no solution",
                                         [RULING_TOO_LARGE] = "A solution? Too large to decide"};
    static const char *const qualified[] = {[RULING_YES] = "A solution fits the present choices",
                                            [RULING_NO] = "No solution fits the present choices",
                                            [RULING_TOO_LARGE] = "A solution from here? Undecided"};
    return (after_choices ? qualified : titles)[ladder->solvable];
}

static const char *so_many_are(Arena *arena, int count) {
    return arena_printf(arena, "%s %s", phrase_count(arena, count, "value"),
                        count == 1 ? "is" : "are");
}

const char *ladder_values_sentence(Arena *arena, const Ladder *ladder, bool after_choices) {
    int useless = ladder->in_no_solution.count;
    int undecided = ladder->undecided.count;
    const char *solution = after_choices ? "such solution" : "solution";
    if (useless > 0 && undecided > 0) {
        return arena_printf(arena, "%s undecided, and %s in no %s:", so_many_are(arena, undecided),
                            phrase_number(arena, useless), solution);
    }
    if (useless > 0) {
        return arena_printf(arena, "%s left, yet in no %s:", so_many_are(arena, useless), solution);
    }
    if (undecided > 0) {
        return arena_printf(arena, "%s undecided in %d million steps.",
                            so_many_are(arena, undecided), MAX_WORK_MILLIONS);
    }
    return ladder->solvable == RULING_YES ? "Every value that is left is in some solution."
                                          : "No values are left.";
}
