/* Writes one step as shapes and text. */
#include "paint/svg.h"
#include "export/writer.h"

static void advance(Export *job) {
    Narration caption = caption_of(job->view, job->arena);
    const char *description = arena_printf(job->arena, "%s %s", caption.headline, caption.detail);
    painter_encode_svg(job->painter, app_scene(job->app), job->view->lesson->title, description,
                       &job->file);
}

const FormatWriter SVG_WRITER = {.advance = advance};
