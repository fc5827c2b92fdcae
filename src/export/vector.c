#include "export/writer.h"

static void begin(Export *job) {
    job->refusal = "this format is not built yet";
}

const Writer SVG_WRITER = {.begin = begin};

const Writer PDF_WRITER = {.begin = begin};
