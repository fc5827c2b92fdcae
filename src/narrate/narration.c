#include "narrate/teller.h"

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
    teller->where = has_twin ? say(teller, "on %s", teller->arc) : say(teller, "in %s", teller->y);
}

static Teller teller_for(const Step *step, Arena *arena) {
    const Playback *playback = step->playback;
    const Problem *problem = playback->problem;
    Teller teller = {.arena = arena,
                     .step = step,
                     .problem = problem,
                     .state = &playback->state,
                     .algorithm = playback->algorithm,
                     .options = &playback->options};
    teller.looks_once = playback->state.depth > 0 && !maintains_consistency(playback->options);
    teller.memory = teller.looks_once ? MEMORY_NONE : playback->algorithm->memory;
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

static Narration tell_propagation_step(const Teller *teller) {
    const Step *step = teller->step;
    switch (step->opener.kind) {
    case EVENT_UNARY:
    case EVENT_UNARY_KEEP:
    case EVENT_UNARY_REMOVE:
        return tell_unary(teller);
    case EVENT_PASS:
    case EVENT_QUEUE_ALL:
        return tell_agenda(teller);
    case EVENT_REVISE:
        return tell_revision(teller);
    case EVENT_REQUEUE:
    case EVENT_QUEUE_PATH:
        return tell_requeue(teller);
    case EVENT_SET_UP:
        return tell_set_up(teller);
    case EVENT_PROPAGATE:
        return tell_propagation(teller);
    case EVENT_DECREMENT:
        return tell_decrement(teller);
    case EVENT_LOSE_SUPPORT:
        return tell_lost_support(teller);
    case EVENT_FIXPOINT:
        return tell_fixpoint(teller);
    case EVENT_WIPEOUT:
        return tell_wipeout(teller);
    default:
        return step->grain == GRAIN_CHECK && step_has(step, CHECK_EVENTS) ? tell_check(teller)
                                                                          : tell_fate(teller);
    }
}

Narration narrate(const Step *step, Arena *arena) {
    Teller teller = teller_for(step, arena);
    if (step->number == 0) {
        return tell_start(&teller);
    }
    if (playback_at_end(step->playback)) {
        return tell_ending(&teller);
    }
    if (step->decision.kind != EVENT_KIND_COUNT) {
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
    return step->heading.kind == EVENT_REVISE_PATH ? tell_path(&teller)
                                                   : tell_propagation_step(&teller);
}
