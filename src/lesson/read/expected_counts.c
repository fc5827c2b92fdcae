/* Reads the counts of "expect": one number for all of a block's runs, or one for each algorithm or
 * search method. */
#include "lesson/read/notes_and_claims.h"

#include "base/string_builder.h"

#include <strings.h>

static bool read_number(const ExpectBlock *block, const Json *json, Claim claim,
                        const char *example) {
    if (text_to_integer(tidy_text(block->reader, json), &claim.count) != NUMERAL_INTEGER ||
        claim.count < 0) {
        return fail_at(block->reader, json, "this is not a count; write a whole number, like %s",
                       example);
    }
    /* One number of checks for every algorithm is a number of pairs, which AC-3bit does not count.
     */
    if ((claim.kind == CLAIM_CHECKS || claim.kind == CLAIM_REPEATED_CHECKS) &&
        has_all_algorithms(claim.runs.algorithms)) {
        claim.runs.algorithms &= ~algorithm_bit(&AC3BIT);
    }
    add_claim(block, json, claim);
    return true;
}

/* A count that must be 0 in these runs was meant for others. */
static bool check_counted(const ExpectBlock *block, const Json *json, const Claim *claim) {
    const Reader *reader = block->reader;
    if (claim->kind == CLAIM_NODES && searches_have(&claim->runs.searches, (RunOptions){0})) {
        return fail_at(reader, json,
                       "only a search has nodes; name one, like \"nodes\": {\"fc\": 16}");
    }
    MethodList algorithms = algorithms_in(claim->runs.algorithms);
    return claim->kind != CLAIM_STRUCK_PAIRS ||
           (algorithms.count == 1 && strikes_pairs(algorithms.items[0])) ||
           fail_at(reader, json,
                   "only PC-2 strikes out pairs; write \"struck_pairs\": {\"pc2\": 4}");
}

static RunSet with_algorithm(const ExpectBlock *block, const Method *algorithm) {
    RunSet runs = block->runs;
    bool used = algorithm->resume != NULL;
    for (int i = 0; i < runs.searches.count; i++) {
        used = used && uses_algorithm(runs.searches.items[i]);
    }
    runs = used ? runs : block->propagated;
    runs.algorithms = algorithm_bit(algorithm);
    return runs;
}

static RunSet with_search(const ExpectBlock *block, const Method *method) {
    AlgorithmSet named = block->runs.algorithms & arc_algorithms();
    RunSet runs = {.merge = block->runs.merge, .algorithms = named != 0 ? named : arc_algorithms()};
    for (int i = 0; i < block->runs.searches.count; i++) {
        RunOptions options = block->runs.searches.items[i];
        options.search = method;
        ARRAY_PUSH(block->reader->arena, &runs.searches, options);
    }
    return runs;
}

/* Returns NULL on a fault. */
static const Method *read_method_name(const Reader *reader, const Json *key) {
    const char *text = tidy_text(reader, key);
    Builder ids = {.arena = reader->scratch};
    for (int id = 0; id < METHOD_COUNT; id++) {
        builder_printf(&ids, "%s%s", id == 0 ? "" : ", ", METHODS[id]->id);
        if (METHODS[id] == algorithm_find(text) || strcasecmp(text, METHODS[id]->id) == 0) {
            return METHODS[id];
        }
    }
    fail_at(reader, key, "unknown algorithm or search '%s'; use one of %s", brief(reader, text),
            builder_text(&ids));
    return NULL;
}

static bool read_named_count(const ExpectBlock *block, const Json *member, ClaimKind kind,
                             bool *seen) {
    const Method *method = read_method_name(block->reader, member->key);
    if (!method) {
        return false;
    }
    if (seen[method_id(method)]) {
        return fail_at(block->reader, member->key, "%s is here twice; remove one",
                       is_search(method) ? method->id : method->name);
    }
    seen[method_id(method)] = true;
    Claim claim = {.kind = kind,
                   .runs = (is_search(method) ? with_search : with_algorithm)(block, method)};
    return check_counted(block, member->key, &claim) && read_number(block, member, claim, "36");
}

bool read_counts(const ExpectBlock *block, const Json *json, ClaimKind kind) {
    if (!json) {
        return true;
    }
    if (json->kind != JSON_OBJECT) {
        Claim claim = {.kind = kind, .runs = block->runs};
        return check_counted(block, json, &claim) &&
               read_number(block, json, claim, "36 for every algorithm or {\"ac3\": 36} for one");
    }
    bool seen[METHOD_COUNT] = {false};
    for (const Json *member = json->first; member; member = member->next) {
        if (!read_named_count(block, member, kind, seen)) {
            return false;
        }
    }
    return true;
}

/* Every search finds the same solutions, so one quick search counts them. */
bool read_solution_count(const ExpectBlock *block, const Json *json) {
    if (!json) {
        return true;
    }
    RunOptions counting = {.search = &MAC, .variable_order = VARIABLE_MRV, .all_solutions = true};
    RunSet runs = {.merge = block->runs.merge,
                   .algorithms = algorithm_bit(&AC3),
                   .searches = only_search(block->reader->arena, counting)};
    return read_number(block, json, (Claim){.kind = CLAIM_SOLUTION_COUNT, .runs = runs}, "2");
}
