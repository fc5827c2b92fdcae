/* The start of a run, node consistency, and all that comes before a first node as one step. */
#include "narrate/families.h"

#include <ctype.h>

static const char *tell_idea(const Teller *teller, const char *idea) {
    return say(teller, "It %c%s", tolower((unsigned char)idea[0]), idea + 1);
}

static const char *tell_encoding(const Teller *teller) {
    TextArray names = {0};
    for (int x = visible_count(teller->problem); x < teller->problem->variables.count; x++) {
        const Variable *hidden = &teller->problem->variables.items[x];
        if (hidden->has_no_tuple) {
            return say(teller,
                       "No tuple satisfies %s, so its variable %s has only a placeholder, which "
                       "supports nothing.",
                       phrase_constraint(teller->arena, hidden->stands_for), hidden->name);
        }
        ARRAY_PUSH(teller->arena, &names, variable_name(teller->problem, x));
    }
    return say(
        teller,
        "%s needs binary constraints, so %s becomes a variable whose values are its tuples: %s.",
        teller->algorithm->name, names.count == 1 ? "the wider one" : "each wider one",
        phrase_list(teller->arena, &names));
}

static const char *tell_method(const Teller *teller) {
    const char *idea = tell_idea(teller, teller->search->idea);
    if (maintains_consistency(teller->options)) {
        return say(teller, "%s, with %s.", idea, teller->algorithm->name);
    }
    return teller->options.preprocess
               ? say(teller, "%s. %s runs once beforehand.", idea, teller->algorithm->name)
               : say(teller, "%s.", idea);
}

Narration tell_start(const Teller *teller) {
    const Problem *problem = teller->problem;
    const char *name = (teller->search ? teller->search : teller->algorithm)->name;
    if (problem->hidden_count > 0) {
        return (Narration){say(teller, "%s runs on the hidden-variable encoding.", name),
                           tell_encoding(teller)};
    }
    const char *variables = tell_count(teller, problem->variables.count, "variable");
    const char *values = tell_count(teller, problem->value_count, "value");
    const char *detail = teller->search
                             ? tell_method(teller)
                             : say(teller, "%s.", tell_idea(teller, teller->algorithm->idea));
    if (teller->search || !teller->wording->counts_arcs) {
        return (Narration){say(teller, "%s starts with %s and %s.", name, variables, values),
                           detail};
    }
    if (problem->wide.count > 0) {
        detail = say(teller, "%s An arc to %s leads to a constraint on %d variables.", detail,
                     phrase_wide_name(teller->arena, problem, 0),
                     problem->constraints.items[problem->wide.items[0]].arity);
    }
    return (Narration){say(teller, "%s starts with %s, %s and %s.", name, variables, values,
                           tell_count(teller, problem->arcs.count, "arc")),
                       detail};
}

static const char *tell_unary_value(const Teller *teller, const Constraint *constraint) {
    bool kept = teller->step->opener.kind == EVENT_UNARY_KEEP;
    const char *verb = kept ? "keeps" : "loses";
    const char *formula =
        phrase_constraint_with(teller->arena, constraint, teller->step->x, teller->step->a, NONE);
    if (!formula) {
        return say(teller, "{X} %s {a}: %s %s it.", verb,
                   phrase_constraint(teller->arena, constraint), kept ? "allows" : "forbids");
    }
    return say(teller, "{X} %s {a}: %s is %s.", verb, phrase_clause(teller->arena, formula),
               kept ? "true" : "false");
}

Narration tell_unary(const Teller *teller) {
    const Step *step = teller->step;
    const Constraint *constraint = &teller->problem->constraints.items[step->heading.subject];
    const char *rule = phrase_constraint(teller->arena, constraint);
    const char *detail =
        say(teller, "This is node consistency: a constraint on {X} alone is settled first, and for "
                    "good. Its tests are not counted as checks.");
    if (step->a != NONE) {
        return (Narration){tell_unary_value(teller, constraint), detail};
    }
    if (step->grain != GRAIN_ARC) {
        return (Narration){say(teller, "Each value of {X} is tested against %s.", rule), detail};
    }
    if (teller->lost.count == 0) {
        return (Narration){say(teller, "Every value of {X} satisfies %s.", rule), detail};
    }
    return (Narration){say(teller, "{X} loses %s: %s %s.",
                           phrase_values(teller->arena, teller->problem, step->x, &teller->lost),
                           teller->lost.count == 1 ? "it does not satisfy" : "they do not satisfy",
                           rule),
                       detail};
}

Narration tell_root(const Teller *teller) {
    const Step *step = teller->step;
    if (step->last.kind == EVENT_WIPEOUT) {
        return tell_wipeout(teller);
    }
    bool has_arcs = uses_algorithm(teller->options) && teller->problem->arcs.count > 0;
    const char *removed = tell_removed(teller, step->first);
    const char *headline =
        say(teller, "Before any choice, %s removes %s.",
            has_arcs ? teller->algorithm->name : "node consistency", removed ? removed : "nothing");
    if (!has_arcs) {
        return (Narration){headline, "A constraint on one variable alone is settled first, and for "
                                     "good. Its tests are not counted as checks."};
    }
    return (Narration){headline, say(teller, "Every arc is consistent, after {checks}.%s",
                                     removed ? " What has gone is in no solution, so it never "
                                               "comes back."
                                             : "")};
}
