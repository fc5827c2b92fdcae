#include "narrate/families.h"

static void name_arc(Teller *teller) {
    const Problem *problem = teller->problem;
    const Step *step = teller->step;
    teller->arc = phrase_arc(teller->arena, problem, step->arc);
    teller->y = phrase_arc_target(teller->arena, problem, step->arc);
    teller->is_wide = arc_is_wide(problem, step->arc);
    bool has_twin = false;
    if (!teller->is_wide) {
        has_twin = *phrase_edge_mark(teller->arena, problem, arc_edge(step->arc)) != '\0';
        teller->has_struck_pairs = teller->state->struck_count[arc_edge(step->arc)] > 0;
    }
    teller->where = has_twin ? say(teller, "on {arc}") : say(teller, "in {Y}");
}

static Teller teller_for(const Step *step, Arena *arena) {
    const Playback *playback = step->playback;
    const Problem *problem = playback->problem;
    Teller teller = {.arena = arena,
                     .step = step,
                     .playback = playback,
                     .problem = problem,
                     .state = &playback->state,
                     .algorithm = playback->algorithm,
                     .search = playback->options.search,
                     .options = playback->options};
    teller.looks_once = playback->state.depth > 0 && !maintains_consistency(playback->options);
    teller.wording = family_wording(teller.looks_once ? playback->options.search->family
                                                      : playback->algorithm->family);
    teller.memory = teller.looks_once ? MEMORY_NONE : playback->algorithm->memory;
    if (step->grain != GRAIN_NODE) {
        teller.lost = removed_since(&teller, step->first);
    }
    teller.x = step->x == NONE ? NULL : variable_name(problem, step->x);
    teller.y = step->y == NONE ? NULL : variable_name(problem, step->y);
    if (step->arc != NONE) {
        name_arc(&teller);
    }
    if (step->a != NONE) {
        teller.a = value_text(problem, step->x, step->a);
        teller.x_is_a = phrase_assignment(arena, problem, step->x, step->a);
    }
    if (step->b != NONE) {
        teller.y_is_b = teller.is_wide
                            ? say(&teller, "(%s)", phrase_tuple(arena, problem, step->arc, step->b))
                            : phrase_assignment(arena, problem, step->y, step->b);
    }
    return teller;
}

Narration narrate(const Step *step, Arena *arena) {
    Teller teller = teller_for(step, arena);
    if (step->number == 0) {
        return tell_start(&teller);
    }
    if (playback_at_end(step->playback)) {
        return tell_ending(&teller);
    }
    if (step->decision.kind != EVENT_NONE) {
        return tell_node(&teller);
    }
    if (step->opener.kind == EVENT_BACKTRACK) {
        return tell_backtrack(&teller);
    }
    if (step->opener.kind == EVENT_SOLUTION) {
        return tell_solution(&teller);
    }
    if (step->grain == GRAIN_NODE) {
        return tell_root(&teller);
    }
    return teller.wording->tell_step(&teller);
}
