/* The values that each variable has left. They belong to the arena they were created in. */
#pragma once

#include "base/number.h"
#include "csp/problem.h"

typedef struct {
    const Problem *problem;
    bool *removed; /* By value_id. */
    int *size;     /* By variable. */
} Domains;

/* Each variable starts with all its values. */
Domains domains_create(Arena *arena, const Problem *problem);

void domains_remove(Domains *domains, int x, int a);

static inline bool domains_have(const Domains *domains, int x, int a) {
    return !domains->removed[value_id(domains->problem, x, a)];
}

/* The first value that x has left after `a`, in file order, or NONE. */
static inline int domains_next(const Domains *domains, int x, int a) {
    for (a++; a < domain_size(domains->problem, x); a++) {
        if (domains_have(domains, x, a)) {
            return a;
        }
    }
    return NONE;
}

/* Runs the statement after it once for each value `a` that x has left. */
#define FOR_EACH_VALUE(a, domains, x)                                                              \
    for (int(a) = domains_next(domains, x, NONE); (a) != NONE; (a) = domains_next(domains, x, a))

/* The values that x has left. */
IntArray domains_list(const Domains *domains, int x, Arena *arena);

bool domains_all_single(const Domains *domains);
