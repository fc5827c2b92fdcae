#include "csp/domains.h"

#include <assert.h>

Domains domains_create(Arena *arena, const Problem *problem) {
    Domains domains = {problem, ARENA_NEW(arena, bool, problem->value_count),
                       ARENA_NEW(arena, int, problem->variables.count)};
    for (int x = 0; x < problem->variables.count; x++) {
        domains.size[x] = domain_size(problem, x);
    }
    return domains;
}

void domains_remove(Domains *domains, int x, int a) {
    assert(domains_have(domains, x, a));
    domains->removed[value_id(domains->problem, x, a)] = true;
    domains->size[x]--;
}

IntArray domains_list(const Domains *domains, int x, Arena *arena) {
    IntArray values = {0};
    FOR_EACH_VALUE (a, domains, x) {
        ARRAY_PUSH(arena, &values, a);
    }
    return values;
}

bool domains_all_single(const Domains *domains) {
    for (int x = 0; x < domains->problem->variables.count; x++) {
        if (domains->size[x] != 1) {
            return false;
        }
    }
    return true;
}
