#include "csp/formula/tree.h"

#include "base/number.h"

static const struct {
    const char *sign;
    Precedence binding;
} operations[OP_COUNT] = {
    [OP_NEGATE] = {"−", BINDS_SIGN},
    [OP_ABS] = {"abs", BINDS_NOTHING},
    [OP_ADD] = {"+", BINDS_SUM},
    [OP_SUBTRACT] = {"−", BINDS_SUM},
    [OP_MULTIPLY] = {"×", BINDS_PRODUCT},
    [OP_COEFFICIENT] = {"×", BINDS_PRODUCT},
    [OP_DIVIDE] = {"/", BINDS_PRODUCT},
    [OP_DIV] = {"div", BINDS_PRODUCT},
    [OP_MOD] = {"mod", BINDS_PRODUCT},
    [OP_POWER] = {"^", BINDS_POWER},
    [OP_MIN] = {"min", BINDS_NOTHING},
    [OP_MAX] = {"max", BINDS_NOTHING},
    [OP_LETTER] = {"letter", BINDS_NOTHING},
    [OP_RANGE] = {"..", BINDS_NOTHING},
    [OP_EQUAL] = {"=", BINDS_COMPARISON},
    [OP_DIFFERENT] = {"≠", BINDS_COMPARISON},
    [OP_LESS] = {"<", BINDS_COMPARISON},
    [OP_AT_MOST] = {"≤", BINDS_COMPARISON},
    [OP_GREATER] = {">", BINDS_COMPARISON},
    [OP_AT_LEAST] = {"≥", BINDS_COMPARISON},
    [OP_IN] = {"∈", BINDS_COMPARISON},
    [OP_NOT_IN] = {"∉", BINDS_COMPARISON},
    [OP_EVEN] = {"even", BINDS_NOTHING},
    [OP_ODD] = {"odd", BINDS_NOTHING},
    [OP_NOT] = {"not", BINDS_NOT},
    [OP_CHAIN] = {"and", BINDS_COMPARISON},
    [OP_AND] = {"and", BINDS_AND},
    [OP_OR] = {"or", BINDS_OR},
    [OP_IMPLIES] = {"→", BINDS_IMPLIES},
    [OP_IFF] = {"↔", BINDS_IFF},
};

Precedence op_precedence(Op op) {
    return operations[op].binding;
}

const char *op_sign(Op op) {
    return operations[op].sign;
}

int formula_start(const Formula *formula) {
    return formula->left ? min_int(formula->offset, formula_start(formula->left)) : formula->offset;
}
