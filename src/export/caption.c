#include "export/caption.h"
#include "assess/grading/replay.h"

Narration caption_of(const View *view, Arena *arena) {
    if (view->growth) {
        return (Narration){"Growth", "How each algorithm's work grows with the problem."};
    }
    if (view->comparison) {
        return (Narration){arena_printf(arena, "Check %d of %d.", view->comparison->now.checks,
                                        view->comparison->total_checks),
                           "The runs side by side, on the same problem."};
    }
    Step step = step_current(view->playback, view->grain);
    Narration narration = narrate_run_or_answer(&step, arena);
    narration.headline = arena_printf(arena, "Step %d: %s", step.number, narration.headline);
    return narration;
}
