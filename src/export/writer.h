/* How one format is written. A writer builds its file in memory, a small piece at a time, so that
 * the work can be watched and cancelled, and the disk is touched only by a whole file. The export
 * owns its arena and its app, and borrows the painter. */
#pragma once

#include "app/app.h"
#include "base/string_builder.h"
#include "narrate/narration.h"
#include "paint/painter.h"

typedef struct {
    Arena *arena;
    Painter *painter;
    App *app;         /* The writer may change it. It starts sized and framed, at the first step. */
    const View *view; /* The app's view. */
    ExportRequest request; /* Its steps exist. */

    int done, total; /* Pieces of work. */
    Builder file;
    void *work; /* The writer's own state. */

    /* Ends the export with no file: the cause, and what to do instead. Or NULL. */
    const char *refusal;
} Export;

/* Only `advance` is required. */
typedef struct {
    void (*begin)(Export *job);   /* Sets `total`, which is otherwise 1, or refuses. */
    void (*advance)(Export *job); /* Does the piece that `done` numbers; the caller counts it. */
    void (*finish)(Export *job);
    void (*release)(Export *job); /* Frees what is not in the arena, however the export ended. */
} FormatWriter;

extern const FormatWriter PNG_WRITER, SVG_WRITER, PDF_WRITER, WEB_WRITER, MARKDOWN_WRITER,
    LATEX_WRITER;

/* Whether so many things, such as "megabytes", are at most `most`. If they are not, the export is
 * refused, with a range to pick. */
bool export_fits(Export *job, int64_t count, int64_t most, const char *things);

/* Does the same for things that each step has one of. The refusal also names a coarser grain, if
 * one has few enough steps. */
bool export_steps_fit(Export *job, int64_t count, int64_t most, const char *things);

/* The step's narration, with its number before the headline; or the mode's own caption. */
Narration caption_of(const View *view, Arena *arena);

/* The pixels to keep for the caption of every slide of this size, so that the graph stays put. */
int slide_caption_height(const View *view, Measurer measurer);

/* The view, which is framed as a graph, with a caption of this height added under it. */
Scene *slide_draw(const View *view, int caption_height, Measurer measurer, Arena *arena);
