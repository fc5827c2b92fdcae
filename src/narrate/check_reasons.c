/* Why one check holds or fails, and what is checked next. */
#include "narrate/context.h"

#include "csp/wide_arcs.h"

static const char *tell_truth(const NarrationContext *context, const Constraint *constraint,
                              const char *formula, bool holds) {
    if (formula) {
        return say(context, "%s is %s", phrase_clause(context->arena, formula),
                   holds ? "true" : "false");
    }
    return say(context, "%s %s the %s",
               context->is_wide ? phrase_rule(context->arena, context->problem, context->step->arc)
                                : phrase_constraint(context->arena, constraint),
               holds ? "allows" : "forbids", context->is_wide ? "tuple" : "pair");
}

/* On a merged edge, one constraint that fails is reason enough. */
static const char *tell_edge_verdict(const NarrationContext *context) {
    const Step *step = context->step;
    const Problem *problem = context->problem;
    const IntArray *constraints = &problem->edges.items[arc_edge(step->arc)].constraints;
    for (int i = 0; i < constraints->count; i++) {
        const Constraint *constraint = &problem->constraints.items[constraints->items[i]];
        bool holds = constraint_allows_pair(constraint, step->x, step->a, step->b);
        if (!holds || constraints->count == 1) {
            return tell_truth(
                context, constraint,
                phrase_constraint_with(context->arena, constraint, step->x, step->a, step->b),
                holds);
        }
    }
    const char *formulas = phrase_edge_with(context->arena, problem, step->arc, step->a, step->b);
    return formulas ? say(context, "%s are true", formulas) : "the pair is allowed";
}

/* Why the step's check or conflict came out as it did: "1 < 2 is true". */
static const char *tell_verdict(const NarrationContext *context) {
    const Step *step = context->step;
    const Problem *problem = context->problem;
    /* A conflict names no tuple, but each variable of its constraint has only one value. */
    int b = step->b;
    if (b == NONE) {
        Domains domains = state_domains(context->state, context->arena);
        b = wide_next_tuple(&domains, step->arc, NONE);
    }
    bool holds = arc_allows(problem, step->arc, step->a, b);
    if (context->is_wide) {
        return tell_truth(context, wide_constraint(problem, step->arc),
                          phrase_edge_with(context->arena, problem, step->arc, step->a, b), holds);
    }
    if (holds && !state_allows(context->state, step->arc, step->a, b)) {
        return "the pair has been struck out";
    }
    if (arc_is_agreement(problem, step->arc)) {
        return say(context, "they %s on %s", holds ? "agree" : "disagree",
                   variable_name(problem, min_int(step->x, step->y)));
    }
    return tell_edge_verdict(context);
}

const char *tell_because(const NarrationContext *context, const char *claim, const char *joint) {
    const char *text = say(context, "%s%s%s.", claim, joint, tell_verdict(context));
    /* The verdict is the point of a check, so it is worth a little more room. */
    return or_shorter(text, HEADLINE_ROOM + 10, say(context, "%s.", claim));
}

const char *tell_next_candidate(const NarrationContext *context) {
    const Step *step = context->step;
    Domains domains = state_domains(context->state, context->arena);
    int next = context->is_wide ? wide_next_tuple(&domains, step->arc, step->b)
                                : domains_next(&domains, step->y, step->b);
    if (next == NONE) {
        return context->is_wide ? "That was the last tuple to try."
                                : say(context, "That was the last value of {Y} to try.");
    }
    return say(context, "The scan goes on, with %s.",
               phrase_tuple(context->arena, context->problem, step->arc, next));
}
