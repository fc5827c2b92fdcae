/* Writes a sum. One that is too wide becomes a chain of running totals:
 *
 *     a + b + c + d = 9      a + b = s,  s + c = t,  t + d = 9
 *
 * The terms decide each total, so the number of solutions is the same. */
#include "formats/import/xcsp/internal.h"

#include "lesson/lesson_limits.h"

#include <math.h>
#include <stdlib.h>

/* Doubles hold every integer up to here, with room for totals. */
static const double MAX_ADDEND = 1e12;

enum { MAX_SUMS_TRIED = 2 * 1000 * 1000, MAX_CHOICES_IN_A_SUM = 4, CLOSE_SPREAD = 8 };

typedef struct {
    Numbers *totals; /* What the terms up to each can add up to. */
    double tuples;   /* In all the links of the chain. */
} Chain;

static const XcspTerm *meets(TermMaker *maker, const XcspTerm *total, Goal goal) {
    if (op_is_comparison(goal.op)) {
        return term_binary(maker, goal.op, total, goal.operands.items[0]);
    }
    const XcspTerm *in = term_among(maker, total, goal.operands.items, goal.operands.count);
    return goal.op == OP_IN ? in : term_unary(maker, OP_NOT, in);
}

/* A list with every value that the term can take, or an empty one if that is too long. */
static Numbers values_of(Xcsp *xcsp, const XcspTerm *term) {
    Numbers values = {0};
    if (term->has_words && !term->when) {
        return values;
    }
    if (fmax(-term->low, term->high) > MAX_ADDEND) {
        return values;
    }
    if (term->op == OP_VARIABLE) {
        return xcsp->variables.items[term->variable]->values->numbers;
    }
    if (term->op == OP_MULTIPLY && term->left->op == OP_NUMBER) {
        Numbers factors = values_of(xcsp, term->right);
        for (int a = 0; a < factors.count; a++) {
            ARRAY_PUSH(xcsp->arena, &values, term->left->number * factors.items[a]);
        }
    } else if (term->high - term->low < MAX_DOMAIN_SIZE) {
        for (int64_t value = (int64_t)term->low; value <= (int64_t)term->high; value++) {
            ARRAY_PUSH(xcsp->arena, &values, value);
        }
    }
    xcsp->work += values.count;
    return values;
}

static int compare_numbers(const void *a, const void *b) {
    return (*(const int64_t *)a > *(const int64_t *)b) -
           (*(const int64_t *)a < *(const int64_t *)b);
}

/* Sorts numbers and drops repeats, and returns how many are left. Sums mostly lie close together,
 * and are then sorted by marking them in an array. */
static int sort_distinct(int64_t *all, int count, Arena *scratch) {
    int64_t least = all[0];
    int64_t most = all[0];
    for (int i = 1; i < count; i++) {
        least = all[i] < least ? all[i] : least;
        most = all[i] > most ? all[i] : most;
    }
    int kept = 0;
    if (most - least < (int64_t)CLOSE_SPREAD * count) {
        bool *is_there = ARENA_NEW(scratch, bool, most - least + 1);
        for (int i = 0; i < count; i++) {
            is_there[all[i] - least] = true;
        }
        for (int64_t number = least; number <= most; number++) {
            if (is_there[number - least]) {
                all[kept++] = number;
            }
        }
        return kept;
    }
    qsort(all, (size_t)count, sizeof *all, compare_numbers);
    for (int i = 0; i < count; i++) {
        if (kept == 0 || all[i] != all[kept - 1]) {
            all[kept++] = all[i];
        }
    }
    return kept;
}

/* The sums of one from each list that are between low and high, ascending. If none is, one is kept
 * so that the domain is not empty; the last link then fails. */
static Numbers add_lists(Arena *arena, Numbers a, Numbers b, double low, double high) {
    Arena *scratch = arena_create();
    int count = a.count * b.count;
    int64_t *all = ARENA_NEW(scratch, int64_t, count);
    for (int i = 0; i < count; i++) {
        all[i] = a.items[i / b.count] + b.items[i % b.count];
    }
    count = sort_distinct(all, count, scratch);
    Numbers sums = {0};
    for (int i = 0; i < count; i++) {
        if ((double)all[i] >= low && (double)all[i] <= high) {
            ARRAY_PUSH(arena, &sums, all[i]);
        }
    }
    if (sums.count == 0) {
        ARRAY_PUSH(arena, &sums, all[0]);
    }
    arena_destroy(scratch);
    return sums;
}

