/* Checks each move in turn. A function that returns a bool returns false at a mistake. */
#include "assess/grading/check_moves.h"

static Blunder blame(BlunderKind kind, int line, int arc, int x, int a) {
    return (Blunder){kind, line, arc, NONE, x, a, NONE};
}

static bool fail(Grader *grader, Blunder blunder) {
    grader->blunder = blunder;
    return false;
}

static bool fail_at(Grader *grader, BlunderKind kind, const Move *move) {
    return fail(grader, blame(kind, move->line, NONE, move->x, move->a));
}

/* A value that is left, and that the arc or the unary constraint rules out. Its a may be NONE. */
static Blunder find_leftover(Grader *grader, bool is_unary, int subject) {
    Blunder found = blame(BLUNDER_UNSUPPORTED_KEPT, 0, NONE, NONE, NONE);
    if (is_unary) {
        found.unary = subject;
        found.x = grader->problem->constraints.items[subject].scope[0];
        found.a = first_breaking(&grader->pruning, subject);
    } else {
        found.arc = subject;
        found.x = grader->problem->arcs.items[subject].x;
        found.a = next_unsupported(&grader->pruning, subject, NONE);
    }
    return found;
}

static bool is_unary_revision(const Move *revision) {
    return revision->y == revision->x;
}

/* A revision is complete once any one thing that it may mean has nothing left to remove. */
static bool is_complete(Grader *grader, Blunder *kept) {
    const Move *revision = grader->revision;
    if (!revision || grader->was_complete || grader->pruning.emptied != NONE) {
        return true;
    }
    bool is_unary = is_unary_revision(revision);
    const IntArray *meanings = is_unary ? &grader->problem->unary_on[revision->x] : &grader->arcs;
    for (int i = meanings->count - 1; i >= 0; i--) {
        *kept = find_leftover(grader, is_unary, meanings->items[i]);
        kept->line = revision->line;
        if (kept->a == NONE) {
            return true;
        }
    }
    return meanings->count == 0;
}

static bool finish_revision(Grader *grader) {
    Blunder kept = {0};
    if (!is_complete(grader, &kept)) {
        return fail(grader, kept);
    }
    grader->revision = NULL;
    return true;
}

static bool take_revision(Grader *grader, const Move *move) {
    if (!finish_revision(grader)) {
        return false;
    }
    if (move->x == NONE) {
        return fail_at(grader, BLUNDER_NO_SUCH_NAME, move);
    }
    find_named_arcs(&grader->pruning, move, &grader->arcs);
    if (grader->arcs.count == 0 && !(is_unary_revision(move) && grader->has_unary)) {
        return fail_at(grader, BLUNDER_NO_SUCH_ARC, move);
    }
    for (int i = 0; i < grader->arcs.count; i++) {
        int arc = grader->arcs.items[i];
        grader->revised_on[arc] = move->line;
        grader->arcs_named += grader->times[arc]++ == 0;
    }
    grader->revisions += grader->arcs.count > 0;
    grader->revision = move;
    grader->was_complete = false;
    return true;
}

/* AC-4 and AC-6 may print their set-up as one revision of each arc, and then only removals. */
static bool follows_set_up(Grader *grader, const Move *move) {
    Blunder kept;
    int arcs = grader->problem->arcs.count;
    return grader->at > grader->last_revision && grader->arcs_named == arcs &&
           grader->revisions == arcs && is_complete(grader, &kept) &&
           unsupporting_arc(&grader->pruning, &grader->problem->arcs_from[move->x], move->a) !=
               NONE;
}

static bool check_no_support(Grader *grader, const Move *move) {
    const Move *revision = grader->revision;
    if (revision && (is_unary_revision(revision) || follows_set_up(grader, move)) &&
        !finish_revision(grader)) {
        return false;
    }
    const IntArray *arcs = grader->revision ? &grader->arcs : &grader->problem->arcs_from[move->x];
    int arc = arcs->count > 0 ? arcs->items[0] : NONE;
    if (grader->revision && grader->revision->x != move->x) {
        return fail(grader, blame(BLUNDER_WRONG_END, move->line, arc, move->x, move->a));
    }
    if (unsupporting_arc(&grader->pruning, arcs, move->a) != NONE) {
        return true;
    }
    Blunder blunder = blame(BLUNDER_SUPPORTED_REMOVED, move->line, arc, move->x, move->a);
    blunder.b = arc == NONE ? NONE : first_support(&grader->pruning, arc, move->a);
    return fail(grader, blunder);
}

