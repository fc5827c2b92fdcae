/* The consistency ladder: opening it, choosing k, and keeping it up to date with the state. */
#include "app/run/inspection.h"

#include "view/panels/ladder.h"

#include <math.h>

void forget_ladder(App *app) {
    arena_destroy(app->run.ladder.arena);
    app->run.ladder.arena = NULL;
    app->view.ladder = NULL;
}

static bool is_struck(const void *context, int x, int a, int y, int b) {
    const State *state = context;
    const Problem *problem = state->problem;
    return state->struck_at[pair_id(problem, arc_between(problem, x, y), a, b)] != NONE;
}

/* Most steps change no domain. These counts tell apart all the states of a run that differ. */
static bool is_up_to_date(const LadderCache *cache, const State *state) {
    return cache->arena && cache->depth == state->depth &&
           cache->counts.nodes == state->counts.nodes &&
           cache->counts.removals == state->counts.removals &&
           cache->counts.struck_pairs == state->counts.struck_pairs;
}

double update_ladder(App *app) {
    const State *state = &app->playback->state;
    LadderCache *cache = &app->run.ladder;
    if (!app->view.show_ladder || is_up_to_date(cache, state)) {
        return INFINITY;
    }
    forget_ladder(app);
    *cache = (LadderCache){arena_create(), cache->k, state->counts, state->depth};
    Domains domains = state_domains(state, cache->arena);
    domains.problem =
        &app->lesson->problem; /* The lesson's variables come first in any encoding. */
    LadderOptions options = {.k = cache->k,
                             .merge = app->playback->problem->merged,
                             .struck = {state->counts.struck_pairs > 0 ? is_struck : NULL, state}};
    Ladder *ladder = ARENA_NEW(cache->arena, Ladder, 1);
    *ladder = ladder_decide(&app->lesson->problem, &domains, options, cache->arena);
    app->view.ladder = ladder;
    return INFINITY;
}

bool perform_on_ladder(App *app, Command command, int argument) {
    View *view = &app->view;
    bool in_front = view->show_ladder && view->selection.command == COMMAND_NONE;
    if (command == COMMAND_LADDER) {
        view->show_ladder = !in_front;
        deselect(app);
        view->rung = NONE;
    } else if (command == COMMAND_LADDER_K && in_front) {
        app->run.ladder.k = clamp_int(app->run.ladder.k + argument, MIN_LADDER_K,
                                      ladder_largest_k(&app->lesson->problem));
        forget_ladder(app);
    } else if (command == COMMAND_RUNG) {
        view->rung = view->rung == argument ? NONE : argument;
    } else if (command == COMMAND_INSPECT_NEXT && in_front) {
        /* The rungs count upwards, and the keys downwards. */
        int from = view->rung == NONE && argument > 0 ? 0 : view->rung;
        view->rung = (from - argument + RUNG_COUNT) % RUNG_COUNT;
    } else {
        return false;
    }
    return true;
}
