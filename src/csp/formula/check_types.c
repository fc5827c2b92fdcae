/* Checks that each operation of a formula gets operands of the right type. */
#include "csp/formula/check.h"

#include "base/number.h"
#include "base/spelling.h"
#include "base/text.h"
#include "base/utf8.h"
#include "csp/formula/typeset.h"

static bool check(FormulaReader *reader, const Formula *formula);

static const char *shown(FormulaReader *reader, const Formula *formula) {
    const char *text = formula->text ? formula->text : typeset(formula, NULL, reader->scratch);
    return text_brief(reader->scratch, text);
}

static bool can_be_word(const FormulaReader *reader, const Formula *formula) {
    if (formula->op == OP_VARIABLE) {
        return reader->vocabulary.facts[formula->variable].a_word != NULL;
    }
    return formula->op == OP_WORD || formula->op == OP_LETTER;
}

static bool can_be_number(const FormulaReader *reader, const Formula *formula) {
    if (formula->op == OP_VARIABLE) {
        return reader->vocabulary.facts[formula->variable].has_numbers;
    }
    return formula->op != OP_WORD && !op_is_condition(formula->op);
}

/* "'X + 1' is a number", "'WA' can be the word 'red'". */
static const char *describe(FormulaReader *reader, const Formula *formula) {
    Arena *scratch = reader->scratch;
    const char *what = op_is_condition(formula->op) ? "is a condition" : "is a number";
    if (formula->op == OP_VARIABLE && can_be_word(reader, formula)) {
        const char *word = reader->vocabulary.facts[formula->variable].a_word;
        what = arena_printf(scratch, "can be the word '%s'", text_brief(scratch, word));
    } else if (can_be_word(reader, formula)) {
        what = formula->op == OP_WORD ? "is a word" : "is a letter";
    }
    return arena_printf(scratch, "'%s' %s", shown(reader, formula), what);
}

bool check_types(FormulaReader *reader, const Formula *formula) {
    if (!check(reader, formula)) {
        return false;
    }
    return op_is_condition(formula->op) ||
           formula_fail(reader, formula_start(formula),
                        "'%s' is not a condition; compare it with something, using = or !=",
                        shown(reader, formula));
}

/* Checks an operand of `user`, and any that follow it in a list. */
static bool check_numbers(FormulaReader *reader, const Formula *user, const Formula *operand) {
    for (; operand; operand = operand->next) {
        if (!check(reader, operand)) {
            return false;
        }
        if (op_is_condition(operand->op) || can_be_word(reader, operand)) {
            return formula_fail(reader, formula_start(operand), "'%s' needs numbers, but %s; %s",
                                op_sign(user->op), describe(reader, operand),
                                op_is_condition(operand->op)
                                    ? "join conditions with 'and' or 'or'"
                                    : "compare words with = or !=, or use numbers as the values");
        }
    }
    return true;
}

/* A quoted word that is in no domain is a mistake, unless it is compared with letter(). */
static bool check_spelling(FormulaReader *reader, const Formula *word, const Formula *other) {
    const Names *words = &reader->vocabulary.words;
    if (word->op != OP_WORD) {
        return true;
    }
    if (other->op == OP_LETTER) {
        return utf8_length(word->text) == 1 ||
               formula_fail(reader, word->offset,
                            "letter() gives one letter, so it is never '%s'; compare it with a "
                            "single letter",
                            shown(reader, word));
    }
    return names_find(words, word->text) != NONE ||
           formula_fail(reader, word->offset, "'%s' is in no domain; %s", shown(reader, word),
                        words->texts.count == 0
                            ? "add it to one"
                            : spelling_advice(reader->scratch, word->text, words->texts.items,
                                              words->texts.count));
}

static bool check_comparable(FormulaReader *reader, const Formula *a, const Formula *b, int at) {
    if (!(op_is_condition(a->op) && op_is_condition(b->op)) &&
        !(can_be_number(reader, a) && can_be_number(reader, b)) &&
        !(can_be_word(reader, a) && can_be_word(reader, b))) {
        return formula_fail(reader, at,
                            "%s and %s, so they are never equal; compare numbers with numbers and "
                            "words with words",
                            describe(reader, a), describe(reader, b));
    }
    return check_spelling(reader, a, b) && check_spelling(reader, b, a);
}

static bool check_membership(FormulaReader *reader, const Formula *test) {
    if (!check(reader, test->left)) {
        return false;
    }
    if (op_is_condition(test->left->op)) {
        return formula_fail(reader, test->offset,
                            "%s, so it is in no set; join conditions with 'and'",
                            describe(reader, test->left));
    }
    for (const Formula *item = test->right; item; item = item->next) {
        if (!check(reader, item) ||
            !check_comparable(reader, test->left, item, formula_start(item))) {
            return false;
        }
    }
    return true;
}

static bool check_letter(FormulaReader *reader, const Formula *call) {
    if (call->left->op != OP_VARIABLE && call->left->op != OP_WORD) {
        return formula_fail(reader, formula_start(call->left),
                            "letter() takes a word first, but %s; write it like letter(W, 1)",
                            describe(reader, call->left));
    }
    return check_numbers(reader, call, call->right);
}

static bool check(FormulaReader *reader, const Formula *formula) {
    const Formula *left = formula->left;
    const Formula *right = formula->right;
    switch (formula->op) {
    case OP_LETTER:
        return check_letter(reader, formula);
    case OP_EQUAL:
    case OP_DIFFERENT:
        return check(reader, left) && check(reader, right) &&
               check_comparable(reader, left, right, formula->offset);
    case OP_IN:
    case OP_NOT_IN:
        return check_membership(reader, formula);
    case OP_NOT:
        return check_types(reader, left);
    case OP_CHAIN:
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES:
    case OP_IFF:
        return check_types(reader, left) && check_types(reader, right);
    default:
        return check_numbers(reader, formula, left) && check_numbers(reader, formula, right);
    }
}
