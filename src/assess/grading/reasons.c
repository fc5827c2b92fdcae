/* What is wrong with an answer, in the lesson's names. These are facts; hints.c has the guesses. */
#include "assess/grading/marker.h"

#include "narrate/phrases.h"

static const char *tell_value(const Marker *marker) {
    return phrase_assignment(marker->arena, marker->problem, marker->blunder.x, marker->blunder.a);
}

static const char *tell_arc(const Marker *marker, int arc) {
    return phrase_arc(marker->arena, marker->problem, arc);
}

static const char *tell_success(const Marker *marker) {
    Arena *arena = marker->arena;
    const char *work = phrase_count(arena, marker->removals, "removal");
    if (marker->revisions > 0) {
        work = arena_printf(arena, "%s and %s", phrase_count(arena, marker->revisions, "revision"),
                            work);
    }
    return marker->wiped_out == NONE
               ? arena_printf(arena, "Arc consistent after %s.", work)
               : arena_printf(arena, "%s is wiped out after %s.",
                              variable_name(marker->problem, marker->wiped_out), work);
}

static const char *tell_no_arc(const Marker *marker) {
    const Problem *problem = marker->problem;
    const Move *move = &marker->answer->moves[marker->at];
    const char *x = variable_name(problem, move->x);
    if (move->y == NONE) {
        return arena_printf(marker->arena, "There is no such arc: %s is not a variable of %s.", x,
                            phrase_wide_name(marker->arena, problem, move->wide));
    }
    const char *y = variable_name(problem, move->y);
    return arena_printf(marker->arena, "There is no arc %s→%s: no constraint links %s to %s.", x, y,
                        x, move->x == move->y ? "itself" : y);
}

static const char *tell_supports(Marker *marker) {
    Arena *arena = marker->arena;
    const Problem *problem = marker->problem;
    Blunder blunder = marker->blunder;
    const IntArray *arcs = marker->revision ? &marker->arcs : &problem->arcs_from[blunder.x];
    if (arcs->count == 0) {
        return arena_printf(arena, "%s is removed, but no constraint rules it out.",
                            tell_value(marker));
    }
    TextArray supports = {0};
    for (int i = 0; i < arcs->count; i++) {
        int arc = arcs->items[i];
        const char *support =
            phrase_tuple(arena, problem, arc, first_support(&marker->pruning, arc, blunder.a));
        ARRAY_PUSH(arena, &supports,
                   arena_printf(arena, arc_is_wide(problem, arc) ? "(%s) on %s" : "%s on %s",
                                support, tell_arc(marker, arc)));
    }
    return arena_printf(arena, "%s is removed, but it still has %s: %s.", tell_value(marker),
                        arcs->count == 1 ? "a support" : "a support on each arc",
                        phrase_first(arena, &supports, 3));
}

/* "has no support in Y", or "breaks X > 1". */
static const char *tell_lack(const Marker *marker) {
    Arena *arena = marker->arena;
    const Problem *problem = marker->problem;
    Blunder blunder = marker->blunder;
    if (blunder.unary != NONE) {
        return arena_printf(arena, "breaks %s",
                            phrase_constraint(arena, &problem->constraints.items[blunder.unary]));
    }
    return arena_printf(arena, "has no support in %s",
                        phrase_arc_target(arena, problem, blunder.arc));
}

static const char *tell_kept(const Marker *marker) {
    Blunder blunder = marker->blunder;
    return arena_printf(marker->arena, "This revision of %s keeps %s, which %s.",
                        blunder.arc == NONE ? variable_name(marker->problem, blunder.x)
                                            : tell_arc(marker, blunder.arc),
                        tell_value(marker), tell_lack(marker));
}

static const char *tell_early_stop(const Marker *marker) {
    Blunder blunder = marker->blunder;
    const char *stop = marker->answer->count == 0 ? "The answer has no steps"
                                                  : "The run stops before the fixpoint";
    if (blunder.arc == NONE) {
        return arena_printf(marker->arena, "%s: %s is still there, and %s.", stop,
                            tell_value(marker), tell_lack(marker));
    }
    return arena_printf(marker->arena, "%s: %s is still inconsistent, as %s %s.", stop,
                        tell_arc(marker, blunder.arc), tell_value(marker), tell_lack(marker));
}

static const char *tell_wrong_end(const Marker *marker) {
    return arena_printf(
        marker->arena, "%s is removed while revising %s (line %d), which removes only from %s.",
        tell_value(marker), tell_arc(marker, marker->blunder.arc), marker->revision->line,
        variable_name(marker->problem, marker->revision->x));
}

static const char *tell_missed_wipeout(const Marker *marker) {
    int x = marker->blunder.x;
    int line = marker->shrunk_on[x];
    return arena_printf(marker->arena, "A wipe-out is missed: %s lost its last value %s.",
                        variable_name(marker->problem, x),
                        line > 0 ? arena_printf(marker->arena, "on line %d", line)
                                 : "to node consistency");
}

static const char *tell_false_wipeout(const Marker *marker) {
    const Problem *problem = marker->problem;
    const Domains *domains = &marker->pruning.domains;
    int named = marker->blunder.x;
    int x = max_int(named, 0);
    for (int y = 0; named == NONE && y < problem->variables.count; y++) {
        x = domains->size[y] < domains->size[x] ? y : x;
    }
    IntArray left = domains_list(domains, x, marker->arena);
    return arena_printf(marker->arena,
                        named == NONE ? "There is no wipe-out: even the smallest domain, that of "
                                        "%s, still has %s."
                                      : "There is no wipe-out of %s: it still has %s.",
                        variable_name(problem, x), phrase_values(marker->arena, problem, x, &left));
}

static const char *tell_after_end(const Marker *marker) {
    const Move *ending = &marker->answer->moves[marker->at - 1];
    return arena_printf(marker->arena, "Nothing may follow the '%s' on line %d.",
                        ending->kind == MOVE_DONE ? "done" : "wipeout", ending->line);
}

const char *tell_reason(Marker *marker) {
    Blunder blunder = marker->blunder;
    switch (blunder.kind) {
    case BLUNDER_NONE:
        return tell_success(marker);
    case BLUNDER_NO_SUCH_ARC:
        return tell_no_arc(marker);
    case BLUNDER_SUPPORTED_REMOVED:
        return tell_supports(marker);
    case BLUNDER_UNSUPPORTED_KEPT:
        return tell_kept(marker);
    case BLUNDER_WRONG_END:
        return tell_wrong_end(marker);
    case BLUNDER_REMOVED_TWICE:
        return arena_printf(marker->arena, "%s was already removed, on line %d.",
                            tell_value(marker),
                            marker->removed_on[value_id(marker->problem, blunder.x, blunder.a)]);
    case BLUNDER_EARLY_STOP:
        return tell_early_stop(marker);
    case BLUNDER_MISSED_WIPEOUT:
        return tell_missed_wipeout(marker);
    case BLUNDER_FALSE_WIPEOUT:
        return tell_false_wipeout(marker);
    case BLUNDER_AFTER_END:
        return tell_after_end(marker);
    default:
        return arena_strdup(marker->arena, marker->answer->fault);
    }
}
