/* The parts of a handout that come before and after its trace. What they add belongs to the
 * handout's arena, or to the playback's problem. */
#pragma once

#include "export/table/doc_model.h"
#include "export/table/item_list.h"
#include "narrate/pseudocode.h"

/* Adds the method, the variables and the constraints. */
void add_statement(Handout *handout, const Playback *playback);

/* Adds all that it takes for two people to write the same trace. */
void add_conventions(Handout *handout, const Playback *playback, Grain grain);

/* Adds the domains, and any counters or supports, where the playback stands. */
void add_state(Handout *handout, const Playback *playback, bool blank);

/* Adds the verdict, if the playback stands at its end, and the counts. */
void add_totals(Handout *handout, const Playback *playback, bool blank);

/* "X=1, Y=2", where each of the lesson's variables has one value left. */
const char *solution_text(const State *state, Arena *arena);

bool has_unary_constraint(const Problem *problem);

static inline Memory run_memory(const Playback *playback) {
    return uses_algorithm(playback->options) ? playback->algorithm->memory : MEMORY_NONE;
}
