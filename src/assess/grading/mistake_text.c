/* What is wrong with an answer, in the lesson's names. The guesses are in hints.c. */
#include "assess/grading/check_moves.h"

#include "narrate/phrases.h"

static const char *tell_value(const Grader *grader) {
    return phrase_assignment(grader->arena, grader->problem, grader->blunder.x, grader->blunder.a);
}

const char *arc_name(const Grader *grader, int arc) {
    return phrase_arc(grader->arena, grader->problem, arc);
}

static const char *tell_success(const Grader *grader) {
    Arena *arena = grader->arena;
    const char *work = phrase_count(arena, grader->removals, "removal");
    if (grader->revisions > 0) {
        work = arena_printf(arena, "%s and %s", phrase_count(arena, grader->revisions, "revision"),
                            work);
    }
    return grader->wiped_out == NONE
               ? arena_printf(arena, "Arc consistent after %s.", work)
               : arena_printf(arena, "%s is wiped out after %s.",
                              variable_name(grader->problem, grader->wiped_out), work);
}

static const char *tell_no_arc(const Grader *grader) {
    const Problem *problem = grader->problem;
    const Move *move = &grader->answer->moves[grader->at];
    const char *x = variable_name(problem, move->x);
    if (move->y == NONE) {
        return arena_printf(grader->arena, "There is no such arc: %s is not a variable of %s.", x,
                            phrase_wide_name(grader->arena, problem, move->wide));
    }
    const char *y = variable_name(problem, move->y);
    return arena_printf(grader->arena, "There is no arc %s→%s: no constraint links %s to %s.", x, y,
                        x, move->x == move->y ? "itself" : y);
}

static const char *tell_supports(Grader *grader) {
    Arena *arena = grader->arena;
    const Problem *problem = grader->problem;
    Blunder blunder = grader->blunder;
    const IntArray *arcs = grader->revision ? &grader->arcs : &problem->arcs_from[blunder.x];
    if (arcs->count == 0) {
        return arena_printf(arena, "%s is removed, but no constraint rules it out.",
                            tell_value(grader));
    }
    TextArray supports = {0};
    for (int i = 0; i < arcs->count; i++) {
        int arc = arcs->items[i];
        const char *support =
            phrase_tuple(arena, problem, arc, first_support(&grader->pruning, arc, blunder.a));
        ARRAY_PUSH(arena, &supports,
                   arena_printf(arena, arc_is_wide(problem, arc) ? "(%s) on %s" : "%s on %s",
                                support, arc_name(grader, arc)));
    }
    return arena_printf(arena, "%s is removed, but it still has %s: %s.", tell_value(grader),
                        arcs->count == 1 ? "a support" : "a support on each arc",
                        phrase_first(arena, &supports, 3));
}

/* "has no support in Y", or "breaks X > 1". */
static const char *tell_lack(const Grader *grader) {
    Arena *arena = grader->arena;
    const Problem *problem = grader->problem;
    Blunder blunder = grader->blunder;
    if (blunder.unary != NONE) {
        return arena_printf(arena, "breaks %s",
                            phrase_constraint(arena, &problem->constraints.items[blunder.unary]));
    }
    return arena_printf(arena, "has no support in %s",
                        phrase_arc_target(arena, problem, blunder.arc));
}

static const char *tell_kept(const Grader *grader) {
    Blunder blunder = grader->blunder;
    return arena_printf(grader->arena, "This revision of %s keeps %s, which %s.",
                        blunder.arc == NONE ? variable_name(grader->problem, blunder.x)
                                            : arc_name(grader, blunder.arc),
                        tell_value(grader), tell_lack(grader));
}

static const char *tell_early_stop(const Grader *grader) {
    Blunder blunder = grader->blunder;
    const char *stop = grader->answer->count == 0 ? "The answer has no steps"
                                                  : "The run stops before the fixpoint";
    if (blunder.arc == NONE) {
        return arena_printf(grader->arena, "%s: %s is still there, and %s.", stop,
                            tell_value(grader), tell_lack(grader));
    }
    return arena_printf(grader->arena, "%s: %s is still inconsistent, as %s %s.", stop,
                        arc_name(grader, blunder.arc), tell_value(grader), tell_lack(grader));
}

static const char *tell_wrong_end(const Grader *grader) {
    return arena_printf(
        grader->arena, "%s is removed while revising %s (line %d), which removes only from %s.",
        tell_value(grader), arc_name(grader, grader->blunder.arc), grader->revision->line,
        variable_name(grader->problem, grader->revision->x));
}

static const char *tell_missed_wipeout(const Grader *grader) {
    int x = grader->blunder.x;
    int line = grader->shrunk_on[x];
    return arena_printf(grader->arena, "A wipe-out is missed: %s lost its last value %s.",
                        variable_name(grader->problem, x),
                        line > 0 ? arena_printf(grader->arena, "on line %d", line)
                                 : "to node consistency");
}

static const char *tell_false_wipeout(const Grader *grader) {
    const Problem *problem = grader->problem;
    const Domains *domains = &grader->pruning.domains;
    int named = grader->blunder.x;
    int x = max_int(named, 0);
    for (int y = 0; named == NONE && y < problem->variables.count; y++) {
        x = domains->size[y] < domains->size[x] ? y : x;
    }
    IntArray left = domains_list(domains, x, grader->arena);
    return arena_printf(grader->arena,
                        named == NONE ? "There is no wipe-out: even the smallest domain, that of "
                                        "%s, still has %s."
                                      : "There is no wipe-out of %s: it still has %s.",
                        variable_name(problem, x), phrase_values(grader->arena, problem, x, &left));
}

static const char *tell_after_end(const Grader *grader) {
    const Move *ending = &grader->answer->moves[grader->at - 1];
    return arena_printf(grader->arena, "Nothing may follow the '%s' on line %d.",
                        ending->kind == MOVE_DONE ? "done" : "wipeout", ending->line);
}

const char *tell_reason(Grader *grader) {
    Blunder blunder = grader->blunder;
    switch (blunder.kind) {
    case BLUNDER_NONE:
        return tell_success(grader);
    case BLUNDER_NO_SUCH_ARC:
        return tell_no_arc(grader);
    case BLUNDER_SUPPORTED_REMOVED:
        return tell_supports(grader);
    case BLUNDER_UNSUPPORTED_KEPT:
        return tell_kept(grader);
    case BLUNDER_WRONG_END:
        return tell_wrong_end(grader);
    case BLUNDER_REMOVED_TWICE:
        return arena_printf(grader->arena, "%s was already removed, on line %d.",
                            tell_value(grader),
                            grader->removed_on[value_id(grader->problem, blunder.x, blunder.a)]);
    case BLUNDER_EARLY_STOP:
        return tell_early_stop(grader);
    case BLUNDER_MISSED_WIPEOUT:
        return tell_missed_wipeout(grader);
    case BLUNDER_FALSE_WIPEOUT:
        return tell_false_wipeout(grader);
    case BLUNDER_AFTER_END:
        return tell_after_end(grader);
    default:
        return arena_strdup(grader->arena, grader->answer->fault);
    }
}
