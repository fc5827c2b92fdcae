/* Writes a run as the table that an exam asks for: an answer key, or a worksheet with the same
 * frame. */
#include "export/table/sections.h"
#include "export/table/step_rows.h"
#include "export/writer.h"

enum { MAX_ROWS = 5000, MAX_BLANK_ROWS = 1000, MAX_CHARACTERS = 2 * 1000 * 1000 };

/* A worksheet that goes to the end has a round number of rows, so as not to tell where that is. */
enum { ROW_ROUNDING = 10 };

typedef struct {
    Handout handout;
    TraceTable trace;
    int last_filled; /* The rows of later steps are blank. */
} TableWork;

static bool goes_to_the_end(const Export *job) {
    return job->request.last == app_last_step(job->app);
}

/* A worksheet gives its rows up to the first that does some work, to show how one is written. */
static int last_given_step(const Export *job) {
    const EventSet preliminary =
        EVENTS(EVENT_QUEUE_ALL, EVENT_PASS, EVENT_UNARY, EVENT_REVISE, EVENT_SET_UP, EVENT_CHOOSE);
    const View *view = job->view;
    int step = job->request.first;
    for (; step < job->request.last - 1; step++) {
        int end = playback_step_end(view->playback, view->grain, step);
        if (step > 0 && !event_in(log_at(&view->playback->log, end - 1), preliminary)) {
            break;
        }
    }
    return step;
}

static void add_opening(Export *job, Handout *handout) {
    const View *view = job->view;
    handout_add(handout, BLOCK_TITLE, view->lesson->title);
    add_statement(handout, view->playback);
    add_conventions(handout, view->playback, view->grain);
    if (job->request.first > 0) {
        handout_add(handout, BLOCK_HEADING,
                    arena_printf(job->arena, "After step %d", job->request.first));
        add_state(handout, view->playback, false);
    }
    handout_add(handout, BLOCK_HEADING, "Trace");
    if (job->request.worksheet) {
        handout_add(handout, BLOCK_PARAGRAPH,
                    arena_printf(job->arena, "Complete the table%s.%s",
                                 last_given_step(job) > 0 ? ", as it has been begun" : "",
                                 goes_to_the_end(job) ? " You may not need every row." : ""));
    }
}

static void begin(Export *job) {
    ExportRequest request = job->request;
    int rows = request.last - request.first + 1;
    if (request.worksheet && rows == 1) {
        job->refusal = "a worksheet gives its first step and asks for the rest, so it needs a "
                       "range of two steps or more";
        return;
    }
    if (!export_steps_fit(job, rows - 1, request.worksheet ? MAX_BLANK_ROWS : MAX_ROWS, "rows")) {
        return;
    }
    TableWork *work = job->work = ARENA_NEW(job->arena, TableWork, 1);
    work->handout.arena = job->arena;
    work->last_filled = request.worksheet ? last_given_step(job) : request.last;
    add_opening(job, &work->handout);
    work->trace = trace_table_begin(&work->handout, job->view->playback, job->view->grain);
    if (request.worksheet && goes_to_the_end(job)) {
        rows = (request.last / ROW_ROUNDING + 1) * ROW_ROUNDING - request.first + 1;
    }
    job->total = rows;
}

static void advance(Export *job) {
    TableWork *work = job->work;
    int number = job->request.first + job->done;
    if (number > work->last_filled) {
        trace_table_add_blank(&work->trace, number);
        return;
    }
    app_go(job->app, number);
    Step step = step_current(job->view->playback, job->view->grain);
    trace_table_add(&work->trace, &step);
    if (work->trace.length > MAX_CHARACTERS) {
        int64_t expected = (int64_t)work->trace.length * job->total / (job->done + 1);
        export_fits(job, expected, MAX_CHARACTERS, "characters");
    }
}

static const Handout *conclude(Export *job) {
    Handout *handout = &((TableWork *)job->work)->handout;
    app_go(job->app, job->request.last);
    const Playback *playback = job->view->playback;
    bool ends = goes_to_the_end(job);
    handout_add(handout, BLOCK_HEADING,
                ends ? "Result" : arena_printf(job->arena, "After step %d", job->request.last));
    /* A finished search has undone its choices, or its verdict gives the domains. */
    if (!ends || !playback->options.search) {
        add_state(handout, playback, job->request.worksheet);
    }
    add_totals(handout, playback, job->request.worksheet);
    return handout;
}

static void finish_markdown(Export *job) {
    handout_as_markdown(conclude(job), &job->file);
}

static void finish_latex(Export *job) {
    handout_as_latex(conclude(job), &job->file);
}

const FormatWriter MARKDOWN_WRITER = {
    .begin = begin, .advance = advance, .finish = finish_markdown};

const FormatWriter LATEX_WRITER = {.begin = begin, .advance = advance, .finish = finish_latex};
