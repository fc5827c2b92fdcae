#include "paint/lettering.h"

#include "base/number.h"
#include "paint/cache.h"

#include <math.h>
#include <string.h>

enum { LINE_BUDGET = 8 << 20, MASK_BUDGET = 32 << 20 };

struct Lettering {
    Arena *arena;
    Catalogue *catalogue;
    Fonts *fonts;
    Cache lines; /* By face and text. */
    Cache masks; /* By size, typeface and the text of a run. */
};

Lettering *lettering_create(const char **error) {
    Arena *arena = arena_create();
    Lettering *lettering = ARENA_NEW(arena, Lettering, 1);
    *lettering = (Lettering){.arena = arena,
                             .catalogue = catalogue_create(),
                             .lines = {.budget = LINE_BUDGET},
                             .masks = {.budget = MASK_BUDGET}};
    lettering->fonts = fonts_create(arena, lettering->catalogue);
    if (lettering->catalogue && lettering->fonts) {
        return lettering;
    }
    *error = lettering->fonts ? "no fonts were found; install Inter and DejaVu (on Debian and "
                                "Ubuntu, fonts-inter and fonts-dejavu-core)"
                              : "SDL2_ttf could not start; reinstall it and FreeType";
    lettering_destroy(lettering);
    return NULL;
}

void lettering_destroy(Lettering *lettering) {
    if (lettering) {
        cache_clear(&lettering->lines);
        cache_clear(&lettering->masks);
        fonts_destroy(lettering->fonts);
        catalogue_destroy(lettering->catalogue);
        arena_destroy(lettering->arena);
    }
}

const Catalogue *lettering_catalogue(const Lettering *lettering) {
    return lettering->catalogue;
}

const Line *lettering_line(Lettering *lettering, Face face, const char *text) {
    CacheKey key = {(int)face, text, strnlen(text, LONGEST_LINE_BYTES)};
    Line *line = cache_find(&lettering->lines, key);
    if (line) {
        return line;
    }
    Arena *scratch = arena_create();
    RunArray runs = split_into_runs(scratch, lettering->catalogue, face,
                                    arena_strndup(scratch, text, key.length));
    line = cache_add(&lettering->lines, key, sizeof(Line) + (size_t)runs.count * sizeof(PlacedRun));
    line->count = runs.count;
    for (int i = 0; i < runs.count; i++) {
        double advance = fonts_advance(lettering->fonts, &runs.items[i]);
        line->runs[i] = (PlacedRun){runs.items[i], line->width, advance};
        line->width += advance;
    }
    arena_destroy(scratch);
    return line;
}

bool run_is_seen(const PlacedRun *placed, const TextItem *text, Rect clip) {
    double em = text->pixels;
    Rect body = {text->origin.x + placed->start * em, text->origin.y - em, placed->advance * em,
                 em};
    return rect_overlaps(clip, rect_inset(body, -em / 2, -em / 2));
}

static const Mask *mask_of(Lettering *lettering, const Run *run, int pixels) {
    CacheKey key = {run->typeface * LARGEST_MASK_PIXELS + pixels, run->text, strlen(run->text)};
    Mask *mask = cache_find(&lettering->masks, key);
    if (mask) {
        return mask;
    }
    Arena *scratch = arena_create();
    Mask fresh = fonts_rasterise(lettering->fonts, scratch, run, pixels);
    size_t bytes = (size_t)fresh.height * (size_t)fresh.stride;
    mask = cache_add(&lettering->masks, key, sizeof(Mask) + bytes);
    *mask = fresh;
    mask->coverage = memcpy(mask + 1, fresh.coverage, bytes);
    arena_destroy(scratch);
    return mask;
}

static void draw_enlarged(cairo_t *cairo, const Mask *mask, Point origin, double scale) {
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        mask->coverage, CAIRO_FORMAT_A8, mask->width, mask->height, mask->stride);
    if (cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS) {
        cairo_translate(cairo, origin.x, origin.y);
        cairo_scale(cairo, scale, scale);
        cairo_mask_surface(cairo, surface, mask->left, mask->top);
        cairo_identity_matrix(cairo);
    }
    cairo_surface_destroy(surface);
}

void lettering_draw(Lettering *lettering, const Canvas *canvas, const Raster *raster,
                    const TextItem *text, Colour colour) {
    const Line *line = lettering_line(lettering, text->face, text->string);
    double em = text->pixels;
    int pixels = min_int(text->pixels, LARGEST_MASK_PIXELS);
    for (const PlacedRun *placed = line->runs; placed < line->runs + line->count; placed++) {
        if (!run_is_seen(placed, text, canvas->clip)) {
            continue;
        }
        const Mask *mask = mask_of(lettering, &placed->run, pixels);
        /* A whole pixel, as hinting assumes. */
        Point origin = {round(text->origin.x + placed->start * em), round(text->origin.y)};
        if (pixels == text->pixels) {
            raster_mask(raster, mask, (int)origin.x, (int)origin.y, colour);
        } else {
            use_colour(canvas->cairo, colour);
            draw_enlarged(canvas->cairo, mask, origin, em / pixels);
        }
    }
}
