#include "narrate/families.h"

static void name_arc(NarrationContext *context) {
    const Problem *problem = context->problem;
    const Step *step = context->step;
    context->arc = phrase_arc(context->arena, problem, step->arc);
    context->y = phrase_arc_target(context->arena, problem, step->arc);
    context->is_wide = arc_is_wide(problem, step->arc);
    bool has_twin = false;
    if (!context->is_wide) {
        has_twin = *phrase_edge_mark(context->arena, problem, arc_edge(step->arc)) != '\0';
        context->has_struck_pairs = context->state->struck_count[arc_edge(step->arc)] > 0;
    }
    context->where = has_twin ? say(context, "on {arc}") : say(context, "in {Y}");
}

static NarrationContext context_for(const Step *step, Arena *arena) {
    const Playback *playback = step->playback;
    const Problem *problem = playback->problem;
    NarrationContext context = {.arena = arena,
                                .step = step,
                                .playback = playback,
                                .problem = problem,
                                .state = &playback->state,
                                .algorithm = playback->algorithm,
                                .search = playback->options.search,
                                .options = playback->options};
    context.no_algorithm = playback->state.depth > 0 && !maintains_consistency(playback->options);
    context.wording = family_wording(context.no_algorithm ? playback->options.search->family
                                                          : playback->algorithm->family);
    context.memory = context.no_algorithm ? MEMORY_NONE : playback->algorithm->memory;
    if (step->grain != GRAIN_NODE) {
        context.lost = removed_since(&context, step->first);
    }
    context.x = step->x == NONE ? NULL : variable_name(problem, step->x);
    context.y = step->y == NONE ? NULL : variable_name(problem, step->y);
    if (step->arc != NONE) {
        name_arc(&context);
    }
    if (step->a != NONE) {
        context.a = value_text(problem, step->x, step->a);
        context.x_is_a = phrase_assignment(arena, problem, step->x, step->a);
    }
    if (step->b != NONE) {
        context.y_is_b = context.is_wide ? say(&context, "(%s)",
                                               phrase_tuple(arena, problem, step->arc, step->b))
                                         : phrase_assignment(arena, problem, step->y, step->b);
    }
    return context;
}

Narration narrate(const Step *step, Arena *arena) {
    NarrationContext context = context_for(step, arena);
    if (step->number == 0) {
        return tell_start(&context);
    }
    if (playback_at_end(step->playback)) {
        return tell_ending(&context);
    }
    if (step->decision.kind != EVENT_NONE) {
        return tell_node(&context);
    }
    if (step->opener.kind == EVENT_BACKTRACK) {
        return tell_backtrack(&context);
    }
    if (step->opener.kind == EVENT_SOLUTION) {
        return tell_solution(&context);
    }
    if (step->grain == GRAIN_NODE) {
        return tell_root(&context);
    }
    return context.wording->tell_step(&context);
}
