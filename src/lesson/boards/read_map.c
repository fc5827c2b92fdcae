/* A map board: the outline of each variable's region, and where its label goes. */
#include "lesson/boards/board_fields.h"

#include "lesson/boards/label_point.h"

#include <math.h>

enum { KEY_REGIONS = FIRST_OWN_KEY, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {COMMON_BOARD_KEYS, "regions"};

enum { REGION_OUTLINE, REGION_AT, REGION_KEY_COUNT };
static const char *const region_keys[REGION_KEY_COUNT] = {"outline", "at"};

#define OUTLINE_EXAMPLE "[[0, 0], [4, 0], [2, 3]]"

static bool read_outline(const Reader *reader, const Json *json, MapRegion *region) {
    if (!expect_kind(reader, json, JSON_ARRAY, "an outline, like " OUTLINE_EXAMPLE)) {
        return false;
    }
    if (json->count > MAX_CORNERS) {
        return fail_at(reader, json, "this outline has more than %d corners; simplify it",
                       MAX_CORNERS);
    }
    for (const Json *corner = json->first; corner; corner = corner->next) {
        MapPoint point;
        if (!read_position(reader, corner, &point.x, &point.y)) {
            return false;
        }
        ARRAY_PUSH(reader->arena, &region->outline, point);
    }
    return find_inner_point(region->outline.items, region->outline.count, &region->inner_point) ||
           fail_at(reader, json,
                   "this outline encloses next to nothing; list three corners or more in order "
                   "round the region, like " OUTLINE_EXAMPLE);
}

static bool read_region(const Reader *reader, const Json *json, MapRegion *region) {
    const Json *fields[REGION_KEY_COUNT] = {[REGION_OUTLINE] = json};
    if (json->kind == JSON_OBJECT &&
        !(read_fields(reader, json, region_keys, REGION_KEY_COUNT, fields) &&
          require_field(reader, json, fields[REGION_OUTLINE], "outline", OUTLINE_EXAMPLE))) {
        return false;
    }
    if (!read_outline(reader, fields[REGION_OUTLINE], region)) {
        return false;
    }
    region->label = region->inner_point;
    return !fields[REGION_AT] ||
           read_position(reader, fields[REGION_AT], &region->label.x, &region->label.y);
}

/* Labels shrink until none overlap, so two in one place would hide them all. */
static bool check_label(const BoardContext *context, const Json *json, MapPoint label,
                        const MapBoard *map) {
    const Reader *reader = context->reader;
    for (int i = 0; i < map->regions.count; i++) {
        const MapRegion *other = &map->regions.items[i];
        if (hypot(other->label.x - label.x, other->label.y - label.y) < MIN_DISTANCE) {
            return fail_at(reader, json,
                           "this region's label would lie on that of %s; move one with \"at\"",
                           brief(reader, variable_name(context->problem, other->x)));
        }
    }
    return true;
}

bool read_map(const BoardContext *context, const Json *json, Board *board) {
    static const char example[] = "{\"A\": " OUTLINE_EXAMPLE "}";
    const Reader *reader = context->reader;
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields) ||
        !require_field(reader, json, fields[KEY_REGIONS], "regions", example) ||
        !expect_kind(reader, fields[KEY_REGIONS], JSON_OBJECT, example)) {
        return false;
    }
    if (fields[KEY_REGIONS]->count > MAX_REGIONS) {
        return fail_at(reader, fields[KEY_REGIONS],
                       "there are more than %d regions; use fewer, or remove the board",
                       MAX_REGIONS);
    }
    for (const Json *member = fields[KEY_REGIONS]->first; member; member = member->next) {
        MapRegion region = {.x = place_variable(context, member->key)};
        if (region.x == NONE || !read_region(reader, member, &region) ||
            !check_label(context, member, region.label, &board->map)) {
            return false;
        }
        ARRAY_PUSH(reader->arena, &board->map.regions, region);
    }
    return true;
}
