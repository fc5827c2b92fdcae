/* Sentences on supports, for counter-examples and hints. */
#include "assess/practice/question_builder.h"

/* ": 2 + 2 = 4" and the ending, or nothing if the rule is not a short formula. */
static const char *working(const QuizDraft *draft, int arc, int a, int b, const char *ending) {
    const char *formula = phrase_edge_with(draft->arena, draft->problem, arc, a, b);
    return formula ? draft_text(draft, ": %s%s",
                                *ending ? phrase_clause(draft->arena, formula) : formula, ending)
                   : "";
}

static void light_support(const QuizDraft *draft, Remark *remark, int arc, int b) {
    int y = ends_of(draft, arc).y;
    if (y != NONE) {
        remark_light(draft, remark, value_target(y, b));
        return;
    }
    const Constraint *constraint = wide_constraint(draft->problem, arc);
    int tuple[MAX_ARITY];
    wide_tuple(draft->problem, arc, NONE, b, tuple);
    for (int i = 0; i < constraint->arity; i++) {
        if (tuple[i] != NONE) {
            remark_light(draft, remark, value_target(constraint->scope[i], tuple[i]));
        }
    }
}

/* A sentence that starts with x = a, and lights up that value, the arc, and b unless it is NONE. */
static Remark about_value(const QuizDraft *draft, int arc, int a, int b, const char *rest) {
    int x = ends_of(draft, arc).x;
    Remark remark = draft_remark(draft, value_target(x, a), arc_target(draft, arc), "%s %s.",
                                 draft_value(draft, x, a), rest);
    if (b != NONE) {
        light_support(draft, &remark, arc, b);
    }
    return remark;
}

Remark fact_supported(const QuizDraft *draft, int arc, int a, int b) {
    const char *rest = draft_text(draft, "still has a support, %s%s",
                                  phrase_tuple(draft->arena, draft->problem, arc, b),
                                  working(draft, arc, a, b, ""));
    return about_value(draft, arc, a, b, rest);
}

IntArray lost_supports(const QuizDraft *draft, int arc, int a) {
    int y = ends_of(draft, arc).y;
    IntArray lost = {0};
    for (int b = 0; y != NONE && b < domain_size(draft->problem, y); b++) {
        if (!state_has(draft->state, y, b) && arc_allows(draft->problem, arc, a, b)) {
            ARRAY_PUSH(draft->arena, &lost, b);
        }
    }
    return lost;
}

static Remark supports_have_gone(const QuizDraft *draft, int arc, int a, const IntArray *lost) {
    int y = ends_of(draft, arc).y;
    const char *rest = draft_text(
        draft, "has no support left: %s has lost %s, the only %s compatible with it",
        draft_name(draft, y), draft_list(draft, y, lost), lost->count == 1 ? "value" : "values");
    Remark remark = about_value(draft, arc, a, NONE, rest);
    for (int i = 0; i < lost->count; i++) {
        light_support(draft, &remark, arc, lost->items[i]);
    }
    return remark;
}

Remark fact_unsupported(const QuizDraft *draft, int arc, int a) {
    IntArray lost = lost_supports(draft, arc, a);
    if (lost.count > 0) {
        return supports_have_gone(draft, arc, a, &lost);
    }
    int y = ends_of(draft, arc).y;
    const char *formula = phrase_edge_with(draft->arena, draft->problem, arc, a, NONE);
    const char *nothing = y == NONE ? "no combination of the values left"
                                    : draft_text(draft, "no value of %s", draft_name(draft, y));
    const char *fits =
        formula ? draft_text(draft, "satisfies %s", formula) : "is compatible with it";
    return about_value(draft, arc, a, NONE,
                       draft_text(draft, "has no support: %s %s", nothing, fits));
}

Remark fact_pair(const QuizDraft *draft, int arc, int a, int b) {
    bool holds = arc_allows(draft->problem, arc, a, b);
    const char *rest = draft_text(draft, "is %scompatible with %s%s", holds ? "" : "not ",
                                  phrase_tuple(draft->arena, draft->problem, arc, b),
                                  working(draft, arc, a, b, holds ? "" : " is false"));
    return about_value(draft, arc, a, b, rest);
}

const char *arc_and_rule(const QuizDraft *draft) {
    if (arc_is_agreement(draft->problem, draft->arc)) {
        return draft_text(draft, "{arc}, whose ends must agree");
    }
    return draft_text(draft, "{arc}, for %s",
                      phrase_rule(draft->arena, draft->problem, draft->arc));
}
