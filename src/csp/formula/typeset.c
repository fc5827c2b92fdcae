#include "csp/formula/typeset.h"

#include "base/builder.h"
#include "base/number.h"
#include "base/text.h"
#include "csp/formula/token.h"

/* The tree remembers the author's brackets, and those are all that its operators need. More are
 * added only where typesetting makes a new reading possible: (−3)² and (X²)³. */

typedef struct {
    Builder text;
    const int *tuple;
} Setter;

static void set(Setter *setter, const Formula *formula);

static void add(Setter *setter, const char *text) {
    if (*text) {
        builder_add(&setter->text, text);
    }
}

/* The value that stands in for a variable, or NULL. */
static const Value *substitute(const Setter *setter, const Formula *formula) {
    if (formula->op != OP_VARIABLE || !setter->tuple || setter->tuple[formula->place] == NONE) {
        return NULL;
    }
    return &formula->values[setter->tuple[formula->place]];
}

static bool becomes_negative(const Setter *setter, const Formula *formula) {
    const Value *value = substitute(setter, formula);
    return value ? value->is_number && value->number < 0
                 : formula->op == OP_NUMBER && formula->number < 0;
}

static void set_number(Setter *setter, int64_t number, bool raised) {
    Digits digits;
    for (const char *digit = text_of_integer(&digits, number); *digit; digit++) {
        if (*digit == '-') {
            add(setter, "−");
        } else if (raised) {
            add(setter, superscript_digit(*digit - '0'));
        } else {
            builder_add_bytes(&setter->text, digit, 1);
        }
    }
}

static void set_name(Setter *setter, const Formula *name) {
    const Value *value = substitute(setter, name);
    if (value && value->is_number) {
        set_number(setter, value->number, false);
    } else if (value) {
        add(setter, value->text);
    } else {
        const char quote[] = {name->quote, '\0'};
        add(setter, quote);
        add(setter, name->text);
        add(setter, quote);
    }
}

static void set_guarded(Setter *setter, const Formula *formula, bool needs_brackets) {
    bool added = needs_brackets && !formula->bracketed;
    add(setter, added ? "(" : "");
    set(setter, formula);
    add(setter, added ? ")" : "");
}

/* Whether the text would start with the minus sign of a negative value. */
static bool starts_negative(const Setter *setter, const Formula *formula) {
    if (formula->bracketed) {
        return false;
    }
    bool shows_left_first = formula->op == OP_MULTIPLY || formula->op == OP_DIVIDE;
    return shows_left_first ? starts_negative(setter, formula->left)
                            : becomes_negative(setter, formula);
}

/* An operand that follows an arithmetic sign: 4 − (−3), never 4 − −3. */
static void set_after_sign(Setter *setter, const Formula *operand) {
    set_guarded(setter, operand, starts_negative(setter, operand));
}

static void set_sign(Setter *setter, Op op) {
    add(setter, " ");
    add(setter, op_sign(op));
    add(setter, " ");
}

static void set_infix(Setter *setter, const Formula *formula) {
    /* −3 mod 2 could be taken for −(3 mod 2). */
    bool rounds = formula->op == OP_DIV || formula->op == OP_MOD;
    set_guarded(setter, formula->left, rounds && becomes_negative(setter, formula->left));
    set_sign(setter, formula->op);
    if (op_is_condition(formula->op)) {
        set(setter, formula->right);
    } else {
        set_after_sign(setter, formula->right);
    }
}

static void set_power(Setter *setter, const Formula *power) {
    const Formula *base = power->left;
    const Formula *exponent = power->right;
    set_guarded(setter, base, base->op == OP_POWER || becomes_negative(setter, base));
    const Value *value = substitute(setter, exponent);
    if ((value || exponent->op == OP_NUMBER) && !exponent->bracketed &&
        !becomes_negative(setter, exponent)) {
        set_number(setter, value ? value->number : exponent->number, true);
    } else {
        add(setter, "^");
        set_after_sign(setter, exponent);
    }
}

/* 2X and 2(X + 1) stay as they are, but 2X with 3 for X must not become 23. */
static void set_coefficient(Setter *setter, const Formula *product) {
    const Formula *first = product->right;
    while (first->op == OP_POWER && !first->bracketed) {
        first = first->left;
    }
    if (first->bracketed || (first->op == OP_VARIABLE && !substitute(setter, first))) {
        set(setter, product->left);
        set(setter, product->right);
    } else {
        set_infix(setter, product);
    }
}

static void set_list(Setter *setter, const Formula *item) {
    for (; item; item = item->next) {
        set(setter, item);
        add(setter, item->next ? ", " : "");
    }
}

static void set_call(Setter *setter, const Formula *call) {
    add(setter, op_sign(call->op));
    add(setter, "(");
    set_list(setter, call->left);
    add(setter, call->right ? ", " : "");
    set_list(setter, call->right);
    add(setter, ")");
}

static void set_membership(Setter *setter, const Formula *test) {
    set(setter, test->left);
    set_sign(setter, test->op);
    add(setter, "{");
    set_list(setter, test->right);
    add(setter, "}");
}

static void set_bare(Setter *setter, const Formula *formula) {
    switch (formula->op) {
    case OP_NUMBER:
        set_number(setter, formula->number, false);
        break;
    case OP_WORD:
    case OP_VARIABLE:
        set_name(setter, formula);
        break;
    case OP_NEGATE:
        add(setter, "−");
        set_after_sign(setter, formula->left);
        break;
    case OP_NOT:
        add(setter, "not ");
        set(setter, formula->left);
        break;
    case OP_ABS:
        add(setter, "|");
        set(setter, formula->left);
        add(setter, "|");
        break;
    case OP_COEFFICIENT:
        set_coefficient(setter, formula);
        break;
    case OP_POWER:
        set_power(setter, formula);
        break;
    case OP_RANGE:
        set(setter, formula->left);
        add(setter, "..");
        set(setter, formula->right);
        break;
    case OP_IN:
    case OP_NOT_IN:
        set_membership(setter, formula);
        break;
    case OP_CHAIN:
        set(setter, formula->left);
        set_sign(setter, formula->right->op);
        set(setter, formula->right->right);
        break;
    default:
        (op_binding(formula->op) == BINDS_NOTHING ? set_call : set_infix)(setter, formula);
    }
}

static void set(Setter *setter, const Formula *formula) {
    add(setter, formula->bracketed ? "(" : "");
    set_bare(setter, formula);
    add(setter, formula->bracketed ? ")" : "");
}

const char *typeset(const Formula *formula, const int *tuple, Arena *arena) {
    Setter setter = {.text = {.arena = arena}, .tuple = tuple};
    set(&setter, formula);
    return builder_text(&setter.text);
}
