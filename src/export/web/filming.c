#include "export/web/filming.h"

#include "export/web/page.h"
#include "view/framing.h"

#include <math.h>

/* The pool keeps whole pixels, so pictures are drawn at twice their size. */
enum { PIXELS_A_UNIT = 2 };

/* A phone shows the narrow pictures. So does a larger screen, where there is no wide one. */
static const struct {
    const char *name;
    Framing framing;
    int width, height;
} SHOTS[SHOT_COUNT] = {
    [SHOT_WORDS] = {"words", FRAME_GRAPH, FRAMED_GRAPH_WIDTH, FRAMED_GRAPH_HEIGHT},
    [SHOT_GRAPH] = {"graph", FRAME_GRAPH, FRAMED_GRAPH_WIDTH, FRAMED_GRAPH_HEIGHT},
    [SHOT_WIDE_GRAPH] = {"wideGraph", FRAME_GRAPH, 920, FRAMED_GRAPH_HEIGHT},
    [SHOT_PANELS] = {"panels", FRAME_PANELS, FRAMED_PANELS_WIDTH, FRAMED_PANELS_HEIGHT},
    [SHOT_WIDE_PANELS] = {"widePanels", FRAME_PANELS, 560, FRAMED_PANELS_HEIGHT},
};

static bool is_wanted(Shot shot, const View *view, bool graph_only) {
    switch (shot) {
    case SHOT_WIDE_GRAPH: /* A sudoku is square in any room. */
        return !view->on_board || view->lesson->board->kind != BOARD_SUDOKU;
    case SHOT_PANELS:
        return !graph_only && has_panels_to_frame(view);
    case SHOT_WIDE_PANELS:
        return !graph_only && view->playback->options.search;
    default:
        return true;
    }
}

Filming filming_start(App *app, Pool *pool, int first, int last, bool graph_only) {
    Filming filming = {.app = app,
                       .pool = pool,
                       .first = first,
                       .last = last,
                       .reel.arena = pool->arena,
                       .json.arena = pool->arena};
    int count = 0;
    for (Shot shot = 0; shot < SHOT_COUNT; shot++) {
        if (is_wanted(shot, app_view(app), graph_only)) {
            filming.shots[count++] = shot;
        }
    }
    filming.total = count * (last - first + 1);
    return filming;
}

static void start_shot(Filming *filming, Shot shot) {
    app_frame(filming->app, SHOTS[shot].framing);
    app_resize(filming->app, PIXELS_A_UNIT * SHOTS[shot].width, PIXELS_A_UNIT * SHOTS[shot].height,
               1);
    filming->reel.previous.count = 0; /* The first frame is written whole. */
    filming->seen = (Rect){0};
    builder_printf(&filming->json, ",\"%s\":{\"frames\":[", SHOTS[shot].name);
}

static void end_shot(Filming *filming) {
    Rect box = filming->seen;
    builder_printf(&filming->json, "],\"box\":[%d,%d,%d,%d]}", (int)floor(box.x), (int)floor(box.y),
                   (int)ceil(box.width), (int)ceil(box.height));
}

static void film_words(Filming *filming) {
    Arena *scratch = arena_create();
    TextArray words = words_of_step(app_view(filming->app), scratch);
    for (int i = 0; i < words.count; i++) {
        reel_add(&filming->reel, pool_text(filming->pool, words.items[i]));
    }
    arena_destroy(scratch);
}

static void film_picture(Filming *filming) {
    const Scene *scene = app_scene(filming->app);
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        reel_add(&filming->reel, pool_item(filming->pool, scene, item));
        double reach = item->style.width / 2;
        Rect drawn = rect_intersection(item->clip, rect_inset(item->bounds, -reach, -reach));
        filming->seen = filming->seen.width > 0 ? rect_union(filming->seen, drawn) : drawn;
    }
}

/* A shot is finished before the next is begun, because a change of shape lays the graph out anew.
 */
void film_frame(Filming *filming) {
    int steps = filming->last - filming->first + 1;
    Shot shot = filming->shots[filming->done / steps];
    int step = filming->first + filming->done % steps;
    if (step == filming->first) {
        start_shot(filming, shot);
    } else {
        builder_add(&filming->json, ",");
    }
    app_go(filming->app, step);
    if (shot == SHOT_WORDS) {
        film_words(filming);
    } else {
        film_picture(filming);
    }
    reel_end_frame(&filming->reel, &filming->json);
    if (step == filming->last) {
        end_shot(filming);
    }
    filming->done++;
}
