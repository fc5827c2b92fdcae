/* Writes one step as pixels. */
#include "export/writer.h"

static void advance(Export *job) {
    job->refusal = painter_encode_png(job->painter, app_scene(job->app), &job->file);
}

const FormatWriter PNG_WRITER = {.advance = advance};
