/* A run as pages: one for each step with its narration, and then one for each of its asides. */
#include "paint/pdf.h"
#include "base/text.h"
#include "export/caption.h"
#include "export/writer.h"

/* A large graph reaches the second limit in few pages. */
enum { MOST_PAGES = 2000, MOST_SHAPES = 2000000 };

/* Only a lesson's whole screen has the card that they are shown on. */
static bool shows_asides(const View *view) {
    return view->framing == FRAME_SCREEN && !view->comparison;
}

static int count_asides(const View *view, int first, int last) {
    int count = 0;
    for (int i = 0; i < view->asides.count && shows_asides(view); i++) {
        int step = playback_step_at(view->playback, view->grain, view->asides.items[i].position);
        count += step >= first && step <= last;
    }
    return count;
}

static void begin(Export *job) {
    const View *view = app_view(job->app);
    int first = job->request.first;
    int last = view->growth ? first : job->request.last; /* The charts have no steps. */
    job->total = last - first + 1;
    /* Asides are counted apart, so that the range that a refusal offers is sure to fit. */
    int most = clamp_int(MOST_SHAPES / (app_scene(job->app)->items.count + 1), 1, MOST_PAGES);
    if (export_fits(job, job->total, most, "pages of steps") &&
        export_fits(job, count_asides(view, first, last), MOST_PAGES, "pages of notes")) {
        job->work = pdf_create(job->painter, view->lesson->title, &job->file);
    }
}

/* The step as it would be if no aside were in the narration's place. */
static const Scene *narrated_scene(Export *job, Arena *arena) {
    const Scene *scene = app_scene(job->app); /* This also arranges the graph. */
    View view = *app_view(job->app);
    if (view.aside.kind == ASIDE_NONE) {
        return scene;
    }
    view.aside = (Aside){.kind = ASIDE_NONE};
    view.aside_index = NONE;
    view.more_asides = true;
    return view_draw(&view, scene->measurer, arena);
}

static void advance(Export *job) {
    Arena *scratch = arena_create();
    const View *view = app_view(job->app);
    int step = job->request.first + job->done;
    app_go(job->app, step);
    pdf_add_page(job->work, narrated_scene(job, scratch), arena_printf(scratch, "%d", step));
    pdf_bookmark(job->work, caption_of(view, scratch).headline, false);
    for (int i = 1, count = count_asides(view, step, step); i <= count; i++) {
        if (i > 1) {
            app_perform(job->app, action(COMMAND_NEXT, 0));
        }
        pdf_add_page(job->work, app_scene(job->app), arena_printf(scratch, "%d.%d", step, i));
        /* The outline must not give an answer away. */
        bool answers = view->aside.kind == ASIDE_ANSWER;
        pdf_bookmark(job->work, answers ? "Answer" : text_brief(scratch, view->aside.text), true);
    }
    arena_destroy(scratch);
}

static void finish(Export *job) {
    job->refusal = pdf_finish(job->work);
}

static void release(Export *job) {
    pdf_destroy(job->work);
}

const Writer PDF_WRITER = {begin, advance, finish, release};
