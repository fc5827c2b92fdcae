/* The consistency ladder: how consistent a problem is with the values it has left.
 * docs/algorithms.md states the definitions. A ladder belongs to the arena given, and does not
 * point into the problem or the domains. */
#pragma once

#include "csp/domains.h"

/* A step is about one look at one value. The limit counts work rather than time, so that a state
 * gets the same answers on every machine. */
enum { MAX_LADDER_WORK = 30000000 };

/* From the bottom up. */
typedef enum {
    RUNG_NODE,
    RUNG_ARC,
    RUNG_PATH,
    RUNG_K,
    RUNG_STRONG_K,
    RUNG_GLOBAL,
    RUNG_COUNT
} RungKind;

typedef enum { RULING_TOO_LARGE, RULING_YES, RULING_NO } Ruling;

/* What is wrong with a counter-example. */
typedef enum {
    FLAW_NONE,
    FLAW_BREAKS_UNARY, /* Its one value breaks `constraint`. */
    FLAW_NO_SUPPORT,   /* Its one value has no support in `variable`, or under `constraint`. */
    FLAW_DEAD_END      /* It is consistent, and no value of `variable` extends it. */
} Flaw;

typedef struct {
    Ruling ruling;

    /* The counter-example, if the ruling is no. */
    Flaw flaw;
    IntArray assignment; /* Ascending value_ids; none if `variable` has an empty domain. */
    int variable;        /* NONE if `constraint` is not binary. */
    int constraint;      /* NONE unless the flaw lies with a single one. */
} Rung;

/* Pairs of values that are forbidden besides those that the constraints forbid. */
typedef struct {
    bool (*has)(const void *context, int x, int a, int y, int b); /* Asked with x < y; or NULL. */
    const void *context;
} StruckPairs;

typedef struct {
    int k;      /* At least 1. */
    bool merge; /* Whether the arc rung takes the binary constraints on one pair together. */
    StruckPairs struck;
    int work_limit; /* 0 stands for MAX_LADDER_WORK. */
} LadderOptions;

typedef struct {
    int k;
    Rung rungs[RUNG_COUNT];
    Ruling solvable;

    /* Of the values that are left, as ascending value_ids. Any other is in some solution. */
    IntArray in_no_solution;
    IntArray undecided;
} Ladder;

Ladder ladder_decide(const Problem *problem, const Domains *domains, LadderOptions options,
                     Arena *arena);
