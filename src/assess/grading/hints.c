/* The classic bug that a mistake points to. The program is not in view, so a guess is a question.
 */
#include "assess/grading/marker.h"

#include "narrate/phrases.h"

#include <string.h>

enum { LARGEST_COMPARED = 2000 };

/* The value of y that is written like x's value a, or NONE. */
static int counterpart(const Problem *problem, int x, int a, int y) {
    for (int b = 0; b < domain_size(problem, y); b++) {
        if (strcmp(value_text(problem, x, a), value_text(problem, y, b)) == 0) {
            return b;
        }
    }
    return NONE;
}

/* Whether the arc's constraint names y first, and testing it with its arguments the wrong way round
 * would explain the mistake. It can be tested so only on values that both domains have. */
static bool suggests_unswapped(const Marker *marker) {
    const Problem *problem = marker->problem;
    Blunder blunder = marker->blunder;
    int y = blunder.arc == NONE ? NONE : problem->arcs.items[blunder.arc].y;
    if (y == NONE || blunder.arc % 2 == 0 || domain_size(problem, y) > LARGEST_COMPARED) {
        return false;
    }
    int a_in_y = counterpart(problem, blunder.x, blunder.a, y);
    bool would_stay = false;
    FOR_EACH_VALUE (b, &marker->pruning.domains, y) {
        int b_in_x = a_in_y == NONE ? NONE : counterpart(problem, y, b, blunder.x);
        would_stay |= b_in_x != NONE && arc_allows(problem, blunder.arc, b_in_x, a_in_y);
    }
    return would_stay == (blunder.kind == BLUNDER_UNSUPPORTED_KEPT);
}

static const char *hint_unswapped(const Marker *marker) {
    if (!suggests_unswapped(marker)) {
        return NULL;
    }
    int arc = marker->blunder.arc;
    return arena_printf(marker->arena,
                        "The constraint names %s first: are its arguments swapped for %s?",
                        phrase_arc_target(marker->arena, marker->problem, arc),
                        phrase_arc(marker->arena, marker->problem, arc));
}

static const char *hint_removed(Marker *marker) {
    Blunder blunder = marker->blunder;
    if (!marker->revision) {
        return NULL;
    }
    const char *unswapped = hint_unswapped(marker);
    int other =
        unsupporting_arc(&marker->pruning, &marker->problem->arcs_from[blunder.x], blunder.a);
    return unswapped || other == NONE
               ? unswapped
               : arena_printf(marker->arena, "It has none on %s, but that is another revision.",
                              phrase_arc(marker->arena, marker->problem, other));
}

/* Whether the value just before the kept one, when the revision began, went in it. */
static bool follows_a_removal(const Marker *marker) {
    Blunder blunder = marker->blunder;
    for (int a = blunder.a - 1; a >= 0 && !domains_have(&marker->pruning.domains, blunder.x, a);
         a--) {
        if (marker->removed_on[value_id(marker->problem, blunder.x, a)] > blunder.line) {
            return true;
        }
    }
    return false;
}

static const char *hint_kept(const Marker *marker) {
    return follows_a_removal(marker) ? "It comes just after a removed value: does the loop remove "
                                       "from the list that it is going through?"
                                     : hint_unswapped(marker);
}

static const char *hint_wrong_end(const Marker *marker) {
    if (arc_looks_to(marker->problem, marker->blunder.arc, marker->blunder.x)) {
        return "This is the wrong end of the arc: a revision prunes the variable named first.";
    }
    return "Is each 'revise' line printed before its removals?";
}

static const char *hint_never_revised(const Marker *marker) {
    const Problem *problem = marker->problem;
    int arc = marker->blunder.arc;
    bool one_way = !arc_is_wide(problem, arc) && marker->times[arc_reverse(arc)] > 0;
    return arena_printf(marker->arena, "%s was never revised: does the queue start with %s?",
                        phrase_arc(marker->arena, problem, arc),
                        one_way ? "both arcs of each edge" : "every arc");
}

/* Of the variables that the arc looks to, the one that shrank last. */
static int last_to_shrink(const Marker *marker, int arc) {
    int last = NONE;
    for (int y = 0; y < marker->problem->variables.count; y++) {
        if (arc_looks_to(marker->problem, arc, y) &&
            (last == NONE || marker->shrunk_on[y] > marker->shrunk_on[last])) {
            last = y;
        }
    }
    return last;
}

static const char *ask_about_queue(const Marker *marker, int arc, int y) {
    const Problem *problem = marker->problem;
    if (marker->revisions == marker->arcs_named) {
        return "no arc is revised twice, so is anything queued again?";
    }
    int reverse = arc_reverse(arc);
    if (!arc_is_wide(problem, arc) && marker->times[reverse] > 1 &&
        marker->revised_on[reverse] > marker->shrunk_on[y]) {
        return arena_printf(marker->arena, "is %s queued in its place?",
                            phrase_arc(marker->arena, problem, reverse));
    }
    return "is it queued again?";
}

static const char *hint_early_stop(const Marker *marker) {
    int arc = marker->blunder.arc;
    if (marker->answer->count == 0) {
        return "Did the program print anything?";
    }
    if (arc == NONE) {
        return "Are the constraints on one variable applied?";
    }
    if (marker->revisions > 0 && marker->times[arc] == 0) {
        return hint_never_revised(marker);
    }
    int y = last_to_shrink(marker, arc);
    if (marker->shrunk_on[y] <= marker->revised_on[arc]) {
        return NULL;
    }
    const char *loss = arena_printf(marker->arena, "%s shrank on line %d",
                                    variable_name(marker->problem, y), marker->shrunk_on[y]);
    if (marker->revisions == 0) {
        return arena_printf(marker->arena, "%s: is every removal followed up?", loss);
    }
    return arena_printf(marker->arena, "%s, after %s was last revised: %s", loss,
                        phrase_arc(marker->arena, marker->problem, arc),
                        ask_about_queue(marker, arc, y));
}

const char *tell_hint(Marker *marker) {
    switch (marker->blunder.kind) {
    case BLUNDER_NO_SUCH_ARC:
        return "Only variables that share a constraint have arcs between them.";
    case BLUNDER_SUPPORTED_REMOVED:
        return hint_removed(marker);
    case BLUNDER_UNSUPPORTED_KEPT:
        return hint_kept(marker);
    case BLUNDER_WRONG_END:
        return hint_wrong_end(marker);
    case BLUNDER_REMOVED_TWICE:
        return "Is a value really taken out of its domain, and skipped once it has gone?";
    case BLUNDER_EARLY_STOP:
        return hint_early_stop(marker);
    case BLUNDER_MISSED_WIPEOUT:
        return "Test for an empty domain after each removal, and end with 'wipeout'.";
    default:
        return NULL;
    }
}
