#include "engine/plan.h"

#include "base/utf8.h"
#include "csp/encoding.h"
#include "engine/forecast.h"

static bool suits_pc2(const Problem *problem) {
    int64_t pairs = 0;
    for (int x = 0; x < problem->variables.count; x++) {
        pairs += (int64_t)problem->variables.items[x].first_value * domain_size(problem, x);
    }
    return problem->variables.count <= MAX_PC2_VARIABLES && pairs <= MAX_PC2_PAIRS;
}

const char *refusal_to_search(const Algorithm *algorithm, RunOptions options, Arena *arena) {
    if (algorithm->resume || (options.search == SEARCH_NONE && options.decision_count == 0)) {
        return NULL;
    }
    return arena_printf(arena, "%s does not go with search; use AC-3", algorithm->name);
}

/* By its label or formula if that is short, and else by its variables. */
static const char *name_culprit(const Problem *problem, const Constraint *culprit, Arena *arena) {
    enum { LONGEST_NAME = 40 };
    const char *name = culprit->label ? culprit->label : culprit->text;
    if ((culprit->label || culprit->formula) && utf8_length(name) <= LONGEST_NAME) {
        return arena_printf(arena, "“%s”", name);
    }
    return arena_printf(arena, "the constraint on %s, %s and %d more",
                        variable_name(problem, culprit->scope[0]),
                        variable_name(problem, culprit->scope[1]), culprit->arity - 2);
}

static const char *tell_excess(Encoding encoding, Arena *arena) {
    enum { THOUSAND = 1000, MILLION = THOUSAND * THOUSAND };
    if (encoding.combinations == 0) {
        return arena_printf(arena, "more tuples to keep than the limit of %d thousand",
                            MAX_TUPLES_ENCODED / THOUSAND);
    }
    return arena_printf(arena, "%.7g million combinations to try, and the limit is %d million",
                        (double)encoding.combinations / MILLION, MAX_TUPLES_TRIED / MILLION);
}

static Plan plan_encoded(const Algorithm *algorithm, const Problem *problem, Arena *arena) {
    bool paths = algorithm->agenda == AGENDA_PATHS;
    Encoding encoding = encode_hidden(problem, problem->merged || paths, arena);
    Problem *encoded = encoding.problem;
    if (!encoded) {
        return (Plan){
            problem, algorithm,
            arena_printf(arena,
                         "%s needs binary constraints, but with %s there are %s. The "
                         "hidden-variable encoding would be too large; use AC-3, which needs none",
                         algorithm->name, name_culprit(problem, encoding.culprit, arena),
                         tell_excess(encoding, arena))};
    }
    if (paths && !suits_pc2(encoded)) {
        return (Plan){
            problem, algorithm,
            arena_printf(arena,
                         "%s keeps a table for every two variables, which is too much past %d "
                         "variables or 5 million pairs of values; use AC-3",
                         algorithm->name, MAX_PC2_VARIABLES)};
    }
    if (paths) {
        problem_complete(encoded, arena);
    }
    return (Plan){encoded, algorithm, NULL};
}

const char *refusal_of_supports(const Algorithm *algorithm, Arena *arena) {
    enum { MILLION = 1000 * 1000 };
    return arena_printf(arena, "%s would store more than %d million supports; use %s",
                        algorithm->name, MAX_STORED_SUPPORTS / MILLION,
                        algorithm->memory == MEMORY_COUNTERS
                            ? "AC-3, or AC-6, which stores only one for each value on each arc"
                            : "AC-3, which stores none");
}

const char *refusal_of_width(const Problem *problem, const Constraint *formula, Arena *arena) {
    return arena_printf(arena,
                        "%s has too many combinations to try; split it into smaller formulas, with "
                        "a new variable for each partial result",
                        name_culprit(problem, formula, arena));
}

static bool has_room_for_supports(Plan plan) {
    if (plan.algorithm->memory == MEMORY_NONE) {
        return true;
    }
    return plan.problem->slot_count <= MAX_STORED_SUPPORTS &&
           !(plan.algorithm->memory == MEMORY_COUNTERS && foresees_too_many_supports(plan.problem));
}

Plan plan_run(const Algorithm *algorithm, const Problem *problem, RunOptions options,
              Arena *arena) {
    Plan plan = {problem, algorithm, refusal_to_search(algorithm, options, arena)};
    bool needs_encoding = algorithm->binary_only && problem->wide.count > 0;
    if (!plan.refusal && (needs_encoding || algorithm->agenda == AGENDA_PATHS)) {
        plan = maintains_consistency(options) ? plan_encoded(algorithm, problem, arena)
                                              : (Plan){problem, &AC3, NULL};
    }
    if (!plan.refusal && uses_algorithm(options) && !has_room_for_supports(plan)) {
        return (Plan){problem, algorithm, refusal_of_supports(algorithm, arena)};
    }
    return plan;
}