static bool take_removal(Grader *grader, const Move *move) {
    if (move->x == NONE) {
        return fail_at(grader, BLUNDER_NO_SUCH_NAME, move);
    }
    if (!domains_have(&grader->pruning.domains, move->x, move->a)) {
        return fail_at(grader, BLUNDER_REMOVED_TWICE, move);
    }
    /* A value that breaks a unary constraint may go at any time. */
    if (broken_unary(grader->problem, move->x, move->a) == NONE &&
        !check_no_support(grader, move)) {
        return false;
    }
    if (grader->revision && grader->revision->x != move->x) {
        Blunder kept;
        grader->was_complete = is_complete(grader, &kept);
    }
    pruning_remove(&grader->pruning, move->x, move->a);
    grader->removed_on[value_id(grader->problem, move->x, move->a)] = move->line;
    grader->shrunk_on[move->x] = move->line;
    grader->removals++;
    return true;
}

/* A program may see that a revision leaves nothing, and stop before it prints the removals. */
static bool is_being_emptied(Grader *grader, int x) {
    if (!grader->revision || grader->revision->x != x) {
        return false;
    }
    FOR_EACH_VALUE (a, &grader->pruning.domains, x) {
        if (broken_unary(grader->problem, x, a) == NONE &&
            unsupporting_arc(&grader->pruning, &grader->arcs, a) == NONE) {
            return false;
        }
    }
    return true;
}

static bool take_wipeout(Grader *grader, const Move *move) {
    int x = move->x != NONE ? move->x : grader->pruning.emptied;
    x = x == NONE && grader->revision ? grader->revision->x : x;
    if (x == NONE || (grader->pruning.domains.size[x] > 0 && !is_being_emptied(grader, x))) {
        return fail_at(grader, BLUNDER_FALSE_WIPEOUT, move);
    }
    grader->wiped_out = x;
    return true;
}

static bool check_fixpoint(Grader *grader, int line) {
    const Problem *problem = grader->problem;
    Blunder left = {.a = NONE};
    for (int c = 0; left.a == NONE && c < problem->constraints.count; c++) {
        left = problem->constraints.items[c].arity == 1 ? find_leftover(grader, true, c) : left;
    }
    for (int arc = 0; left.a == NONE && arc < problem->arcs.count; arc++) {
        left = find_leftover(grader, false, arc);
    }
    left.kind = BLUNDER_EARLY_STOP;
    left.line = line;
    return left.a == NONE || fail(grader, left);
}

static bool take_done(Grader *grader, int line) {
    int emptied = grader->pruning.emptied;
    if (emptied != NONE) {
        return fail(grader, blame(BLUNDER_MISSED_WIPEOUT, line, NONE, emptied, NONE));
    }
    return finish_revision(grader) && check_fixpoint(grader, line);
}

static bool is_ending(const Move *move) {
    return move->kind == MOVE_DONE || move->kind == MOVE_WIPEOUT;
}

static bool take_move(Grader *grader, const Move *move) {
    if (move->kind == MOVE_UNREADABLE) {
        return fail_at(grader, BLUNDER_UNREADABLE, move);
    }
    if (grader->at > 0 && is_ending(move - 1)) {
        return fail(grader, blame(BLUNDER_AFTER_END, move->line, NONE, NONE, NONE));
    }
    switch (move->kind) {
    case MOVE_REVISE:
        return take_revision(grader, move);
    case MOVE_REMOVE:
        return take_removal(grader, move);
    case MOVE_WIPEOUT:
        return take_wipeout(grader, move);
    default:
        return take_done(grader, move->line);
    }
}

/* If the answer has no `done` or `wipeout`, the domains decide the result. */
static void take_end_of_file(Grader *grader) {
    const Move *last = grader->at > 0 ? &grader->answer->moves[grader->at - 1] : NULL;
    if (last && is_ending(last)) {
        return;
    }
    grader->wiped_out = grader->pruning.emptied;
    if (grader->wiped_out == NONE) {
        take_done(grader, last ? last->line : 1);
    }
}

static void start_unary(Grader *grader) {
    const Problem *problem = grader->problem;
    for (int x = 0; x < problem->variables.count; x++) {
        grader->has_unary |= problem->unary_on[x].count > 0;
        for (int a = 0; grader->silent_unary && a < domain_size(problem, x); a++) {
            if (broken_unary(problem, x, a) != NONE) {
                pruning_remove(&grader->pruning, x, a);
            }
        }
    }
}

Grader *check_moves(const Problem *problem, const Submission *answer, bool silent_unary,
                    Arena *arena) {
    Grader *grader = ARENA_NEW(arena, Grader, 1);
    *grader = (Grader){.arena = arena,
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
    while (grader->last_revision >= 0 && answer->moves[grader->last_revision].kind != MOVE_REVISE) {
        grader->last_revision--;
    }
    start_unary(grader);
    for (; grader->at < answer->count; grader->at++) {
        if (!take_move(grader, &answer->moves[grader->at])) {
            return grader;
        }
    }
    take_end_of_file(grader);
    return grader;
}
