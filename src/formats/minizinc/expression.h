/* MiniZinc expressions, with the brackets they need and bounds on their values. Each is defined
 * for all values of its variables. They belong to the model's arena. */
#pragma once

#include "formats/minizinc/model.h"

/* Tightest first. */
typedef enum {
    LEVEL_ATOM,
    LEVEL_PRODUCT,
    LEVEL_SUM,
    LEVEL_COMPARISON,
    LEVEL_AND,
    LEVEL_OR,
    LEVEL_IMPLIES
} Level;

/* An integer or a condition. Zeroed, it is the condition that always holds. */
typedef struct {
    const char *text;
    Level level;
    double low, high;
    bool is_condition;
} Expression;

/* The work on one formula. */
typedef struct {
    Model *model;
    Builder parts; /* Their declarations. */
    Translation result;
    bool is_stuck;
} Translator;

Expression expression_integer(Translator *translator, const char *text, double low, double high);
Expression expression_constant(Translator *translator, int64_t number);

/* For an expression that will be written twice: a long one is given a name, or the text of a
 * nested formula would double at each level. */
Expression expression_shared(Translator *translator, Expression a);

Expression expression_sum(Translator *translator, Expression a, Expression b, bool subtracts);
Expression expression_product(Translator *translator, Expression a, Expression b);
Expression expression_negated(Translator *translator, Expression a);
Expression expression_absolute(Translator *translator, Expression a);
Expression expression_extreme(Translator *translator, Expression a, Expression b, bool is_max);

/* 1 in place of 0, so that it can be divided by. */
Expression expression_nonzero(Translator *translator, Expression a);

/* Division that rounds down, or its remainder; b is never 0. */
Expression expression_floor(Translator *translator, Expression a, Expression b, bool is_mod);

/* A condition, with a comparison or a connective between a and b. */
Expression expression_join(Translator *translator, Expression a, const char *sign, Expression b,
                           Level level);
Expression expression_and(Translator *translator, Expression a, Expression b);
Expression expression_not(Translator *translator, Expression a);
