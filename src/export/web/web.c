#include "export/writer.h"

static void begin(Export *job) {
    job->refusal = "this format is not built yet";
}

const Writer WEB_WRITER = {.begin = begin};