/* The least and the most that the whole sum can be, and meet its goal. */
static void goal_bounds(Goal goal, double *low, double *high) {
    bool has_low =
        goal.op == OP_EQUAL || goal.op == OP_IN || goal.op == OP_GREATER || goal.op == OP_AT_LEAST;
    bool has_high =
        goal.op == OP_EQUAL || goal.op == OP_IN || goal.op == OP_LESS || goal.op == OP_AT_MOST;
    *low = has_low ? HUGE_VAL : -HUGE_VAL;
    *high = has_high ? -HUGE_VAL : HUGE_VAL;
    for (int i = 0; i < goal.operands.count; i++) {
        *low = fmin(*low, goal.operands.items[i]->low);
        *high = fmax(*high, goal.operands.items[i]->high);
    }
}

/* The chain has no totals if one of them would have too many values. */
static Chain plan_chain(Xcsp *xcsp, Terms terms, Goal goal) {
    double low = 0;
    double high = 0;
    goal_bounds(goal, &low, &high);
    for (int i = 1; i < terms.count; i++) {
        low -= terms.items[i]->high;
        high -= terms.items[i]->low;
    }
    Chain chain = {.totals = ARENA_NEW(xcsp->arena, Numbers, terms.count)};
    chain.totals[0] = values_of(xcsp, terms.items[0]);
    for (int i = 1; i + 1 < terms.count; i++) {
        Numbers values = values_of(xcsp, terms.items[i]);
        double pairs = (double)chain.totals[i - 1].count * values.count;
        if (pairs == 0 || pairs > MAX_SUMS_TRIED || !xcsp_spend(xcsp, (int64_t)pairs)) {
            return (Chain){0};
        }
        low += terms.items[i]->high;
        high += terms.items[i]->low;
        chain.totals[i] = add_lists(xcsp->arena, chain.totals[i - 1], values, low, high);
        double tuples = pairs * chain.totals[i].count;
        if (chain.totals[i].count > MAX_DOMAIN_SIZE || tuples > MAX_TUPLES) {
            return (Chain){0};
        }
        chain.tuples += tuples;
    }
    return chain;
}

static bool write_chain(Xcsp *xcsp, Terms terms, Goal goal, Chain chain) {
    TermMaker *maker = xcsp->maker;
    const char *name = xcsp_new_name(xcsp, "sum");
    const XcspTerm *total = terms.items[0];
    for (int i = 1; i + 1 < terms.count; i++) {
        const XcspTerm *next = xcsp_add_variable(
            xcsp, arena_printf(xcsp->arena, "%s[%d]", name, i + 1),
            arena_printf(xcsp->arena, "the first %d terms of a sum", i + 1), chain.totals[i]);
        const XcspTerm *sum = term_binary(maker, OP_ADD, total, terms.items[i]);
        if (!next || !xcsp_write_formula(xcsp, term_binary(maker, OP_EQUAL, sum, next))) {
            return false;
        }
        total = next;
    }
    total = term_binary(maker, OP_ADD, total, terms.items[terms.count - 1]);
    return xcsp_write_formula(xcsp, meets(maker, total, goal));
}

bool xcsp_write_sum(Xcsp *xcsp, Terms terms, Goal goal) {
    Terms all = {0};
    int choice_count = 0;
    for (int i = 0; i < terms.count + goal.operands.count; i++) {
        const XcspTerm *term =
            i < terms.count ? terms.items[i] : goal.operands.items[i - terms.count];
        choice_count += term->choice_count;
        terms_add(xcsp->arena, &all, term);
    }
    Width width = xcsp_width(xcsp, all.items, all.count);
    bool is_long = choice_count > MAX_CHOICES_IN_A_SUM;
    if (terms.count > 2 && (is_long || !width_is_small(width))) {
        Chain chain = plan_chain(xcsp, terms, goal);
        if (chain.totals && (is_long || !width_fits(width) || chain.tuples < width.tuples)) {
            return write_chain(xcsp, terms, goal, chain);
        }
        if (!width_fits(width)) {
            return xcsp_fail(xcsp, xcsp->origin,
                             "this sum of %d terms is too wide for one constraint, and its running "
                             "totals have too many values; use smaller domains or coefficients",
                             terms.count);
        }
    }
    const XcspTerm *total = terms.count > 0
                                ? term_fold(xcsp->maker, OP_ADD, terms.items, terms.count)
                                : term_number(xcsp->maker, 0);
    return xcsp_write_formula(xcsp, meets(xcsp->maker, total, goal));
}
