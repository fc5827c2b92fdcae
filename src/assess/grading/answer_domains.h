/* The domains as an answer leaves them, and which of their values have supports. Each search for a
 * support resumes where the last stopped, and an arc is looked at again only after a loss that
 * bears on it, so a redundant revision costs next to nothing.
 * The memory belongs to the arena given. */
#pragma once

#include "assess/grading/submission.h"
#include "csp/domains.h"
#include "engine/relations.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    Domains domains;
    Relations *relations;
    int *resume_at;   /* By slot_id: no candidate before this one is a support. */
    bool *holds;      /* By slot_id: whether resume_at is known to be allowed. */
    bool *consistent; /* By arc: whether it is known to be consistent. */
    int emptied;      /* The first variable to lose all its values, or NONE. */
} Pruning;

Pruning pruning_create(Arena *arena, const Problem *problem);
void pruning_remove(Pruning *pruning, int x, int a);

/* The first support that a has on the arc, or NONE. */
int first_support(Pruning *pruning, int arc, int a);

/* The first value left after `after`, which may be NONE, that has no support on the arc, or NONE.
 */
int next_unsupported(Pruning *pruning, int arc, int after);

/* The first of these arcs on which a has no support, or NONE. */
int unsupporting_arc(Pruning *pruning, const IntArray *arcs, int a);

/* The first unary constraint that x = a breaks, or NONE. */
int broken_unary(const Problem *problem, int x, int a);

/* The first value left to a unary constraint's variable that breaks it, or NONE. */
int first_breaking(const Pruning *pruning, int constraint);

/* Whether the arc looks to y for supports. */
bool arc_looks_to(const Problem *problem, int arc, int y);

/* Replaces `arcs` with those that a `revise` line may mean. There are several if its variables
 * share constraints that are not merged. */
void find_named_arcs(const Pruning *pruning, const Move *revision, IntArray *arcs);
