/* An entry is a string, or one of these lists of whole numbers:
 *
 *     a style    [fill, stroke, tenths of the stroke's width, dashed]
 *     a type     [colour, face, pixels]
 *     a box      [ITEM_BOX, style, x, y, width, height, radius]
 *     a path     [ITEM_PATH, style, x, y, x, y, …]
 *     a curve    [ITEM_CURVE, style, x, y, x, y, x, y]
 *     text       [ITEM_TEXT, type, x, y, width, string]
 *     a clip     [CLIPPED, item, x, y, width, height] */
#include "export/web/unique_items.h"

#include "base/number.h"
#include "export/web/page.h"

#include <math.h>

enum { CLIPPED = ITEM_TEXT + 1 };

static int keep_draft(ItemPool *pool) {
    int number = names_find(&pool->entries, builder_text(&pool->draft));
    if (number == NONE) {
        number = pool->entries.texts.count;
        names_add(&pool->entries, pool->arena, arena_strdup(pool->arena, pool->draft.bytes));
        pool->bytes += pool->draft.length + 1;
    }
    memset(pool->draft.bytes, 0, pool->draft.length); /* What is added next ends at a zero. */
    pool->draft.length = 0;
    return number;
}

/* A long replay drafts tens of millions of numbers, which printf is too slow for. */
static void draft_number(ItemPool *pool, double value) {
    builder_add(&pool->draft, pool->draft.length == 0 ? "[" : ",");
    builder_add_integer(&pool->draft, llround(clamp(value, -1e12, 1e12)));
}

/* Ends the list that is being drafted, if there is one, with these numbers. */
static int keep_list(ItemPool *pool, const double *numbers, int count) {
    for (int i = 0; i < count; i++) {
        draft_number(pool, numbers[i]);
    }
    builder_add(&pool->draft, "]");
    return keep_draft(pool);
}

int pool_text(ItemPool *pool, const char *text) {
    add_json_text(&pool->draft, text);
    return keep_draft(pool);
}

static int keep_style(ItemPool *pool, Style style) {
    const double numbers[] = {style.fill, style.stroke, 10 * style.width, style.dashed};
    return keep_list(pool, numbers, COUNT_OF(numbers));
}

/* Its edges are rounded rather than its size, so that boxes which touch still do. */
static int keep_box(ItemPool *pool, const Item *item) {
    Rect box = item->bounds;
    const double numbers[] = {ITEM_BOX,
                              keep_style(pool, item->style),
                              box.x,
                              box.y,
                              fmax(1, round(rect_right(box)) - round(box.x)),
                              fmax(1, round(rect_bottom(box)) - round(box.y)),
                              item->radius};
    return keep_list(pool, numbers, COUNT_OF(numbers));
}

static int keep_line(ItemPool *pool, const Item *item, const Point *points, int count) {
    int style = keep_style(pool, item->style);
    draft_number(pool, item->kind);
    draft_number(pool, style);
    for (int i = 0; i < count; i++) {
        draft_number(pool, points[i].x);
        draft_number(pool, points[i].y);
    }
    return keep_list(pool, NULL, 0);
}

static int keep_text(ItemPool *pool, Measurer measurer, const Item *item) {
    TextItem text = item->text;
    const double look[] = {item->style.fill, text.face, text.pixels};
    int type = keep_list(pool, look, COUNT_OF(look));
    int string = pool_text(pool, text.string);
    double width = measurer.width(measurer.context, text.face, text.pixels, text.string);
    const double numbers[] = {ITEM_TEXT, type, text.origin.x, text.origin.y, width, string};
    return keep_list(pool, numbers, COUNT_OF(numbers));
}

static int keep_unclipped(ItemPool *pool, Measurer measurer, const Item *item) {
    switch (item->kind) {
    case ITEM_BOX:
        return keep_box(pool, item);
    case ITEM_PATH:
        return keep_line(pool, item, item->path.points, item->path.count);
    case ITEM_CURVE:
        return keep_line(pool, item,
                         (Point[]){item->curve.start, item->curve.control, item->curve.end}, 3);
    default:
        return keep_text(pool, measurer, item);
    }
}

int pool_item(ItemPool *pool, const Scene *scene, const Item *item) {
    int whole = keep_unclipped(pool, scene->measurer, item);
    Rect clip = item->clip;
    if (rect_encloses(clip, item->bounds)) {
        return whole;
    }
    const double numbers[] = {CLIPPED, whole, clip.x, clip.y, clip.width, clip.height};
    return keep_list(pool, numbers, COUNT_OF(numbers));
}

void pool_write(const ItemPool *pool, int count, Builder *json) {
    builder_add(json, "[");
    for (int i = 0; i < count; i++) {
        builder_add(json, i > 0 ? "," : "");
        builder_add(json, pool->entries.texts.items[i]);
    }
    builder_add(json, "]");
}
