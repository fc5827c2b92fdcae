/* In MiniZinc a division by zero makes only the nearest condition false, so `not` would turn it
 * into true. In a lesson it disallows the tuple, unless `and`, `or` or `->` never looked at it.
 * So each condition is translated twice over: whether it holds, and whether it is defined. */
#include "formats/minizinc/term.h"

#include "base/utf8.h"

typedef struct {
    Expression holds, defined;
} Condition;

static Condition condition_of(Translator *translator, const Formula *formula);

/* For OP_AND, OP_OR and OP_IMPLIES. */
static Condition connect(Translator *translator, Op op, Condition a, Condition b) {
    if (b.defined.text) {
        a.holds = expression_shared(translator, a.holds);
        Expression needed =
            op == OP_OR ? expression_join(translator, a.holds, "\\/", b.defined, LEVEL_OR)
                        : expression_join(translator, a.holds, "->", b.defined, LEVEL_IMPLIES);
        a.defined = expression_and(translator, expression_shared(translator, a.defined), needed);
    }
    if (op == OP_AND) {
        a.holds = expression_and(translator, a.holds, b.holds);
    } else {
        a.holds = expression_join(translator, a.holds, op == OP_OR ? "\\/" : "->", b.holds,
                                  op == OP_OR ? LEVEL_OR : LEVEL_IMPLIES);
    }
    return a;
}

static Condition compare(Translator *translator, Term a, const char *sign, Term b) {
    return (Condition){expression_join(translator, expression_product(translator, a.top, b.bottom),
                                       sign, expression_product(translator, b.top, a.bottom),
                                       LEVEL_COMPARISON),
                       expression_and(translator, a.defined, b.defined)};
}

/* A word in quotes is a letter, if that is what it is compared with. */
static Term side_of(Translator *translator, const Formula *side, const Formula *other) {
    const char *text = side->text;
    if (side->op != OP_WORD || other->op != OP_LETTER) {
        return term_of(translator, side);
    }
    return (Term){.kind = TERM_LETTER,
                  .top = expression_constant(translator, letter_code(utf8_next(&text))),
                  .bottom = expression_constant(translator, 1)};
}

/* Only a letter that is a digit can equal a number. */
static Condition equality(Translator *translator, Term a, Term b, bool is_negated) {
    if (a.kind == b.kind) {
        return compare(translator, a, is_negated ? "!=" : "=", b);
    }
    translator->is_stuck = translator->is_stuck || a.kind == TERM_WORD || b.kind == TERM_WORD;
    Condition same = compare(translator, a, "=", b);
    Expression is_digit =
        expression_join(translator, a.kind == TERM_LETTER ? a.top : b.top,
                        ">=", expression_constant(translator, 0), LEVEL_COMPARISON);
    same.holds = expression_and(translator, is_digit, same.holds);
    same.holds = is_negated ? expression_not(translator, same.holds) : same.holds;
    return same;
}

static Condition sides_compared(Translator *translator, const Formula *formula) {
    bool is_negated = formula->op == OP_DIFFERENT;
    if (!op_is_condition(formula->left->op)) {
        Term a = side_of(translator, formula->left, formula->right);
        return equality(translator, a, side_of(translator, formula->right, formula->left),
                        is_negated);
    }
    Condition a = condition_of(translator, formula->left);
    Condition b = condition_of(translator, formula->right);
    Expression same = expression_join(translator, a.holds, "<->", b.holds, LEVEL_IMPLIES);
    return (Condition){is_negated ? expression_not(translator, same) : same,
                       expression_and(translator, a.defined, b.defined)};
}

static Condition in_range(Translator *translator, Term term, const Formula *range) {
    translator->is_stuck = translator->is_stuck || term.kind != TERM_NUMBER;
    Condition above = compare(translator, term_of(translator, range->left), "<=", term);
    Condition below = compare(translator, term, "<=", term_of(translator, range->right));
    Condition within = connect(translator, OP_AND, above, below);
    return term_is_integer(term)
               ? within
               : connect(translator, OP_AND, (Condition){.holds = term_is_whole(translator, term)},
                         within);
}

