#include "view/screen.h"

#include "base/utf8.h"
#include "view/framing.h"
#include "view/tree/tree_panel.h"

#include <math.h>

static double scale_for(const View *view, double width, double height) {
    return fmin(view->width / width, view->height / height);
}

/* The design is for 1440 × 810, and grows with the window. A small window gives up room before it
 * gives up type size, and a presentation does so at any size. */
static double natural_scale(const View *view) {
    if (view->presenting) {
        return scale_for(view, 1100, 620);
    }
    return fmax(scale_for(view, 1440, 810), fmin(scale_for(view, 1138, 640), view->density));
}

int screen_largest_scale(const View *view) {
    return (int)(100.001 * scale_for(view, 1024, 576) / natural_scale(view));
}

/* Room for the lesson's longest text, judged by its length. */
static double narration_height(const View *view, double width) {
    double lines = width < 760 ? 2.6 : 2; /* There a headline may need two lines. */
    lines = view->round || view->answer_name ? 3 : lines;
    for (int i = 0; !view->round && i < view->asides.count; i++) {
        Aside aside = view->asides.items[i];
        double own = ceil(utf8_length(aside.text) * 0.5 * DETAIL_SIZE / (width - 120));
        /* An answer has its question over it, in two lines. */
        lines = clamp(aside.kind == ASIDE_ANSWER ? own + 0.6 : own, lines, 6);
    }
    return 58 + lines * line_height((Type){.size = DETAIL_SIZE});
}

/* The tree comes first, but the pseudocode keeps a few lines; and inside a node's propagation the
 * queue has room too, and on a tall screen the memory. */
static double height_under_tree(const View *view, double side) {
    enum { SHORT_CODE = 138, WHOLE_CODE = 230, WITH_MEMORY = 350, TALL = 640 };
    bool inside = view->grain != GRAIN_NODE && view->preferences.show_memory &&
                  maintains_consistency(view->playback->options);
    if (inside) {
        double least = side >= TALL ? WITH_MEMORY : WHOLE_CODE;
        return fmax(least, side - fmax(tree_panel_height(view), 0.4 * side));
    }
    return view->preferences.show_code
               ? clamp(side - tree_panel_height(view), SHORT_CODE, WHOLE_CODE)
               : 0;
}

static void divide_side(const View *view, Screen *screen, Rect *rest, double gap) {
    if (view->round) {
        screen->side = cut_right(rest, clamp(0.35 * screen->whole.width, 420, 560));
        cut_right(rest, gap);
        return;
    }
    bool searching = view->playback->options.search != SEARCH_NONE;
    bool has_panels =
        view->preferences.show_code || view->preferences.show_memory || view->answer_name;
    bool asking = view->selection.command != COMMAND_NONE || view->show_ladder;
    if (!searching && !has_panels && !asking) {
        return;
    }
    screen->side = screen->panels =
        cut_right(rest, searching ? clamp(0.385 * screen->whole.width, 420, 640)
                                  : clamp(0.33 * screen->whole.width, 400, 520));
    cut_right(rest, gap);
    if (searching) {
        screen->tree = screen->side;
        screen->panels = cut_bottom(&screen->tree, height_under_tree(view, screen->side.height));
        cut_bottom(&screen->tree, screen->panels.height > 0 ? gap : 0);
    }
}

Screen screen_divide(const View *view) {
    if (view->framing != FRAME_SCREEN) {
        return framed_screen(view);
    }
    double scale = natural_scale(view) *
                   min_int(view->preferences.scale_percent, screen_largest_scale(view)) / 100;
    Screen screen = {.transform = {.scale = scale},
                     .whole = {0, 0, view->width / scale, view->height / scale}};
    Rect rest = screen.whole;
    screen.compact = view->presenting || screen.whole.height < 639;
    double gap = screen.compact ? 8 : GAP;
    if (!view->presenting) {
        screen.top_bar = cut_top(&rest, 54);
    }
    rest = rect_inset(rest, gap, gap);
    screen.transport = cut_bottom(&rest, screen.compact ? 44 : 56);
    cut_bottom(&rest, gap);
    screen.body = rest;
    divide_side(view, &screen, &rest, gap);
    screen.narration = cut_bottom(&rest, narration_height(view, rest.width));
    cut_bottom(&rest, gap);
    screen.graph_card = rest;
    screen.graph_room = screen.compact ? rect_inset(rest, 6, COMPACT_BAR_HEIGHT)
                                       : rect_inset(rest, 12, STAGE_BAR_HEIGHT);
    return screen;
}
