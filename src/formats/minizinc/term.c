#include "formats/minizinc/term.h"

#include "base/number.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

enum { LARGEST_EXPONENT = 32 };

int letter_code(int32_t character) {
    return text_is_digit(character) ? character - '0' : -character;
}

static Term whole(Translator *translator, TermKind kind, Expression value) {
    return (Term){.kind = kind, .top = value, .bottom = expression_constant(translator, 1)};
}

static Term stuck(Translator *translator) {
    translator->is_stuck = true;
    return whole(translator, TERM_NUMBER, expression_constant(translator, 1));
}

bool term_is_integer(Term term) {
    return strcmp(term.bottom.text, "1") == 0;
}

Term term_shared(Translator *translator, Term term) {
    term.top = expression_shared(translator, term.top);
    term.bottom = expression_shared(translator, term.bottom);
    return term;
}

Expression term_is_whole(Translator *translator, Term term) {
    if (term_is_integer(term)) {
        return (Expression){0};
    }
    return expression_join(translator, expression_floor(translator, term.top, term.bottom, true),
                           "=", expression_constant(translator, 0), LEVEL_COMPARISON);
}

static void require(Translator *translator, Term *term, Expression condition) {
    term->defined = expression_and(translator, term->defined, condition);
}

static Expression compare_with(Translator *translator, Expression a, const char *sign, int number) {
    return expression_join(translator, a, sign, expression_constant(translator, number),
                           LEVEL_COMPARISON);
}

/* Has `user` depend on the divisor not being 0, and returns one that is safe to divide by. */
static Expression divisor(Translator *translator, Term *user, Expression a) {
    a = expression_shared(translator, a);
    if (a.low <= 0 && a.high >= 0) {
        require(translator, user, compare_with(translator, a, "!=", 0));
    }
    return expression_nonzero(translator, a);
}

static Term reciprocal(Translator *translator, Term a) {
    Term result = {.defined = a.defined, .top = a.bottom};
    result.bottom = divisor(translator, &result, a.top);
    if (result.bottom.low < 0) {
        const char *sign =
            arena_printf(translator->model->arena, "max(-1, min(1, %s))", result.bottom.text);
        result.top =
            expression_product(translator, expression_integer(translator, sign, -1, 1), a.bottom);
        result.bottom = expression_absolute(translator, result.bottom);
        result.bottom.low = fmax(result.bottom.low, 1);
    }
    return result;
}

static Term product(Translator *translator, Term a, Term b) {
    return (Term){.top = expression_product(translator, a.top, b.top),
                  .bottom = expression_product(translator, a.bottom, b.bottom),
                  .defined = expression_and(translator, a.defined, b.defined)};
}

/* An operation on two fractions, once they are over one denominator. */
static Term aligned(Translator *translator, Op op, Term a, Term b) {
    a.bottom = expression_shared(translator, a.bottom);
    b.bottom = expression_shared(translator, b.bottom);
    Expression left = expression_product(translator, a.top, b.bottom);
    Expression right = expression_product(translator, b.top, a.bottom);
    Term result = {.bottom = expression_product(translator, a.bottom, b.bottom),
                   .defined = expression_and(translator, a.defined, b.defined)};
    if (op == OP_ADD || op == OP_SUBTRACT) {
        result.top = expression_sum(translator, left, right, op == OP_SUBTRACT);
    } else if (op == OP_MIN || op == OP_MAX) {
        result.top = expression_extreme(translator, left, right, op == OP_MAX);
    } else {
        right = divisor(translator, &result, right);
        result.top = expression_floor(translator, left, right, op == OP_MOD);
        result.bottom = op == OP_MOD ? result.bottom : expression_constant(translator, 1);
    }
    return result;
}

