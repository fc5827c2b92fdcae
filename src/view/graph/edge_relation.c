#include "view/graph/edge_relation.h"

#include "narrate/phrases.h"

#include <string.h>

/* How two values compare, as bits so that a set of outcomes is a relation. */
enum { LESS = 1, EQUAL = 2, GREATER = 4, UNLIKE = 8 };

EdgeKind edge_kind(const State *state, int edge) {
    bool struck = state->struck_count[edge] > 0;
    if (state->problem->edges.items[edge].constraints.count > 0) {
        return struck ? EDGE_NARROWED : EDGE_ORIGINAL;
    }
    return struck ? EDGE_IMPLIED : EDGE_ABSENT;
}

static unsigned compare(const Value *a, const Value *b) {
    if (!a->is_number || !b->is_number) {
        return strcmp(a->text, b->text) == 0 ? EQUAL : UNLIKE;
    }
    if (a->number == b->number) {
        return EQUAL;
    }
    return a->number < b->number ? LESS : GREATER;
}

/* The strictest sign that takes in every outcome that is allowed, and none that is not. */
static const char *sign_for(unsigned allowed, unsigned forbidden) {
    static const struct {
        unsigned outcomes;
        const char *sign;
    } signs[] = {{EQUAL, "="},        {LESS, "<"},
                 {GREATER, ">"},      {LESS | GREATER | UNLIKE, "≠"},
                 {LESS | EQUAL, "≤"}, {GREATER | EQUAL, "≥"}};
    for (int i = 0; i < COUNT_OF(signs) && allowed != 0; i++) {
        if ((allowed & ~signs[i].outcomes) == 0 && (forbidden & signs[i].outcomes) == 0) {
            return signs[i].sign;
        }
    }
    return NULL;
}

Relation relation_now(const State *state, int edge) {
    const Problem *problem = state->problem;
    const Edge *ends = &problem->edges.items[edge];
    const Variable *x = &problem->variables.items[ends->x];
    const Variable *y = &problem->variables.items[ends->y];
    unsigned outcomes[2] = {0}; /* Among the forbidden pairs, and the allowed. */
    int pairs = 0;
    for (int a = 0; a < x->size; a++) {
        for (int b = 0; b < y->size && state_has(state, ends->x, a); b++) {
            if (state_has(state, ends->y, b)) {
                bool allowed = state_allows(state, 2 * edge, a, b);
                outcomes[allowed] |= compare(&x->values[a], &y->values[b]);
                pairs += allowed;
            }
        }
    }
    /* A tuple is not something to compare with. */
    bool comparable = max_int(ends->x, ends->y) < visible_count(problem);
    return (Relation){pairs, comparable ? sign_for(outcomes[true], outcomes[false]) : NULL};
}

const char *relation_text(const Problem *problem, int edge, Relation relation, Arena *arena) {
    const Edge *ends = &problem->edges.items[edge];
    if (relation.sign) {
        return arena_printf(arena, "%s %s %s", variable_name(problem, ends->x), relation.sign,
                            variable_name(problem, ends->y));
    }
    return relation.pairs == 0 ? "no pair" : phrase_count(arena, relation.pairs, "pair");
}
