/* Lends the export layer to an app, which may not call it by name. */
#include "export/export.h"

#include "app/snapshot.h"
#include "base/platform.h"

/* Long enough to get on with the work, and short enough for the window to answer between. */
static const double SLICE_SECONDS = 0.04;

/* The export steps, resizes and recolours an app of its own, so the window stays as it is. */
static void *begin(void *painter, App *app, ExportRequest request) {
    Snapshot snapshot = app_snapshot(app);
    snapshot.preferences.theme = request.theme;
    snapshot.shows_selections = format_is_picture(request.format);
    return export_begin(app_from_snapshot(&snapshot), painter, request);
}

static ExportProgress advance(void *context) {
    Export *job = context;
    double until = platform_seconds() + SLICE_SECONDS;
    bool more = export_advance(job);
    while (more && platform_seconds() < until) {
        more = export_advance(job);
    }
    return (ExportProgress){
        .share = (double)job->done / job->total, .ended = !more, .failure = job->refusal};
}

static void end(void *job) {
    export_end(job);
}

Exporter exporter_with(Painter *painter) {
    return (Exporter){begin, advance, end, painter};
}