static bool is_constant(const Formula *item) {
    return item->op == OP_WORD || (item->op == OP_NEGATE ? item->left : item)->op == OP_NUMBER;
}

/* NULL unless every item is a constant of the term's kind. */
static const char *constant_set(Translator *translator, Term term, const Formula *items) {
    Builder set = {.arena = translator->model->arena};
    for (const Formula *item = items; item; item = item->next) {
        if (!is_constant(item) || term.kind != (item->op == OP_WORD ? TERM_WORD : TERM_NUMBER)) {
            return NULL;
        }
        builder_printf(&set, "%s%s%s", item == items ? "{" : ", ",
                       term_of(translator, item).top.text, item->next ? "" : "}");
    }
    return term_is_integer(term) ? set.bytes : NULL;
}

static Condition membership(Translator *translator, const Formula *test) {
    Term term = term_shared(translator, term_of(translator, test->left));
    Condition found = {.holds = {.text = "false", .is_condition = true}, .defined = term.defined};
    term.defined = (Expression){0};
    const char *set = constant_set(translator, term, test->right);
    if (set) {
        found.holds = expression_join(translator, term.top, "in", (Expression){.text = set},
                                      LEVEL_COMPARISON);
    }
    for (const Formula *item = test->right; item && !set; item = item->next) {
        Condition next =
            item->op == OP_RANGE
                ? in_range(translator, term, item)
                : equality(translator, term, side_of(translator, item, test->left), false);
        if (item == test->right) {
            found =
                (Condition){next.holds, expression_and(translator, found.defined, next.defined)};
        } else {
            found.holds = expression_shared(translator, found.holds);
            found = connect(translator, OP_OR, found, next);
        }
    }
    found.holds = test->op == OP_NOT_IN ? expression_not(translator, found.holds) : found.holds;
    return found;
}

/* t/b is even if t is a multiple of 2b, and odd if it is b more than one. */
static Condition parity(Translator *translator, const Formula *call) {
    Term term = term_shared(translator, term_of(translator, call->left));
    Expression twice =
        expression_product(translator, expression_constant(translator, 2), term.bottom);
    Expression rest = expression_floor(translator, term.top, twice, true);
    Expression wanted = call->op == OP_ODD ? term.bottom : expression_constant(translator, 0);
    return (Condition){expression_join(translator, rest, "=", wanted, LEVEL_COMPARISON),
                       term.defined};
}

static Condition ordering(Translator *translator, const Formula *formula) {
    static const char *const signs[OP_COUNT] = {
        [OP_LESS] = "<", [OP_AT_MOST] = "<=", [OP_GREATER] = ">", [OP_AT_LEAST] = ">="};
    Term a = term_of(translator, formula->left);
    return compare(translator, a, signs[formula->op], term_of(translator, formula->right));
}

static Condition condition_of(Translator *translator, const Formula *formula) {
    Condition first;
    switch (formula->op) {
    case OP_EQUAL:
    case OP_DIFFERENT:
    case OP_IFF:
        return sides_compared(translator, formula);
    case OP_IN:
    case OP_NOT_IN:
        return membership(translator, formula);
    case OP_EVEN:
    case OP_ODD:
        return parity(translator, formula);
    case OP_NOT:
        first = condition_of(translator, formula->left);
        return (Condition){expression_not(translator, first.holds), first.defined};
    case OP_CHAIN:
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES:
        first = condition_of(translator, formula->left);
        return connect(translator, formula->op == OP_CHAIN ? OP_AND : formula->op, first,
                       condition_of(translator, formula->right));
    default:
        return ordering(translator, formula);
    }
}

Translation translate_formula(Model *model, const Formula *formula) {
    Translator translator = {.model = model, .parts = {.arena = model->arena}};
    Condition condition = condition_of(&translator, formula);
    builder_printf(&translator.parts, "constraint %s;\n",
                   expression_and(&translator, condition.defined, condition.holds).text);
    translator.result.text = translator.is_stuck ? NULL : builder_text(&translator.parts);
    return translator.result;
}
