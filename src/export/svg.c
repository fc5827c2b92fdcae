/* One step, as shapes and text. */
#include "paint/svg.h"
#include "export/caption.h"
#include "export/writer.h"

static void begin(Export *job) {
    job->total = 1;
}

static void advance(Export *job) {
    const View *view = app_view(job->app);
    Narration caption = caption_of(view, job->arena);
    const char *description = arena_printf(job->arena, "%s %s", caption.headline, caption.detail);
    painter_encode_svg(job->painter, app_scene(job->app), view->lesson->title, description,
                       &job->file);
}

const Writer SVG_WRITER = {.begin = begin, .advance = advance};
