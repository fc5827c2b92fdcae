/* How one format is written. A writer builds its file in memory, a small piece at a time, so that
 * the work can be watched and cancelled, and the disk is touched only by a whole file.
 * The export owns its arena and its app, and borrows the painter. */
#pragma once

#include "app/app.h"
#include "app/export_request.h"
#include "base/string_builder.h"
#include "paint/painter.h"

typedef struct {
    Arena *arena;
    Painter *painter;
    App *app; /* The writer's to step and change. It starts sized and framed, at the first step. */
    ExportRequest request; /* Its steps exist. */

    int done, total; /* Pieces of work. */
    Builder file;
    void *work; /* The writer's own. */

    /* Ends the export with no file: the cause, and what to do instead. Or NULL. */
    const char *refusal;
} Export;

typedef struct {
    void (*begin)(Export *job);   /* Sets `total`, or refuses. */
    void (*advance)(Export *job); /* Does the piece that `done` numbers; the caller counts it. */

    /* These may be NULL. */
    void (*finish)(Export *job);
    void (*release)(Export *job); /* Frees what is not in the arena, however the export ended. */
} Writer;

extern const Writer PNG_WRITER, SVG_WRITER, PDF_WRITER, WEB_WRITER, MARKDOWN_WRITER, LATEX_WRITER;

/* Whether so many things, such as "megabytes", are at most `most`. If they are not, the export is
 * refused, with a range to pick. */
bool export_fits(Export *job, int64_t count, int64_t most, const char *things);

/* Likewise for things that there is one of for each step. The refusal also names a coarser grain,
 * if one has few enough steps. */
bool export_steps_fit(Export *job, int64_t count, int64_t most, const char *things);
