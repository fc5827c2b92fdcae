/* A formula is a tree: each node is a leaf, or an operation on smaller formulas.
 * The nodes belong to the arena of the problem that they were read for. */
#pragma once

#include "csp/constraint.h"

typedef enum {
    /* Leaves. */
    OP_NUMBER,
    OP_WORD,
    OP_VARIABLE,
    /* Arithmetic. */
    OP_NEGATE,
    OP_ABS,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_COEFFICIENT, /* 2X: a product written without a sign. */
    OP_DIVIDE,
    OP_DIV,
    OP_MOD,
    OP_POWER,
    OP_MIN, /* Its operands are the list that starts at `left`. */
    OP_MAX,
    /* Others that are not conditions. */
    OP_LETTER,
    OP_RANGE, /* lo..hi, as an item of a set. */
    /* Conditions, comparisons first. */
    OP_EQUAL,
    OP_DIFFERENT,
    OP_LESS,
    OP_AT_MOST,
    OP_GREATER,
    OP_AT_LEAST,
    OP_IN, /* Whether `left` is in the list that starts at `right`. */
    OP_NOT_IN,
    OP_EVEN,
    OP_ODD,
    OP_NOT,
    OP_CHAIN, /* A < B < C: `left` is A < B, and `right` is B < C. */
    OP_AND,
    OP_OR,
    OP_IMPLIES,
    OP_IFF,
    OP_COUNT
} Op;

struct Formula {
    Op op;
    int offset;     /* The byte of the source at which its sign or name stands. */
    int height;     /* It is limited, since every walk of the tree is recursive. */
    bool bracketed; /* The author put it in round brackets. */
    char quote;     /* The mark that the author put around a name, or 0. */
    Formula *left;  /* The first operand, or the only one. */
    Formula *right;
    Formula *next; /* The next item of a list. */

    /* Leaves only. */
    const char *text; /* A word, or a variable's name. */
    union {
        int64_t number;
        const Value *values; /* A variable's domain. */
    };
    int variable; /* Its index in the problem. */
    int place;    /* Its index in the constraint's scope. */
};

/* How tightly an operator holds its operands, loosest first. */
typedef enum {
    BINDS_NOTHING, /* Leaves and functions. */
    BINDS_IFF,
    BINDS_IMPLIES,
    BINDS_OR,
    BINDS_AND,
    BINDS_NOT,
    BINDS_COMPARISON,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_SIGN,
    BINDS_POWER
} Precedence;

Precedence op_precedence(Op op);

/* The typeset sign of an operator, or the name of a function. */
const char *op_sign(Op op);

static inline bool op_is_leaf(Op op) {
    return op <= OP_VARIABLE;
}

static inline bool op_is_comparison(Op op) {
    return op >= OP_EQUAL && op <= OP_AT_LEAST;
}

static inline bool op_is_condition(Op op) {
    return op >= OP_EQUAL;
}

/* The byte of the source at which the formula starts, brackets aside. */
int formula_start(const Formula *formula);
