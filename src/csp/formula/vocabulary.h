/* What formulas may mention: a problem's variables, and the words in their domains.
 * A vocabulary belongs to the arena it was made in, and points to the problem's strings. */
#pragma once

#include "base/name_set.h"
#include "csp/problem.h"

/* What the checks need to know of a domain, so that they do not scan it for every formula. */
typedef struct {
    const char *a_word; /* Its first word, or NULL if it has only numbers. */
    bool has_numbers;
    bool has_negatives;
    double size; /* The largest absolute value. */
} DomainFacts;

typedef struct {
    Names variables; /* Numbered as in the problem. */
    Names words;
    DomainFacts *facts; /* For each variable. */
    int most_parts;     /* The most parts that spaces and hyphens divide any name into. */
} Vocabulary;

/* The variables' names must all differ. */
Vocabulary vocabulary_of(const Problem *problem, Arena *arena);

bool vocabulary_has(const Vocabulary *vocabulary, const char *name);
