#include "formats/minizinc/expression.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { LONGEST_REPEATED = 40 };

static Arena *arena_of(const Translator *translator) {
    return translator->model->arena;
}

static const char *within(const Translator *translator, Expression a, Level loosest) {
    return a.level > loosest ? arena_printf(arena_of(translator), "(%s)", a.text) : a.text;
}

static Expression at_level(Expression a, Level level) {
    a.level = level;
    return a;
}

static double size_of(Expression a) {
    return fmax(fabs(a.low), fabs(a.high));
}

Expression expression_integer(Translator *translator, const char *text, double low, double high) {
    Expression a = {.text = text, .low = low, .high = high};
    translator->result.largest = fmax(translator->result.largest, size_of(a));
    return a;
}

Expression expression_constant(Translator *translator, int64_t number) {
    const char *text = arena_printf(arena_of(translator), "%" PRId64, number);
    return at_level(expression_integer(translator, text, (double)number, (double)number),
                    number < 0 ? LEVEL_SUM : LEVEL_ATOM);
}

Expression expression_shared(Translator *translator, Expression a) {
    if (!a.text || strlen(a.text) <= LONGEST_REPEATED) {
        return a;
    }
    const char *name =
        arena_printf(arena_of(translator), "part%d", ++translator->model->part_count);
    builder_printf(&translator->parts, "var %s: %s = %s;\n", a.is_condition ? "bool" : "int", name,
                   a.text);
    a.text = name;
    return at_level(a, LEVEL_ATOM);
}

Expression expression_sum(Translator *translator, Expression a, Expression b, bool subtracts) {
    const char *text = arena_printf(arena_of(translator), "%s %c %s", a.text, subtracts ? '-' : '+',
                                    within(translator, b, LEVEL_PRODUCT));
    return at_level(expression_integer(translator, text, a.low + (subtracts ? -b.high : b.low),
                                       a.high + (subtracts ? -b.low : b.high)),
                    LEVEL_SUM);
}

Expression expression_product(Translator *translator, Expression a, Expression b) {
    if (strcmp(a.text, "1") == 0 || strcmp(b.text, "1") == 0) {
        return strcmp(a.text, "1") == 0 ? b : a;
    }
    const char *text =
        arena_printf(arena_of(translator), "%s * %s", within(translator, a, LEVEL_PRODUCT),
                     within(translator, b, LEVEL_ATOM));
    double low = fmin(fmin(a.low * b.low, a.low * b.high), fmin(a.high * b.low, a.high * b.high));
    double high = fmax(fmax(a.low * b.low, a.low * b.high), fmax(a.high * b.low, a.high * b.high));
    return at_level(expression_integer(translator, text, low, high), LEVEL_PRODUCT);
}

Expression expression_negated(Translator *translator, Expression a) {
    const char *text = arena_printf(arena_of(translator), "-%s", within(translator, a, LEVEL_ATOM));
    return at_level(expression_integer(translator, text, -a.high, -a.low), LEVEL_SUM);
}

Expression expression_absolute(Translator *translator, Expression a) {
    const char *text = arena_printf(arena_of(translator), "abs(%s)", a.text);
    return a.low >= 0 ? a : expression_integer(translator, text, fmax(0, -a.high), size_of(a));
}

Expression expression_extreme(Translator *translator, Expression a, Expression b, bool is_max) {
    double (*pick)(double, double) = is_max ? fmax : fmin;
    const char *text = arena_printf(arena_of(translator), "%s(%s, %s)", is_max ? "max" : "min",
                                    expression_shared(translator, a).text, b.text);
    return expression_integer(translator, text, pick(a.low, b.low), pick(a.high, b.high));
}

Expression expression_nonzero(Translator *translator, Expression a) {
    if (a.low > 0 || a.high < 0) {
        return a;
    }
    translator->result.needs |= NEEDS_NONZERO;
    return expression_integer(translator, arena_printf(arena_of(translator), "nonzero(%s)", a.text),
                              a.low == 0 ? 1 : a.low, fmax(a.high, 1));
}

/* MiniZinc's own div and mod round towards zero, which is the same if nothing is negative. */
Expression expression_floor(Translator *translator, Expression a, Expression b, bool is_mod) {
    const char *name = is_mod ? "mod" : "div";
    double size = size_of(is_mod ? b : a);
    if (a.low >= 0 && b.low > 0) {
        const char *text =
            arena_printf(arena_of(translator), "%s %s %s", within(translator, a, LEVEL_PRODUCT),
                         name, within(translator, b, LEVEL_ATOM));
        return at_level(expression_integer(translator, text, 0, size), LEVEL_PRODUCT);
    }
    translator->result.needs |= NEEDS_FLOOR;
    translator->result.largest = fmax(translator->result.largest, size_of(a) + size_of(b));
    const char *text = arena_printf(arena_of(translator), "floor_%s(%s, %s)", name, a.text, b.text);
    return expression_integer(translator, text, is_mod && b.low > 0 ? 0 : -size, size);
}

Expression expression_join(Translator *translator, Expression a, const char *sign, Expression b,
                           Level level) {
    Level loosest = level == LEVEL_AND || level == LEVEL_OR ? level : (Level)(level - 1);
    return (Expression){.text = arena_printf(arena_of(translator), "%s %s %s",
                                             within(translator, a, loosest), sign,
                                             within(translator, b, loosest)),
                        .level = level,
                        .is_condition = true};
}

Expression expression_and(Translator *translator, Expression a, Expression b) {
    if (!a.text || !b.text) {
        return a.text ? a : b;
    }
    return expression_join(translator, a, "/\\", b, LEVEL_AND);
}

Expression expression_not(Translator *translator, Expression a) {
    return (Expression){.text = arena_printf(arena_of(translator), "not (%s)", a.text),
                        .level = LEVEL_COMPARISON,
                        .is_condition = true};
}
