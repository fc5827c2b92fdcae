/* Guesses the bug behind a mistake. The program is unseen, so a guess is a question. */
#include "assess/grading/check_moves.h"

#include "narrate/phrases.h"

#include <string.h>

enum { MAX_VALUES_COMPARED = 2000 };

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
static bool suggests_unswapped(const Grader *grader) {
    const Problem *problem = grader->problem;
    Blunder blunder = grader->blunder;
    int y = blunder.arc == NONE ? NONE : problem->arcs.items[blunder.arc].y;
    if (y == NONE || blunder.arc % 2 == 0 || domain_size(problem, y) > MAX_VALUES_COMPARED) {
        return false;
    }
    int a_in_y = counterpart(problem, blunder.x, blunder.a, y);
    bool would_stay = false;
    FOR_EACH_VALUE (b, &grader->pruning.domains, y) {
        int b_in_x = a_in_y == NONE ? NONE : counterpart(problem, y, b, blunder.x);
        would_stay |= b_in_x != NONE && arc_allows(problem, blunder.arc, b_in_x, a_in_y);
    }
    return would_stay == (blunder.kind == BLUNDER_UNSUPPORTED_KEPT);
}

static const char *hint_unswapped(const Grader *grader) {
    if (!suggests_unswapped(grader)) {
        return NULL;
    }
    int arc = grader->blunder.arc;
    return arena_printf(
        grader->arena, "The constraint names %s first: are its arguments swapped for %s?",
        phrase_arc_target(grader->arena, grader->problem, arc), arc_name(grader, arc));
}

static const char *hint_removed(Grader *grader) {
    Blunder blunder = grader->blunder;
    if (!grader->revision) {
        return NULL;
    }
    const char *unswapped = hint_unswapped(grader);
    int other =
        unsupporting_arc(&grader->pruning, &grader->problem->arcs_from[blunder.x], blunder.a);
    return unswapped || other == NONE
               ? unswapped
               : arena_printf(grader->arena, "It has none on %s, but that is another revision.",
                              arc_name(grader, other));
}

/* Whether this revision removed the value that stood just before the kept one. */
static bool follows_a_removal(const Grader *grader) {
    Blunder blunder = grader->blunder;
    for (int a = blunder.a - 1; a >= 0 && !domains_have(&grader->pruning.domains, blunder.x, a);
         a--) {
        if (grader->removed_on[value_id(grader->problem, blunder.x, a)] > blunder.line) {
            return true;
        }
    }
    return false;
}

static const char *hint_kept(const Grader *grader) {
    return follows_a_removal(grader) ? "It comes just after a removed value: does the loop remove "
                                       "from the list that it is going through?"
                                     : hint_unswapped(grader);
}

static const char *hint_wrong_end(const Grader *grader) {
    if (arc_looks_to(grader->problem, grader->blunder.arc, grader->blunder.x)) {
        return "This is the wrong end of the arc: a revision prunes the variable named first.";
    }
    return "Is each 'revise' line printed before its removals?";
}

static const char *hint_never_revised(const Grader *grader) {
    const Problem *problem = grader->problem;
    int arc = grader->blunder.arc;
    bool one_way = !arc_is_wide(problem, arc) && grader->times[arc_reverse(arc)] > 0;
    return arena_printf(grader->arena, "%s was never revised: does the queue start with %s?",
                        arc_name(grader, arc), one_way ? "both arcs of each edge" : "every arc");
}

/* Of the variables that the arc looks to, the one that shrank last. */
static int last_to_shrink(const Grader *grader, int arc) {
    int last = NONE;
    for (int y = 0; y < grader->problem->variables.count; y++) {
        if (arc_looks_to(grader->problem, arc, y) &&
            (last == NONE || grader->shrunk_on[y] > grader->shrunk_on[last])) {
            last = y;
        }
    }
    return last;
}

static const char *ask_about_queue(const Grader *grader, int arc, int y) {
    const Problem *problem = grader->problem;
    if (grader->revisions == grader->arcs_named) {
        return "no arc is revised twice, so is anything queued again?";
    }
    int reverse = arc_reverse(arc);
    if (!arc_is_wide(problem, arc) && grader->times[reverse] > 1 &&
        grader->revised_on[reverse] > grader->shrunk_on[y]) {
        return arena_printf(grader->arena, "is %s queued in its place?", arc_name(grader, reverse));
    }
    return "is it queued again?";
}

static const char *hint_early_stop(const Grader *grader) {
    int arc = grader->blunder.arc;
    if (grader->answer->count == 0) {
        return "Did the program print anything?";
    }
    if (arc == NONE) {
        return "Are the constraints on one variable applied?";
    }
    if (grader->revisions > 0 && grader->times[arc] == 0) {
        return hint_never_revised(grader);
    }
    int y = last_to_shrink(grader, arc);
    if (grader->shrunk_on[y] <= grader->revised_on[arc]) {
        return NULL;
    }
    const char *loss = arena_printf(grader->arena, "%s shrank on line %d",
                                    variable_name(grader->problem, y), grader->shrunk_on[y]);
    if (grader->revisions == 0) {
        return arena_printf(grader->arena, "%s: is every removal followed up?", loss);
    }
    return arena_printf(grader->arena, "%s, after %s was last revised: %s", loss,
                        arc_name(grader, arc), ask_about_queue(grader, arc, y));
}

const char *tell_hint(Grader *grader) {
    switch (grader->blunder.kind) {
    case BLUNDER_NO_SUCH_ARC:
        return "Only variables that share a constraint have arcs between them.";
    case BLUNDER_SUPPORTED_REMOVED:
        return hint_removed(grader);
    case BLUNDER_UNSUPPORTED_KEPT:
        return hint_kept(grader);
    case BLUNDER_WRONG_END:
        return hint_wrong_end(grader);
    case BLUNDER_REMOVED_TWICE:
        return "Is a value really taken out of its domain, and skipped once it has gone?";
    case BLUNDER_EARLY_STOP:
        return hint_early_stop(grader);
    case BLUNDER_MISSED_WIPEOUT:
        return "Test for an empty domain after each removal, and end with 'wipeout'.";
    default:
        return NULL;
    }
}
