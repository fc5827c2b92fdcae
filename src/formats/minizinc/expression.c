#include "formats/minizinc/expression.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { MAX_REPEATED_BYTES = 40 };

static const char *within(const Model *model, Expression a, MznLevel loosest) {
    return a.level > loosest ? arena_printf(model->arena, "(%s)", a.text) : a.text;
}

static Expression at_level(Expression a, MznLevel level) {
    a.level = level;
    return a;
}

static double size_of(Expression a) {
    return fmax(fabs(a.low), fabs(a.high));
}

Expression expression_integer(Model *model, const char *text, double low, double high) {
    Expression a = {.text = text, .low = low, .high = high};
    model->current.largest = fmax(model->current.largest, size_of(a));
    return a;
}

Expression expression_constant(Model *model, int64_t number) {
    const char *text = arena_printf(model->arena, "%" PRId64, number);
    return at_level(expression_integer(model, text, (double)number, (double)number),
                    number < 0 ? LEVEL_SUM : LEVEL_ATOM);
}

Expression expression_shared(Model *model, Expression a) {
    if (!a.text || strlen(a.text) <= MAX_REPEATED_BYTES) {
        return a;
    }
    const char *name = arena_printf(model->arena, "part%d", ++model->part_count);
    builder_printf(&model->current.text, "var %s: %s = %s;\n", a.is_condition ? "bool" : "int",
                   name, a.text);
    a.text = name;
    return at_level(a, LEVEL_ATOM);
}

Expression expression_sum(Model *model, Expression a, Expression b, bool subtracts) {
    const char *text = arena_printf(model->arena, "%s %c %s", a.text, subtracts ? '-' : '+',
                                    within(model, b, LEVEL_PRODUCT));
    return at_level(expression_integer(model, text, a.low + (subtracts ? -b.high : b.low),
                                       a.high + (subtracts ? -b.low : b.high)),
                    LEVEL_SUM);
}

Expression expression_product(Model *model, Expression a, Expression b) {
    if (strcmp(a.text, "1") == 0 || strcmp(b.text, "1") == 0) {
        return strcmp(a.text, "1") == 0 ? b : a;
    }
    const char *text = arena_printf(model->arena, "%s * %s", within(model, a, LEVEL_PRODUCT),
                                    within(model, b, LEVEL_ATOM));
    double low = fmin(fmin(a.low * b.low, a.low * b.high), fmin(a.high * b.low, a.high * b.high));
    double high = fmax(fmax(a.low * b.low, a.low * b.high), fmax(a.high * b.low, a.high * b.high));
    return at_level(expression_integer(model, text, low, high), LEVEL_PRODUCT);
}

Expression expression_negated(Model *model, Expression a) {
    const char *text = arena_printf(model->arena, "-%s", within(model, a, LEVEL_ATOM));
    return at_level(expression_integer(model, text, -a.high, -a.low), LEVEL_SUM);
}

Expression expression_absolute(Model *model, Expression a) {
    const char *text = arena_printf(model->arena, "abs(%s)", a.text);
    return a.low >= 0 ? a : expression_integer(model, text, fmax(0, -a.high), size_of(a));
}

Expression expression_extreme(Model *model, Expression a, Expression b, bool is_max) {
    double (*pick)(double, double) = is_max ? fmax : fmin;
    const char *text = arena_printf(model->arena, "%s(%s, %s)", is_max ? "max" : "min",
                                    expression_shared(model, a).text, b.text);
    return expression_integer(model, text, pick(a.low, b.low), pick(a.high, b.high));
}

Expression expression_nonzero(Model *model, Expression a) {
    if (a.low > 0 || a.high < 0) {
        return a;
    }
    model->current.needs |= NEEDS_NONZERO;
    return expression_integer(model, arena_printf(model->arena, "nonzero(%s)", a.text),
                              a.low == 0 ? 1 : a.low, fmax(a.high, 1));
}

/* MiniZinc's own div and mod round towards zero, which is the same if nothing is negative. */
Expression expression_floor(Model *model, Expression a, Expression b, bool is_mod) {
    const char *name = is_mod ? "mod" : "div";
    double size = size_of(is_mod ? b : a);
    if (a.low >= 0 && b.low > 0) {
        const char *text = arena_printf(model->arena, "%s %s %s", within(model, a, LEVEL_PRODUCT),
                                        name, within(model, b, LEVEL_ATOM));
        return at_level(expression_integer(model, text, 0, size), LEVEL_PRODUCT);
    }
    model->current.needs |= NEEDS_FLOOR;
    model->current.largest = fmax(model->current.largest, size_of(a) + size_of(b));
    const char *text = arena_printf(model->arena, "floor_%s(%s, %s)", name, a.text, b.text);
    return expression_integer(model, text, is_mod && b.low > 0 ? 0 : -size, size);
}

Expression expression_join(Model *model, Expression a, const char *sign, Expression b,
                           MznLevel level) {
    MznLevel loosest = level == LEVEL_AND || level == LEVEL_OR ? level : (MznLevel)(level - 1);
    return (Expression){.text = arena_printf(model->arena, "%s %s %s", within(model, a, loosest),
                                             sign, within(model, b, loosest)),
                        .level = level,
                        .is_condition = true};
}

Expression expression_compare(Model *model, Expression a, const char *sign, Expression b) {
    return expression_join(model, a, sign, b, LEVEL_COMPARISON);
}

Expression expression_and(Model *model, Expression a, Expression b) {
    if (!a.text || !b.text) {
        return a.text ? a : b;
    }
    return expression_join(model, a, "/\\", b, LEVEL_AND);
}

Expression expression_not(Model *model, Expression a) {
    return (Expression){.text = arena_printf(model->arena, "not (%s)", a.text),
                        .level = LEVEL_COMPARISON,
                        .is_condition = true};
}
