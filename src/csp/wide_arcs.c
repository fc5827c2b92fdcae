#include "csp/wide_arcs.h"

int wide_constraint_index(const Problem *problem, int arc) {
    return problem->wide.items[problem->arcs.items[arc].relation - problem->edges.count];
}

const Constraint *wide_constraint(const Problem *problem, int arc) {
    return &problem->constraints.items[wide_constraint_index(problem, arc)];
}

int candidate_count(const Problem *problem, int arc) {
    Arc ends = problem->arcs.items[arc];
    if (ends.y != NONE) {
        return domain_size(problem, ends.y);
    }
    const Constraint *constraint = wide_constraint(problem, arc);
    return (int)(tuple_count(problem->variables.items, constraint->scope, constraint->arity) /
                 domain_size(problem, ends.x));
}

void wide_tuple(const Problem *problem, int arc, int a, int b, int *tuple) {
    const Constraint *constraint = wide_constraint(problem, arc);
    for (int i = constraint->arity - 1; i >= 0; i--) {
        if (constraint->scope[i] == problem->arcs.items[arc].x) {
            tuple[i] = a;
        } else {
            tuple[i] = b % domain_size(problem, constraint->scope[i]);
            b /= domain_size(problem, constraint->scope[i]);
        }
    }
}

int wide_next_tuple(const Domains *domains, int arc, int after) {
    const Problem *problem = domains->problem;
    const Constraint *constraint = wide_constraint(problem, arc);
    int number = 0;
    int weight = 1;
    bool carry = after != NONE;
    for (int i = constraint->arity - 1; i >= 0; i--) {
        int y = constraint->scope[i];
        if (y == problem->arcs.items[arc].x) {
            continue;
        }
        int digit = after == NONE ? NONE : after / weight % domain_size(problem, y);
        if (carry) {
            digit = domains_next(domains, y, digit);
            carry = digit == NONE;
        }
        digit = digit == NONE ? domains_next(domains, y, NONE) : digit;
        if (digit == NONE) {
            return NONE;
        }
        number += digit * weight;
        weight *= domain_size(problem, y);
    }
    return carry ? NONE : number;
}
