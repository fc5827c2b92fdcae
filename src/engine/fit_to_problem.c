#include "engine/fit_to_problem.h"

#include "base/utf8.h"
#include "csp/hidden_encoding.h"
#include "engine/arc/support_lists.h"
#include "engine/path/complete_graph.h"

enum { THOUSAND = 1000, MILLION = THOUSAND * THOUSAND };

const Method *default_algorithm(const Method *of_lesson, RunOptions options) {
    return of_lesson && (of_lesson->resume || !options.search) ? of_lesson : &AC3;
}

const char *refusal_to_search(const Method *algorithm, RunOptions options, Arena *arena) {
    if (algorithm->resume || (!options.search && options.decision_count == 0)) {
        return NULL;
    }
    return arena_printf(arena, "%s does not go with search; use AC-3", algorithm->name);
}

/* Names a constraint by its label or formula if that is short, and else by its variables. */
static const char *name_culprit(const Problem *problem, const Constraint *culprit, Arena *arena) {
    enum { MAX_NAME_LENGTH = 40 };
    const char *name = culprit->label ? culprit->label : culprit->text;
    if ((culprit->label || culprit->formula) && utf8_length(name) <= MAX_NAME_LENGTH) {
        return arena_printf(arena, "“%s”", name);
    }
    return arena_printf(arena, "the constraint on %s, %s and %d more",
                        variable_name(problem, culprit->scope[0]),
                        variable_name(problem, culprit->scope[1]), culprit->arity - 2);
}

static const char *tell_excess(Encoding encoding, Arena *arena) {

    if (encoding.combinations == 0) {
        return arena_printf(arena, "more tuples to keep than the limit of %d thousand",
                            MAX_TUPLES_ENCODED / THOUSAND);
    }
    return arena_printf(arena, "%.7g million combinations to try, and the limit is %d million",
                        (double)encoding.combinations / MILLION, MAX_TUPLES_TRIED / MILLION);
}

static Plan plan_encoded(const Method *algorithm, const Problem *problem, Arena *arena) {
    bool paths = strikes_pairs(algorithm);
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
    const char *refusal = paths ? complete_graph(algorithm, encoded, arena) : NULL;
    return (Plan){refusal ? problem : encoded, algorithm, refusal};
}

const char *refusal_of_supports(const Method *algorithm, Arena *arena) {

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

Plan plan_run(const Method *algorithm, const Problem *problem, RunOptions options, Arena *arena) {
    Plan plan = {problem, algorithm, refusal_to_search(algorithm, options, arena)};
    bool needs_encoding = algorithm->binary_only && problem->wide.count > 0;
    if (!plan.refusal && (needs_encoding || strikes_pairs(algorithm))) {
        plan = maintains_consistency(options) ? plan_encoded(algorithm, problem, arena)
                                              : (Plan){problem, &AC3, NULL};
    }
    if (!plan.refusal && uses_algorithm(options) && !has_room_for_supports(plan)) {
        return (Plan){problem, algorithm, refusal_of_supports(algorithm, arena)};
    }
    return plan;
}