/* By multiplying out, since solvers differ on pow. Other exponents are left to a table. */
static Term power(Translator *translator, Term base, const Formula *exponent) {
    bool is_negative = exponent->op == OP_NEGATE;
    exponent = is_negative ? exponent->left : exponent;
    if (exponent->op != OP_NUMBER || exponent->number < 0 || exponent->number > LARGEST_EXPONENT) {
        return stuck(translator);
    }
    base = is_negative && exponent->number != 0 ? reciprocal(translator, base) : base;
    base = term_shared(translator, base);
    Term result = whole(translator, TERM_NUMBER, expression_constant(translator, 1));
    for (int i = 0; i < exponent->number; i++) {
        result.top = expression_product(translator, result.top, base.top);
        result.bottom = expression_product(translator, result.bottom, base.bottom);
    }
    result.defined = base.defined;
    return result;
}

static Term letter(Translator *translator, const Formula *call) {
    Model *model = translator->model;
    if (call->left->op != OP_VARIABLE ||
        model->columns[call->left->variable].coding != CODING_WORD) {
        return stuck(translator);
    }
    Term place = term_shared(translator, term_of(translator, call->right));
    Expression index = place.top;
    require(translator, &place, term_is_whole(translator, place));
    if (!term_is_integer(place)) {
        index = expression_floor(translator, place.top, place.bottom, false);
    }
    const char *safe = index.text;
    if (index.low < 1 || index.high > model->longest_word) {
        require(translator, &place, compare_with(translator, index, ">=", 1));
        require(translator, &place, compare_with(translator, index, "<=", model->longest_word));
        safe = arena_printf(model->arena, "max(1, min(%s, %d))", index.text, model->longest_word);
    }
    const char *text = arena_printf(model->arena, "letters[%s, %s]",
                                    model->columns[call->left->variable].identifier, safe);
    Term result =
        whole(translator, TERM_LETTER, expression_integer(translator, text, -0x10FFFF, 9));
    result = term_shared(translator, result);
    result.defined = place.defined;
    require(translator, &result, compare_with(translator, result.top, "!=", NO_LETTER));
    translator->result.needs |= NEEDS_LETTERS;
    return result;
}

static Term leaf(Translator *translator, const Formula *formula) {
    const Model *model = translator->model;
    if (formula->op == OP_NUMBER) {
        return whole(translator, TERM_NUMBER, expression_constant(translator, formula->number));
    }
    if (formula->op == OP_WORD) {
        int word = names_find(&model->words, formula->text);
        return word == NONE
                   ? stuck(translator)
                   : whole(translator, TERM_WORD,
                           expression_integer(translator, model->word_identifiers.items[word],
                                              word + 1, word + 1));
    }
    const Column *column = &model->columns[formula->variable];
    return column->coding == CODING_POSITION
               ? stuck(translator)
               : whole(
                     translator, column->coding == CODING_WORD ? TERM_WORD : TERM_NUMBER,
                     expression_integer(translator, column->identifier, column->low, column->high));
}

Term term_of(Translator *translator, const Formula *formula) {
    if (op_is_leaf(formula->op)) {
        return leaf(translator, formula);
    }
    if (formula->op == OP_LETTER) {
        return letter(translator, formula);
    }
    Term a = term_of(translator, formula->left);
    switch (formula->op) {
    case OP_NEGATE:
        a.top = expression_negated(translator, a.top);
        return a;
    case OP_ABS:
        a.top = expression_absolute(translator, a.top);
        return a;
    case OP_MIN:
    case OP_MAX:
        for (const Formula *item = formula->left->next; item; item = item->next) {
            a = aligned(translator, formula->op, a, term_of(translator, item));
            a.defined = expression_shared(translator, a.defined);
        }
        return a;
    case OP_MULTIPLY:
    case OP_COEFFICIENT:
        return product(translator, a, term_of(translator, formula->right));
    case OP_DIVIDE:
        return product(translator, a, reciprocal(translator, term_of(translator, formula->right)));
    case OP_POWER:
        return power(translator, a, formula->right);
    default:
        return aligned(translator, formula->op, a, term_of(translator, formula->right));
    }
}
