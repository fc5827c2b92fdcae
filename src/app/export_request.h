/* What is to be exported. The app only asks: the work is done in export/. A request borrows its
 * path. */
#pragma once

#include "view/view.h"

typedef enum {
    FORMAT_PNG,
    FORMAT_SVG,
    FORMAT_PDF,
    FORMAT_HTML,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_COUNT
} Format;

typedef struct {
    Format format;
    const char *path;
    int first, last; /* Steps of the grain on show. A picture has the two the same. */
    int width, height;
    bool graph_only;
    bool worksheet; /* A table is left blank, to be filled in. */
} ExportRequest;

/* "png", "svg", "pdf", "html", "md" or "tex". */
const char *format_extension(Format format);

/* By its extension; FORMAT_COUNT if it has none of those. */
Format format_of_path(const char *path);

static inline bool format_is_picture(Format format) {
    return format == FORMAT_PNG || format == FORMAT_SVG;
}

static inline bool format_is_table(Format format) {
    return format == FORMAT_MARKDOWN || format == FORMAT_LATEX;
}
