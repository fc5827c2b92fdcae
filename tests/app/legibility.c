#include "app/legibility.h"

/* Neighbours may touch: rounding alone can make them share a fraction of a pixel. */
static Rect core(const Item *item) {
    return rect_inset(item->bounds, 0.6, 0.6);
}

/* Most pairs of items are far apart, and this is asked of them all. */
static bool share_a_height(const Item *a, const Item *b) {
    return a->bounds.y <= b->bounds.y + b->bounds.height &&
           b->bounds.y <= a->bounds.y + a->bounds.height;
}

static bool is_filled_box(const Item *item) {
    return item->kind == ITEM_BOX && colour_channel(item->style.fill, CHANNEL_ALPHA) > 0;
}

static const char *judge_background(const Scene *scene, int index) {
    const Item *text = &scene->items.items[index];
    Colour background = scene->background;
    const Item *nearest = NULL;
    for (int i = 0; i < index; i++) {
        const Item *item = &scene->items.items[i];
        if (share_a_height(item, text) && is_filled_box(item) &&
            rect_contains(item->bounds, rect_centre(text->bounds))) {
            background = colour_mix(background, item->style.fill | 0xFFU,
                                    colour_channel(item->style.fill, CHANNEL_ALPHA));
            nearest = item;
        }
    }
    if (nearest && !rect_encloses(nearest->bounds, core(text))) {
        return "runs out of its box";
    }
    return colour_contrast(text->style.fill, background) < 4.5 ? "is too faint" : NULL;
}

static const char *judge_neighbours(const Scene *scene, int index) {
    const Item *text = &scene->items.items[index];
    Rect bounds = core(text);
    for (int i = index + 1; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        if (!share_a_height(item, text) || item->layer != text->layer ||
            !rect_overlaps(bounds, item->bounds)) {
            continue;
        }
        if (item->kind == ITEM_TEXT && rect_overlaps(bounds, core(item))) {
            return arena_printf(scene->arena, "overlaps \"%s\"", item->text.string);
        }
        if (is_filled_box(item) && rect_overlaps(bounds, core(item))) {
            return "is covered";
        }
    }
    return NULL;
}

static const char *judge(const Scene *scene, int index, LegibilityStandard standard) {
    const Item *text = &scene->items.items[index];
    if (text->text.elided && !standard.may_elide) {
        return "is cut short";
    }
    if (!rect_encloses(text->clip, core(text))) {
        return "is cut off";
    }
    if (text->text.pixels < standard.smallest_pixels) {
        return arena_printf(scene->arena, "is only %d pixels high", text->text.pixels);
    }
    const char *fault = judge_neighbours(scene, index);
    return fault ? fault : judge_background(scene, index);
}

const char *find_illegible(const Scene *scene, LegibilityStandard standard) {
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        const char *fault = item->kind == ITEM_TEXT ? judge(scene, i, standard) : NULL;
        if (fault) {
            return arena_printf(scene->arena, "\"%s\" at %.0f, %.0f %s", item->text.string,
                                item->bounds.x, item->bounds.y, fault);
        }
    }
    return NULL;
}
