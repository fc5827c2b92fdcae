/* The sentences that depend on the method: its steps by its family, and its verdict by what it
 * establishes. Both tables are constant, and their rows are in narrate/families/. */
#pragma once

#include "narrate/context.h"

struct FamilyWording {
    /* Narrates a step of propagation. tell_arc_step narrates those that all families share. */
    StepNarrator *tell_step;

    /* Why the step's arc is revised now: "is next in this pass". */
    const char *(*tell_why_next)(const NarrationContext *context);

    /* What the loss of these values leads to, or NULL if that comes in a later step. */
    const char *(*tell_follow_up)(const NarrationContext *context);

    const char *after_no_removal; /* The end of the sentence "Nothing is removed". */
    bool counts_arcs;             /* Whether the first step says how many arcs there are. */
};

const FamilyWording *family_wording(Family family);

/* Every family with a queue of arcs uses these. */
const char *tell_queue_choice(const NarrationContext *context);
Narration tell_requeue(const NarrationContext *context);

/* What a run has shown when it ends with no wipe-out and no solution. */
typedef struct {
    const char *adjective; /* "arc consistent" */
    const char *id;        /* "arc", as JSON names it. */
    bool implies_arc_consistency;
    StepNarrator *tell_unsolved;
} VerdictWording;

const VerdictWording *verdict_wording(const Method *algorithm);
