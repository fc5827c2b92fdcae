/* Why one check holds or fails, and what is checked next. */
#include "narrate/teller.h"

#include "csp/wide_arcs.h"

static const char *tell_truth(const Teller *teller, const Constraint *constraint,
                              const char *formula, bool holds) {
    if (formula) {
        return say(teller, "%s is %s", phrase_clause(teller->arena, formula),
                   holds ? "true" : "false");
    }
    return say(teller, "%s %s the %s",
               teller->is_wide ? phrase_rule(teller->arena, teller->problem, teller->step->arc)
                               : phrase_constraint(teller->arena, constraint),
               holds ? "allows" : "forbids", teller->is_wide ? "tuple" : "pair");
}

/* On a merged edge, one constraint that fails is reason enough. */
static const char *tell_edge_verdict(const Teller *teller) {
    const Step *step = teller->step;
    const Problem *problem = teller->problem;
    const IntArray *constraints = &problem->edges.items[arc_edge(step->arc)].constraints;
    for (int i = 0; i < constraints->count; i++) {
        const Constraint *constraint = &problem->constraints.items[constraints->items[i]];
        bool holds = constraint_allows_pair(constraint, step->x, step->a, step->b);
        if (!holds || constraints->count == 1) {
            return tell_truth(
                teller, constraint,
                phrase_constraint_with(teller->arena, constraint, step->x, step->a, step->b),
                holds);
        }
    }
    const char *formulas = phrase_edge_with(teller->arena, problem, step->arc, step->a, step->b);
    return formulas ? say(teller, "%s are true", formulas) : "the pair is allowed";
}

/* Why the step's check or conflict came out as it did: "1 < 2 is true". */
static const char *tell_verdict(const Teller *teller) {
    const Step *step = teller->step;
    const Problem *problem = teller->problem;
    /* A conflict names no tuple, but each variable of its constraint has only one value. */
    int b = step->b;
    if (b == NONE) {
        Domains domains = state_domains(teller->state, teller->arena);
        b = wide_next_tuple(&domains, step->arc, NONE);
    }
    bool holds = arc_allows(problem, step->arc, step->a, b);
    if (teller->is_wide) {
        return tell_truth(teller, wide_constraint(problem, step->arc),
                          phrase_edge_with(teller->arena, problem, step->arc, step->a, b), holds);
    }
    if (holds && !state_allows(teller->state, step->arc, step->a, b)) {
        return "the pair has been struck out";
    }
    if (arc_is_agreement(problem, step->arc)) {
        return say(teller, "they %s on %s", holds ? "agree" : "disagree",
                   variable_name(problem, min_int(step->x, step->y)));
    }
    return tell_edge_verdict(teller);
}

const char *tell_because(const Teller *teller, const char *claim, const char *joint) {
    const char *text = say(teller, "%s%s%s.", claim, joint, tell_verdict(teller));
    /* The verdict is the point of a check, so it is worth a little more room. */
    return or_shorter(text, HEADLINE_ROOM + 10, say(teller, "%s.", claim));
}

const char *tell_next_candidate(const Teller *teller) {
    const Step *step = teller->step;
    Domains domains = state_domains(teller->state, teller->arena);
    int next = teller->is_wide ? wide_next_tuple(&domains, step->arc, step->b)
                               : domains_next(&domains, step->y, step->b);
    if (next == NONE) {
        return teller->is_wide ? "That was the last tuple to try."
                               : say(teller, "That was the last value of {Y} to try.");
    }
    return say(teller, "The scan goes on, with %s.",
               phrase_tuple(teller->arena, teller->problem, step->arc, next));
}
