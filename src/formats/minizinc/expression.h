/* MiniZinc expressions, with the brackets they need and bounds on their values. Each is defined
 * for all values of its variables. They belong to the model's arena. */
#pragma once

#include "formats/minizinc/model.h"

/* The operators that bind tightest come first. */
typedef enum {
    LEVEL_ATOM,
    LEVEL_PRODUCT,
    LEVEL_SUM,
    LEVEL_COMPARISON,
    LEVEL_AND,
    LEVEL_OR,
    LEVEL_IMPLIES
} MznLevel;

/* An integer or a condition. Zeroed, it is the condition that always holds. */
typedef struct {
    const char *text;
    MznLevel level;
    double low, high;
    bool is_condition;
} Expression;

Expression expression_integer(Model *model, const char *text, double low, double high);
Expression expression_constant(Model *model, int64_t number);

/* For an expression that will be written twice: a long one is given a name, or the text of a
 * nested formula would double at each level. */
Expression expression_shared(Model *model, Expression a);

Expression expression_sum(Model *model, Expression a, Expression b, bool subtracts);
Expression expression_product(Model *model, Expression a, Expression b);
Expression expression_negated(Model *model, Expression a);
Expression expression_absolute(Model *model, Expression a);
Expression expression_extreme(Model *model, Expression a, Expression b, bool is_max);

/* Gives 1 in place of 0, so that it is safe to divide by. */
Expression expression_nonzero(Model *model, Expression a);

/* Division that rounds down, or its remainder; b is never 0. */
Expression expression_floor(Model *model, Expression a, Expression b, bool is_mod);

Expression expression_compare(Model *model, Expression a, const char *sign, Expression b);
/* Puts a connective between two conditions. */
Expression expression_join(Model *model, Expression a, const char *sign, Expression b,
                           MznLevel level);
Expression expression_and(Model *model, Expression a, Expression b);
Expression expression_not(Model *model, Expression a);
