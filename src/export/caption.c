/* Says in words what a picture shows. */
#include "export/writer.h"

#include "view/mode_view.h"

Narration caption_of(const View *view, Arena *arena) {
    if (view->mode->own_steps) {
        return view->mode->own_steps->caption(view, arena);
    }
    Step step = step_current(view->playback, view->grain);
    Narration narration = view->mode->narrate(&step, arena);
    narration.headline = arena_printf(arena, "Step %d: %s", step.number, narration.headline);
    return narration;
}
