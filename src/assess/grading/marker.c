/* The rules. Each function that returns a bool returns false once it has found a mistake. */
#include "assess/grading/marker.h"

static Blunder blame(BlunderKind kind, int line, int arc, int x, int a) {
    return (Blunder){kind, line, arc, NONE, x, a, NONE};
}

static bool fail(Marker *marker, Blunder blunder) {
    marker->blunder = blunder;
    return false;
}

static bool fail_at(Marker *marker, BlunderKind kind, const Move *move) {
    return fail(marker, blame(kind, move->line, NONE, move->x, move->a));
}

/* A value that is left, and that the arc or the unary constraint rules out. Its a may be NONE. */
static Blunder find_leftover(Marker *marker, bool is_unary, int subject) {
    Blunder found = blame(BLUNDER_UNSUPPORTED_KEPT, 0, NONE, NONE, NONE);
    if (is_unary) {
        found.unary = subject;
        found.x = marker->problem->constraints.items[subject].scope[0];
        found.a = first_breaking(&marker->pruning, subject);
    } else {
        found.arc = subject;
        found.x = marker->problem->arcs.items[subject].x;
        found.a = next_unsupported(&marker->pruning, subject, NONE);
    }
    return found;
}

static bool is_unary_revision(const Move *revision) {
    return revision->y == revision->x;
}

/* A revision is complete once any one thing that it may mean has nothing left to remove. */
static bool is_complete(Marker *marker, Blunder *kept) {
    const Move *revision = marker->revision;
    if (!revision || marker->was_complete || marker->pruning.emptied != NONE) {
        return true;
    }
    bool is_unary = is_unary_revision(revision);
    const IntArray *meanings = is_unary ? &marker->problem->unary_on[revision->x] : &marker->arcs;
    for (int i = meanings->count - 1; i >= 0; i--) {
        *kept = find_leftover(marker, is_unary, meanings->items[i]);
        kept->line = revision->line;
        if (kept->a == NONE) {
            return true;
        }
    }
    return meanings->count == 0;
}

static bool finish_revision(Marker *marker) {
    Blunder kept = {0};
    if (!is_complete(marker, &kept)) {
        return fail(marker, kept);
    }
    marker->revision = NULL;
    return true;
}

static bool take_revision(Marker *marker, const Move *move) {
    if (!finish_revision(marker)) {
        return false;
    }
    if (move->x == NONE) {
        return fail_at(marker, BLUNDER_NO_SUCH_NAME, move);
    }
    find_named_arcs(&marker->pruning, move, &marker->arcs);
    if (marker->arcs.count == 0 && !(is_unary_revision(move) && marker->has_unary)) {
        return fail_at(marker, BLUNDER_NO_SUCH_ARC, move);
    }
    for (int i = 0; i < marker->arcs.count; i++) {
        int arc = marker->arcs.items[i];
        marker->revised_on[arc] = move->line;
        marker->arcs_named += marker->times[arc]++ == 0;
    }
    marker->revisions += marker->arcs.count > 0;
    marker->revision = move;
    marker->was_complete = false;
    return true;
}

/* AC-4 and AC-6 may print their set-up as one revision of each arc, and then only removals. */
static bool follows_set_up(Marker *marker, const Move *move) {
    Blunder kept;
    int arcs = marker->problem->arcs.count;
    return marker->at > marker->last_revision && marker->arcs_named == arcs &&
           marker->revisions == arcs && is_complete(marker, &kept) &&
           unsupporting_arc(&marker->pruning, &marker->problem->arcs_from[move->x], move->a) !=
               NONE;
}

static bool check_no_support(Marker *marker, const Move *move) {
    const Move *revision = marker->revision;
    if (revision && (is_unary_revision(revision) || follows_set_up(marker, move)) &&
        !finish_revision(marker)) {
        return false;
    }
    const IntArray *arcs = marker->revision ? &marker->arcs : &marker->problem->arcs_from[move->x];
    int arc = arcs->count > 0 ? arcs->items[0] : NONE;
    if (marker->revision && marker->revision->x != move->x) {
        return fail(marker, blame(BLUNDER_WRONG_END, move->line, arc, move->x, move->a));
    }
    if (unsupporting_arc(&marker->pruning, arcs, move->a) != NONE) {
        return true;
    }
    Blunder blunder = blame(BLUNDER_SUPPORTED_REMOVED, move->line, arc, move->x, move->a);
    blunder.b = arc == NONE ? NONE : first_support(&marker->pruning, arc, move->a);
    return fail(marker, blunder);
}

static bool take_removal(Marker *marker, const Move *move) {
    if (move->x == NONE) {
        return fail_at(marker, BLUNDER_NO_SUCH_NAME, move);
    }
    if (!domains_have(&marker->pruning.domains, move->x, move->a)) {
        return fail_at(marker, BLUNDER_REMOVED_TWICE, move);
    }
    /* A value that breaks a unary constraint may go at any time. */
    if (broken_unary(marker->problem, move->x, move->a) == NONE &&
        !check_no_support(marker, move)) {
        return false;
    }
    if (marker->revision && marker->revision->x != move->x) {
        Blunder kept;
        marker->was_complete = is_complete(marker, &kept);
    }
    pruning_remove(&marker->pruning, move->x, move->a);
    marker->removed_on[value_id(marker->problem, move->x, move->a)] = move->line;
    marker->shrunk_on[move->x] = move->line;
    marker->removals++;
    return true;
}

