/* The counts of "expect": one number for all of a block's runs, or one for each algorithm or
 * search method. */
#include "lesson/expectation.h"

#include "base/spelling.h"
#include "base/text.h"

#include <strings.h>

static bool read_number(const Block *block, const Json *json, Claim claim, const char *example) {
    if (text_to_integer(tidy_text(block->reader, json), &claim.count) != NUMERAL_INTEGER ||
        claim.count < 0) {
        return source_fail(&block->reader->source, json->offset,
                           "this is not a count; write a whole number, like %s", example);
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
static bool check_counted(const Block *block, const Json *json, const Claim *claim) {
    const Source *source = &block->reader->source;
    if (claim->kind == CLAIM_NODES && searches_have(&claim->runs.searches, (RunOptions){0})) {
        return source_fail(source, json->offset,
                           "only a search has nodes; name one, like \"nodes\": {\"fc\": 16}");
    }
    return claim->kind != CLAIM_STRUCK_PAIRS || claim->runs.algorithms == PC2_ALONE ||
           source_fail(source, json->offset,
                       "only PC-2 strikes out pairs; write \"struck_pairs\": {\"pc2\": 4}");
}

static RunSet with_algorithm(const Block *block, const Algorithm *algorithm) {
    RunSet runs = block->runs;
    bool used = algorithm != &PC2;
    for (int i = 0; i < runs.searches.count; i++) {
        used = used && uses_algorithm(runs.searches.items[i]);
    }
    runs = used ? runs : block->propagated;
    runs.algorithms = algorithm_bit(algorithm);
    return runs;
}

static RunSet with_method(const Block *block, SearchKind method) {
    RunSet runs = {.merge = block->runs.merge,
                   .algorithms = block->runs.algorithms == PC2_ALONE
                                     ? ARC_ALGORITHMS
                                     : block->runs.algorithms & ARC_ALGORITHMS};
    for (int i = 0; i < block->runs.searches.count; i++) {
        RunOptions options = block->runs.searches.items[i];
        options.search = method;
        ARRAY_PUSH(block->reader->arena, &runs.searches, options);
    }
    return runs;
}

/* The names that a count can have: the algorithms by their index, and then the methods. */
enum { FIRST_METHOD = ALGORITHM_COUNT + 1, NAME_COUNT = FIRST_METHOD + SEARCH_COUNT - SEARCH_BT };

static SearchKind method_at(int name) {
    return (SearchKind)(SEARCH_BT + name - FIRST_METHOD);
}

static int read_count_name(const Reader *reader, const Json *key) {
    const char *text = tidy_text(reader, key);
    if (algorithm_find(text)) {
        return algorithm_index(algorithm_find(text));
    }
    const char *names[NAME_COUNT];
    for (int i = 0; i < NAME_COUNT; i++) {
        names[i] = i < FIRST_METHOD ? algorithm_at(i)->id : method_word(method_at(i));
        if (strcasecmp(text, names[i]) == 0) {
            return i;
        }
    }
    source_fail(&reader->source, key->offset, "unknown algorithm or search '%s'; %s",
                brief(reader, text), spelling_advice(reader->scratch, "", names, NAME_COUNT));
    return NONE;
}

static bool read_named_count(const Block *block, const Json *member, ClaimKind kind, bool *seen) {
    int name = read_count_name(block->reader, member->key);
    if (name == NONE) {
        return false;
    }
    if (seen[name]) {
        return source_fail(
            &block->reader->source, member->key->offset, "%s is here twice; remove one",
            name < FIRST_METHOD ? algorithm_at(name)->name : method_word(method_at(name)));
    }
    seen[name] = true;
    Claim claim = {.kind = kind,
                   .runs = name < FIRST_METHOD ? with_algorithm(block, algorithm_at(name))
                                               : with_method(block, method_at(name))};
    return check_counted(block, member->key, &claim) && read_number(block, member, claim, "36");
}

bool read_counts(const Block *block, const Json *json, ClaimKind kind) {
    if (!json) {
        return true;
    }
    if (json->kind != JSON_OBJECT) {
        Claim claim = {.kind = kind, .runs = block->runs};
        return check_counted(block, json, &claim) &&
               read_number(block, json, claim, "36 for every algorithm or {\"ac3\": 36} for one");
    }
    bool seen[NAME_COUNT] = {false};
    for (const Json *member = json->first; member; member = member->next) {
        if (!read_named_count(block, member, kind, seen)) {
            return false;
        }
    }
    return true;
}

/* Every search finds the same solutions, so one quick search counts them. */
bool read_solution_count(const Block *block, const Json *json) {
    if (!json) {
        return true;
    }
    RunOptions census = {
        .search = SEARCH_MAC, .variable_order = VARIABLE_MRV, .all_solutions = true};
    RunSet runs = {.merge = block->runs.merge,
                   .algorithms = algorithm_bit(&AC3),
                   .searches = only_search(block->reader->arena, census)};
    return read_number(block, json, (Claim){.kind = CLAIM_SOLUTION_COUNT, .runs = runs}, "2");
}
