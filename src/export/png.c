/* One step, as pixels. */
#include "export/writer.h"

static void begin(Export *job) {
    job->total = 1;
}

static void advance(Export *job) {
    job->refusal = painter_encode_png(job->painter, app_scene(job->app), &job->file);
}

const Writer PNG_WRITER = {.begin = begin, .advance = advance};
