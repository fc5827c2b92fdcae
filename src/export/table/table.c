#include "export/writer.h"

static void begin(Export *job) {
    job->refusal = "this format is not built yet";
}

const Writer MARKDOWN_WRITER = {.begin = begin};

const Writer LATEX_WRITER = {.begin = begin};
