/* Long work calls the waiter while the app is half changed. So nothing here may read the lesson or
 * its run. */
#include "app/waiting.h"

#include "app/input/internal.h"
#include "base/utf8.h"
#include "view/dialogs/waiting.h"

/* Keys that were pressed during a longer wait are dropped, since they would surprise the user. */
static const double TYPE_AHEAD_SECONDS = 2;

void app_use_waiter(App *app, Waiter waiter) {
    app->waiting.waiter = waiter;
}

static bool call_waiter(void *context, double share) {
    LongWork *waiting = context;
    if (waiting->waiter.attend) {
        waiting->share = share;
        waiting->attending = true;
        waiting->waiter.attend(waiting->waiter.context);
        waiting->attending = false;
    }
    return !waiting->cancelled;
}

static LongWork *waiting_of(App *app) {
    return &(app->lender ? app->lender : app)->waiting;
}

CancelCheck begin_wait(App *app, const char *title, const char *subject) {
    LongWork *waiting = waiting_of(app);
    if (waiting->depth++ == 0) {
        waiting->title = title;
        waiting->subject = subject;
        waiting->cancelled = is_quitting(waiting);
    }
    return (CancelCheck){call_waiter, waiting};
}

CancelCheck begin_layout(App *app) {
    return begin_wait(app, "Laying out the graph", "Cancel for a plainer layout.");
}

bool is_cancelled(App *app) {
    return waiting_of(app)->cancelled;
}

bool end_wait(App *app) {
    waiting_of(app)->depth--;
    return !is_cancelled(app);
}

const Scene *app_waiting_scene(App *app, int width, int height, double now) {
    LongWork *waiting = &app->waiting;
    if (!waiting->card) {
        waiting->shown_at = now;
        waiting->pointer = app->view.pointer;
    }
    const Region *hover = waiting->card ? scene_region_at(waiting->card, waiting->pointer) : NULL;
    Arena *arena = arena_create();
    View view = {.width = width,
                 .height = height,
                 .density = app->view.density,
                 .preferences = app->view.preferences,
                 .mode = &(ModeView){.divide = screen_with_bars},
                 .hover = hover ? hover->action : action(COMMAND_NONE, 0),
                 .dialog = {.kind = DIALOG_WAITING,
                            .title = waiting->cancelled ? "Cancelling" : waiting->title,
                            .notice = utf8_printable(arena, waiting->subject),
                            .share = waiting->cancelled ? SHARE_UNKNOWN : waiting->share}};
    arena_destroy(waiting->card_arena);
    waiting->card_arena = arena;
    waiting->card =
        waiting_scene(&view, app->frame.scene, now - waiting->shown_at, app->measurer, arena);
    waiting->outdated |= waiting->held.count > 0 && now - waiting->shown_at > TYPE_AHEAD_SECONDS;
    app->now = now;
    app->frame.unseen = true;
    return waiting->card;
}

void close_waiting_card(App *app) {
    LongWork *waiting = &app->waiting;
    arena_destroy(waiting->card_arena);
    waiting->card_arena = NULL;
    waiting->card = NULL;
    waiting->pressed = false;
}
