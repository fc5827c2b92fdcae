/* What must hold of any app, whatever it has been sent. */
#include "monkey/monkey.h"

#include "app/link.h"
#include "base/utf8.h"
#include "view/description.h"

#include <math.h>
#include <string.h>

static bool is_finite(Rect rect) {
    return isfinite(rect.x + rect.y + rect.width + rect.height);
}

static const char *fault_in_scene(const Scene *scene) {
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        if (!is_finite(item->bounds)) {
            return "an item is nowhere";
        }
        if (item->kind == ITEM_TEXT &&
            (strstr(item->text.string, "(null)") ||
             strcmp(utf8_printable(scene->arena, item->text.string), item->text.string) != 0)) {
            return arena_printf(scene->arena, "this is not printable: %s", item->text.string);
        }
    }
    for (int i = 0; i < scene->regions.count; i++) {
        if (!is_finite(scene->regions.items[i].bounds)) {
            return "a region is nowhere";
        }
    }
    return NULL;
}

static const char *fault_in_state(const Playback *playback) {
    const State *state = &playback->state;
    if (state->position < 0 || state->position > playback->log.count) {
        return "the position is outside the log";
    }
    for (int x = 0; x < playback->problem->variables.count; x++) {
        int size = 0;
        for (int a = 0; a < domain_size(playback->problem, x); a++) {
            size += state_has(state, x, a);
        }
        if (size != state->size[x]) {
            return "a domain's size is not the number of its values";
        }
    }
    return NULL;
}

/* However the user has reordered, stepped and switched, arc consistency has one result. */
static const char *fault_in_result(const Playback *playback, Arena *arena) {
    bool is_plain = playback->options.search == NULL && playback->algorithm->resume &&
                    playback->options.decision_count == 0;
    if (!is_plain || !playback_at_end(playback) || playback->ending == ENDING_CUT_SHORT) {
        return NULL;
    }
    Run reference = algorithm_run(&AC1, playback->problem, (RunOptions){0}, (Sink){0}, arena);
    if ((reference.status == STATUS_WIPEOUT) != (playback->ending == ENDING_WIPEOUT)) {
        return "the run and AC-1 disagree about a wipe-out";
    }
    for (int x = 0; reference.status != STATUS_WIPEOUT && x < playback->problem->variables.count;
         x++) {
        for (int a = 0; a < domain_size(playback->problem, x); a++) {
            if (state_has(&playback->state, x, a) != domains_have(&reference.domains, x, a)) {
                return "the run and AC-1 end with different domains";
            }
        }
    }
    return NULL;
}

/* The page describes the screen and writes its link after every input. */
static const char *fault_for_page(Driver *driver, const Scene *scene) {
    if (!driver->view->blank &&
        describe_screen(driver->view, scene, scene->arena).controls.count == 0) {
        return "a screen reader finds no control";
    }
    return strpbrk(app_link(driver->app, scene->arena).keys, " #") ? "the link is not escaped"
                                                                   : NULL;
}

const char *find_broken_invariant(Driver *driver) {
    const Scene *scene = app_scene(driver->app);
    const View *view = driver->view;
    if (view->mode != &WATCH_VIEW && !view->mode_state) {
        return "the mode has no state to draw";
    }
    if (app_step(driver->app) < 0 || app_step(driver->app) > app_last_step(driver->app)) {
        return "the step is not one of the run's";
    }
    if (!view->blank && scene->regions.count == 0) {
        return "nothing can be clicked";
    }
    const char *fault = fault_in_scene(scene);
    fault = fault ? fault : fault_for_page(driver, scene);
    fault = fault ? fault : fault_in_state(view->playback);
    return fault ? fault : fault_in_result(view->playback, scene->arena);
}
