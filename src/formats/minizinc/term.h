/* What a formula compares, in MiniZinc's integers: a fraction as two of them, and a word or letter
 * as its code. Terms belong to the model's arena. */
#pragma once

#include "csp/formula/tree.h"
#include "formats/minizinc/expression.h"

typedef enum { TERM_NUMBER, TERM_WORD, TERM_LETTER } TermKind;

typedef struct {
    TermKind kind;
    Expression top, bottom; /* The bottom is positive; the two may have a common factor. */
    Expression defined;     /* Where this fails, the others hold harmless values. */
} Term;

/* What cannot be translated leaves the translator stuck. */
Term term_of(Translator *translator, const Formula *formula);

/* A term that can be written many times. */
Term term_shared(Translator *translator, Term term);

bool term_is_integer(Term term); /* For all values of its variables. */
Expression term_is_whole(Translator *translator, Term term);
