/* The formulas that exercises are made of: each needs only mental arithmetic. */
#include "lesson/exercise/draft.h"

#include <stdlib.h>

static const struct {
    const char *text;
    DraftRange k;
} FORMS[FORM_COUNT] = {
    [FORM_LESS] = {"x < y", {0, 0}},
    [FORM_GREATER] = {"x > y", {0, 0}},
    [FORM_DIFFERENT] = {"x != y", {0, 0}},
    [FORM_OFFSET] = {"x = y + k", {1, 2}},
    [FORM_WELL_BELOW] = {"x + k < y", {1, 2}},
    [FORM_SUM] = {"x + y = k", {4, 9}},
    [FORM_SUM_AT_MOST] = {"x + y <= k", {4, 8}},
    [FORM_SUM_AT_LEAST] = {"x + y >= k", {5, 9}},
    [FORM_DISTANCE] = {"|x - y| = k", {1, 3}},
    [FORM_APART] = {"|x - y| > k", {1, 2}},
    [FORM_NEAR] = {"|x - y| <= k", {1, 1}},
    [FORM_DOUBLE] = {"x = 2 * y", {0, 0}},
    [FORM_DOUBLE_AT_MOST] = {"2 * x <= y", {0, 0}},
    [FORM_PRODUCT_AT_MOST] = {"x * y <= k", {6, 12}},
    [FORM_MULTIPLE] = {"x mod y = 0", {0, 0}},
    [FORM_ODD_SUM] = {"odd(x + y)", {0, 0}},
};

static bool holds(RuleForm form, int x, int y, int k) {
    const bool results[FORM_COUNT] = {
        [FORM_LESS] = (x < y),
        [FORM_GREATER] = (x > y),
        [FORM_DIFFERENT] = x != y,
        [FORM_OFFSET] = x == y + k,
        [FORM_WELL_BELOW] = (x + k < y),
        [FORM_SUM] = x + y == k,
        [FORM_SUM_AT_MOST] = x + y <= k,
        [FORM_SUM_AT_LEAST] = x + y >= k,
        [FORM_DISTANCE] = abs(x - y) == k,
        [FORM_APART] = (abs(x - y) > k),
        [FORM_NEAR] = abs(x - y) <= k,
        [FORM_DOUBLE] = x == 2 * y,
        [FORM_DOUBLE_AT_MOST] = 2 * x <= y,
        [FORM_PRODUCT_AT_MOST] = x * y <= k,
        [FORM_MULTIPLE] = y != 0 && x % y == 0,
        [FORM_ODD_SUM] = (x + y) % 2 == 1,
    };
    return results[form];
}

bool pick_formula(DraftProblem *draft, int r, Random *random) {
    Rule *rule = &draft->rules[r];
    rule->form = (RuleForm)random_below(random, FORM_COUNT);
    rule->k = random_in(random, FORMS[rule->form].k);

    DraftArc forth = {.x = rule->x, .y = rule->y};
    DraftArc back = {.x = rule->y, .y = rule->x};
    int allowed = 0;
    int forbidden = 0;
    for (int a = draft->domains[rule->x].low; a <= draft->domains[rule->x].high; a++) {
        for (int b = draft->domains[rule->y].low; b <= draft->domains[rule->y].high; b++) {
            if (holds(rule->form, a, b, rule->k)) {
                forth.supports[a] |= 1U << b;
                back.supports[b] |= 1U << a;
                allowed++;
            } else {
                forbidden++;
            }
        }
    }
    int arc = 2 * r;
    draft->arcs[arc] = forth;
    draft->arcs[arc + 1] = back;
    return allowed >= 2 && forbidden >= 3;
}

void write_formula(Builder *text, Rule rule, const char *names) {
    for (const char *c = FORMS[rule.form].text; *c; c++) {
        if (*c == 'k') {
            builder_printf(text, "%d", rule.k);
        } else if (*c == 'x' || *c == 'y') {
            builder_add_bytes(text, &names[*c == 'x' ? rule.x : rule.y], 1);
        } else {
            builder_add_bytes(text, c, 1);
        }
    }
}
