#include "csp/formula/vocabulary.h"

#include "base/number.h"

#include <math.h>

static void add_name(Vocabulary *vocabulary, Names *names, Arena *arena, const char *name) {
    names_add(names, arena, name);
    int parts = 1;
    for (; *name; name++) {
        parts += *name == ' ' || *name == '-';
    }
    vocabulary->most_parts = max_int(vocabulary->most_parts, parts);
}

static DomainFacts add_domain(Vocabulary *vocabulary, Arena *arena, const Variable *variable) {
    DomainFacts facts = {0};
    for (int a = 0; a < variable->size; a++) {
        const Value *value = &variable->values[a];
        if (value->is_number) {
            facts.has_numbers = true;
            facts.has_negatives = facts.has_negatives || value->number < 0;
            facts.size = fmax(facts.size, fabs((double)value->number));
        } else {
            facts.a_word = facts.a_word ? facts.a_word : value->text;
            add_name(vocabulary, &vocabulary->words, arena, value->text);
        }
    }
    return facts;
}

Vocabulary vocabulary_of(const Problem *problem, Arena *arena) {
    Vocabulary vocabulary = {.facts = ARENA_NEW(arena, DomainFacts, problem->variables.count)};
    for (int x = 0; x < problem->variables.count; x++) {
        add_name(&vocabulary, &vocabulary.variables, arena, variable_name(problem, x));
        const Variable *variable = &problem->variables.items[x];
        bool is_shared =
            x > 0 && variable->values == variable[-1].values && variable->size == variable[-1].size;
        vocabulary.facts[x] =
            is_shared ? vocabulary.facts[x - 1] : add_domain(&vocabulary, arena, variable);
    }
    return vocabulary;
}

bool vocabulary_has(const Vocabulary *vocabulary, const char *name) {
    return names_find(&vocabulary->variables, name) != NONE ||
           names_find(&vocabulary->words, name) != NONE;
}
