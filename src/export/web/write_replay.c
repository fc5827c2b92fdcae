/* Writes one HTML file that replays the run, and those it is taught beside, from recorded scenes.
 */
#include "export/web/frame_capture.h"
#include "export/web/other_runs.h"
#include "export/web/page.h"
#include "export/writer.h"
#include "narrate/phrases.h"

enum {
    MAX_STEPS = 5000,
    KILOBYTE = 1000,
    MAX_KILOBYTES = 20 * 1000,
    TRANSCRIPT_STEPS = 200,
    PIECES_A_TRACK = 2000 /* A track's length is not known until the app has been turned to it. */
};

typedef struct {
    WebTracks tracks;
    ItemPool pool;
    FrameCapture capture; /* Its total is 0 while a track is being left out. */
    Builder json;         /* The tracks that are finished. */
    int pool_count;       /* How much of the pool those tracks use. */
    Builder transcript, omissions;
} WebExport;

/* A long run is told by its first steps, and its last. */
static void transcribe(Export *job, Builder *html) {
    int first = job->request.first;
    int last = job->request.last;
    for (int step = first; step <= last; step++) {
        if (step < first + TRANSCRIPT_STEPS || step == last) {
            app_go(job->app, step);
            write_transcript(job->view, html);
        } else if (step == last - 1) {
            builder_add(html, "<li class=\"gap\">…</li>\n");
        }
    }
}

static void begin(Export *job) {
    ExportRequest request = job->request;
    if (!export_steps_fit(job, request.last - request.first, MAX_STEPS, "steps")) {
        return;
    }
    Arena *arena = job->arena;
    WebExport *work = job->work = ARENA_NEW(arena, WebExport, 1);
    *work = (WebExport){.tracks = tracks_beside(job->view),
                        .pool = {.arena = arena, .draft.arena = arena},
                        .json.arena = arena,
                        .transcript.arena = arena,
                        .omissions.arena = arena};
    /* Other runs have no such steps, and the whole of one would give away what the range hides. */
    if (request.first > 0 || request.last < app_last_step(job->app)) {
        work->tracks.count = 1;
        builder_printf(&work->omissions,
                       "This is part of a run of %s. Other algorithms take other steps, so they "
                       "are left out.",
                       phrase_count(arena, app_last_step(job->app), "step"));
    }
    transcribe(job, &work->transcript);
    job->total = work->tracks.count * PIECES_A_TRACK;
}

static void leave_out(WebExport *work, WebTrack track, const char *reason) {
    builder_printf(&work->omissions, "%s is left out: %s. ", track.method->name, reason);
    work->capture = (FrameCapture){0};
}

static void start_track(Export *job, WebExport *work, int index) {
    ExportRequest request = job->request;
    if (index > 0) {
        WebTrack track = work->tracks.items[index];
        const char *reason = enter_track(job->app, track, work->tracks.grain, job->arena);
        if (reason) {
            leave_out(work, track, reason);
            return;
        }
        request.last = app_last_step(job->app);
    }
    work->capture = capture_start(job->app, &work->pool, request);
}

static void end_track(WebExport *work, WebTrack track) {
    const FrameCapture *capture = &work->capture;
    const View *view = app_view(capture->app);
    builder_printf(&work->json,
                   "%s{\"id\":\"%s\",\"name\":\"%s\",\"key\":\"%c\",\"place\":%d,\"grain\":\"%s\","
                   "\"first\":%d,\"last\":%d,\"asides\":",
                   work->json.length > 0 ? ",\n" : "", track.method->id, track.method->name,
                   track.key, track.action.argument, grain_name(view->grain), capture->first,
                   capture->last);
    write_asides(view, capture->first, capture->last, &work->json);
    builder_add(&work->json, ",");
    write_marks(view, capture->first, capture->last, &work->json);
    builder_add(&work->json, builder_text(&capture->json));
    builder_add(&work->json, "}");
    work->pool_count = work->pool.entries.texts.count;
    work->capture = (FrameCapture){0};
}

/* Only the track that was asked for can have the whole export refused. */
static void check_size(Export *job, WebExport *work, int index) {
    size_t bytes = work->pool.bytes + work->json.length + work->capture.json.length;
    int64_t kilobytes = (int64_t)(bytes / KILOBYTE);
    if (kilobytes <= MAX_KILOBYTES) {
        return;
    }
    if (index > 0) {
        leave_out(work, work->tracks.items[index], "it would make this page too large");
    } else {
        export_fits(job, kilobytes * work->capture.total / work->capture.done, MAX_KILOBYTES,
                    "kilobytes");
    }
}

static void advance(Export *job) {
    WebExport *work = job->work;
    FrameCapture *capture = &work->capture;
    int index = job->done / PIECES_A_TRACK;
    int piece = job->done % PIECES_A_TRACK;
    if (piece == 0) {
        start_track(job, work, index);
    }
    while (!job->refusal && capture->done < capture->total * (piece + 1) / PIECES_A_TRACK) {
        capture_frame(capture);
        check_size(job, work, index);
    }
    if (piece == PIECES_A_TRACK - 1 && capture->total > 0) {
        end_track(work, work->tracks.items[index]);
    }
}

static void finish(Export *job) {
    const WebExport *work = job->work;
    Builder pool = {.arena = job->arena};
    pool_write(&work->pool, work->pool_count, &pool);
    write_page(job->view,
               (PageContent){builder_text(&pool), builder_text(&work->json),
                             builder_text(&work->transcript), builder_text(&work->omissions)},
               &job->file);
}

const FormatWriter WEB_WRITER = {.begin = begin, .advance = advance, .finish = finish};
