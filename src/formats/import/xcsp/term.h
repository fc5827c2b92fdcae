/* Expressions on their way to becoming formulas. They have only the lesson language's operators,
 * and one thing more: a choice between two values, which moves outwards as terms are combined,
 * until it reaches a condition and can be said with 'and' and 'or'.
 *
 * Terms never change, may share parts, and belong to their maker's arena. One that would be too
 * large for a formula is NULL, and so is any that is made from NULL. */
#pragma once

#include "base/builder.h"
#include "csp/formula/tree.h"

typedef struct Term Term;

struct Term {
    Op op;
    int variable;
    const Term *left, *right; /* A set is a chain of OP_CHAIN, with its items on the left. */
    const Term *when;         /* If this is set, the term is `left` when it holds, else `right`. */
    int64_t number;
    const char *text; /* A word, or a variable's name. */
    double low, high; /* No value is outside these. */
    int size, height; /* With shared parts counted each time. */
    int choice_count;
    bool has_words;
    bool can_fail; /* It may divide by zero. */
};

typedef struct {
    Arena *arena;
    int count;
} TermMaker;

const Term *term_number(TermMaker *maker, int64_t number);
const Term *term_word(TermMaker *maker, const char *word);

const Term *term_unary(TermMaker *maker, Op op, const Term *a);
const Term *term_binary(TermMaker *maker, Op op, const Term *a, const Term *b);
const Term *term_choice(TermMaker *maker, const Term *when, const Term *a, const Term *b);

/* Joins one term or more with an associative operator. */
const Term *term_fold(TermMaker *maker, Op op, const Term *const *terms, int count);

/* Whether `a` is one of some terms, which may be ranges. */
const Term *term_among(TermMaker *maker, const Term *a, const Term *const *items, int count);

/* XCSP3 takes a condition as 0 or 1, and the other way round; formulas keep the two apart.
 * Anything that is of the right kind already is returned as it is. */
const Term *term_as_number(TermMaker *maker, const Term *term);
const Term *term_as_condition(TermMaker *maker, const Term *term);

static inline bool term_is_condition(const Term *term) {
    return op_is_condition(term->op);
}

/* As a formula of the lesson language. The term must be a condition. */
void term_write(Builder *text, const Term *term);
