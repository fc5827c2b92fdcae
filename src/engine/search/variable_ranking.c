#include "engine/search/variable_ranking.h"

#include "events/event_subject.h"

static const Problem *problem_of(const Ranking *ranking) {
    return ranking->scorer->domains->problem;
}

static void mark_neighbours(Ranking *ranking, int x);

/* A hidden variable stands for a constraint, and so for that constraint's variables. */
static void mark_stale(Ranking *ranking, int x) {
    if (x >= visible_count(problem_of(ranking))) {
        mark_neighbours(ranking, x);
    } else if (!ranking->is_stale[x]) {
        ranking->is_stale[x] = true;
        ranking->stale[ranking->stale_count++] = x;
    }
}

static void mark_neighbours(Ranking *ranking, int x) {
    const Problem *problem = problem_of(ranking);
    for (int i = 0; i < problem->arcs_into[x].count; i++) {
        mark_stale(ranking, problem->arcs.items[problem->arcs_into[x].items[i]].x);
    }
}

Ranking ranking_create(const Scorer *scorer, VariableOrder order, Arena *arena) {
    int count = visible_count(scorer->domains->problem);
    int first_leaf = 1;
    while (first_leaf < count) {
        first_leaf *= 2;
    }
    Ranking ranking = {.scorer = scorer,
                       .order = order,
                       .first_leaf = first_leaf,
                       .winners = ARENA_NEW(arena, Candidate, (2 * first_leaf)),
                       .stale = ARENA_NEW(arena, int, count),
                       .is_stale = ARENA_NEW(arena, bool, count)};
    for (int match = 0; match < 2 * first_leaf; match++) {
        ranking.winners[match] = (Candidate){NONE, NONE};
    }
    for (int x = 0; x < count; x++) {
        mark_stale(&ranking, x);
    }
    return ranking;
}

void ranking_note_node(Ranking *ranking, int x, const Trail *trail, int mark) {
    mark_stale(ranking, x);
    bool sizes_matter = ranking->scorer->splitting || ranking->order == VARIABLE_MRV ||
                        ranking->order == VARIABLE_DOMWDEG;
    for (int i = mark; sizes_matter && i < trail->count; i++) {
        if (trail->items[i].x != NONE) {
            mark_stale(ranking, trail->items[i].x);
        }
    }
}

void ranking_note_failure(Ranking *ranking, int arc) {
    if (ranking->order != VARIABLE_DOMWDEG) {
        return;
    }
    ArcScope others = supporting_variables(problem_of(ranking), arc);
    mark_stale(ranking, problem_of(ranking)->arcs.items[arc].x);
    for (int i = 0; i < others.count; i++) {
        mark_stale(ranking, others.items[i]);
    }
}

static bool counts_neighbours(const Ranking *ranking) {
    return ranking->order == VARIABLE_DEGREE || ranking->order == VARIABLE_DOMWDEG;
}

static Candidate entry_of(const Ranking *ranking, int x) {
    if (!is_undecided(ranking->scorer, x)) {
        return (Candidate){NONE, NONE};
    }
    if (counts_neighbours(ranking)) {
        return (Candidate){x, score_degree(ranking->scorer, x, ranking->order == VARIABLE_DOMWDEG)};
    }
    return (Candidate){x,
                       ranking->order == VARIABLE_MRV ? ranking->scorer->domains->size[x] : NONE};
}

static bool beats(const Ranking *ranking, Candidate later, Candidate earlier) {
    if (later.index == NONE || earlier.index == NONE) {
        return later.index != NONE;
    }
    const int *size = ranking->scorer->domains->size;
    switch (ranking->order) {
    case VARIABLE_MRV:
        return later.score < earlier.score;
    case VARIABLE_DEGREE:
        return later.score > earlier.score;
    case VARIABLE_DOMWDEG: /* The smaller of size / weight, without dividing. */
        return (int64_t)size[later.index] * earlier.score <
               (int64_t)size[earlier.index] * later.score;
    default:
        return false;
    }
}

static void replay_matches_of(Ranking *ranking, int x) {
    Candidate *winners = ranking->winners;
    winners[ranking->first_leaf + x] = entry_of(ranking, x);
    for (int place = ranking->first_leaf + x; place > 1; place /= 2) {
        int left = place & ~1;
        winners[left / 2] = winners[left + beats(ranking, winners[left + 1], winners[left])];
    }
}

Candidate choose_variable(Ranking *ranking) {
    for (int i = 0; counts_neighbours(ranking) && i < ranking->stale_count; i++) {
        int x = ranking->stale[i];
        bool was_open = ranking->winners[ranking->first_leaf + x].index != NONE;
        if (was_open != is_undecided(ranking->scorer, x)) {
            mark_neighbours(ranking, x);
        }
    }
    while (ranking->stale_count > 0) {
        int x = ranking->stale[--ranking->stale_count];
        ranking->is_stale[x] = false;
        replay_matches_of(ranking, x);
    }
    return ranking->winners[1];
}