/* A program may see that a revision leaves nothing, and stop before it prints the removals. */
static bool is_being_emptied(Marker *marker, int x) {
    if (!marker->revision || marker->revision->x != x) {
        return false;
    }
    FOR_EACH_VALUE (a, &marker->pruning.domains, x) {
        if (broken_unary(marker->problem, x, a) == NONE &&
            unsupporting_arc(&marker->pruning, &marker->arcs, a) == NONE) {
            return false;
        }
    }
    return true;
}

static bool take_wipeout(Marker *marker, const Move *move) {
    int x = move->x != NONE ? move->x : marker->pruning.emptied;
    x = x == NONE && marker->revision ? marker->revision->x : x;
    if (x == NONE || (marker->pruning.domains.size[x] > 0 && !is_being_emptied(marker, x))) {
        return fail_at(marker, BLUNDER_FALSE_WIPEOUT, move);
    }
    marker->wiped_out = x;
    return true;
}

static bool check_fixpoint(Marker *marker, int line) {
    const Problem *problem = marker->problem;
    Blunder left = {.a = NONE};
    for (int c = 0; left.a == NONE && c < problem->constraints.count; c++) {
        left = problem->constraints.items[c].arity == 1 ? find_leftover(marker, true, c) : left;
    }
    for (int arc = 0; left.a == NONE && arc < problem->arcs.count; arc++) {
        left = find_leftover(marker, false, arc);
    }
    left.kind = BLUNDER_EARLY_STOP;
    left.line = line;
    return left.a == NONE || fail(marker, left);
}

static bool take_done(Marker *marker, int line) {
    int emptied = marker->pruning.emptied;
    if (emptied != NONE) {
        return fail(marker, blame(BLUNDER_MISSED_WIPEOUT, line, NONE, emptied, NONE));
    }
    return finish_revision(marker) && check_fixpoint(marker, line);
}

static bool is_ending(const Move *move) {
    return move->kind == MOVE_DONE || move->kind == MOVE_WIPEOUT;
}

static bool take_move(Marker *marker, const Move *move) {
    if (move->kind == MOVE_UNREADABLE) {
        return fail_at(marker, BLUNDER_UNREADABLE, move);
    }
    if (marker->at > 0 && is_ending(move - 1)) {
        return fail(marker, blame(BLUNDER_AFTER_END, move->line, NONE, NONE, NONE));
    }
    switch (move->kind) {
    case MOVE_REVISE:
        return take_revision(marker, move);
    case MOVE_REMOVE:
        return take_removal(marker, move);
    case MOVE_WIPEOUT:
        return take_wipeout(marker, move);
    default:
        return take_done(marker, move->line);
    }
}

/* With no last word, the domains speak for themselves. */
static void take_end_of_file(Marker *marker) {
    const Move *last = marker->at > 0 ? &marker->answer->moves[marker->at - 1] : NULL;
    if (last && is_ending(last)) {
        return;
    }
    marker->wiped_out = marker->pruning.emptied;
    if (marker->wiped_out == NONE) {
        take_done(marker, last ? last->line : 1);
    }
}

static void start_unary(Marker *marker) {
    const Problem *problem = marker->problem;
    for (int x = 0; x < problem->variables.count; x++) {
        marker->has_unary |= problem->unary_on[x].count > 0;
        for (int a = 0; marker->silent_unary && a < domain_size(problem, x); a++) {
            if (broken_unary(problem, x, a) != NONE) {
                pruning_remove(&marker->pruning, x, a);
            }
        }
    }
}

Marker *mark_answer(const Problem *problem, const Submission *answer, bool silent_unary,
                    Arena *arena) {
    Marker *marker = ARENA_NEW(arena, Marker, 1);
    *marker = (Marker){.arena = arena,
                       .problem = problem,
                       .answer = answer,
                       .silent_unary = silent_unary,
                       .pruning = pruning_create(arena, problem),
                       .last_revision = answer->count - 1,
                       .wiped_out = NONE,
                       .blunder = blame(BLUNDER_NONE, 0, NONE, NONE, NONE),
                       .removed_on = ARENA_NEW(arena, int, problem->value_count),
                       .shrunk_on = ARENA_NEW(arena, int, problem->variables.count),
                       .revised_on = ARENA_NEW(arena, int, problem->arcs.count),
                       .times = ARENA_NEW(arena, int, problem->arcs.count)};
    while (marker->last_revision >= 0 && answer->moves[marker->last_revision].kind != MOVE_REVISE) {
        marker->last_revision--;
    }
    start_unary(marker);
    for (; marker->at < answer->count; marker->at++) {
        if (!take_move(marker, &answer->moves[marker->at])) {
            return marker;
        }
    }
    take_end_of_file(marker);
    return marker;
}
