#include "paint/font_raster.h"

#include "base/number.h"
#include "base/utf8.h"

#include <SDL_ttf.h>
#include <stdio.h>
#include <string.h>

enum {
    OPEN_FONT_COUNT = 48,
    MEASURING_PIXELS = 2048, /* SDL2_ttf measures in whole pixels, which at this size are tiny. */
};

/* A font is opened once for each size, because resizing it throws its glyphs away. */
typedef struct {
    Typeface typeface;
    int pixels;
    TTF_Font *font; /* NULL if it could not be read. */
    uint64_t last_used;
} OpenFont;

struct Fonts {
    const Catalogue *catalogue;
    OpenFont open[OPEN_FONT_COUNT];
    uint64_t uses;
};

Fonts *fonts_create(Arena *arena, const Catalogue *catalogue) {
    if (TTF_Init() != 0) {
        return NULL;
    }
    Fonts *fonts = ARENA_NEW(arena, Fonts, 1);
    fonts->catalogue = catalogue;
    return fonts;
}

void fonts_destroy(Fonts *fonts) {
    if (fonts) {
        for (int i = 0; i < OPEN_FONT_COUNT; i++) {
            TTF_CloseFont(fonts->open[i].font);
        }
        TTF_Quit();
    }
}

static TTF_Font *load(FontFile file, int pixels) {
    TTF_Font *font = TTF_OpenFontIndex(file.path, pixels, file.index);
    if (font) {
        /* Letters placed at whole pixels would be unevenly spaced. */
        bool measuring = pixels == MEASURING_PIXELS;
        TTF_SetFontHinting(font, measuring ? TTF_HINTING_NONE : TTF_HINTING_LIGHT_SUBPIXEL);
    }
    return font;
}

/* Opens the font if need be, in place of the one that has gone unused for longest. */
static OpenFont *open_font(Fonts *fonts, Typeface typeface, int pixels) {
    OpenFont *oldest = fonts->open;
    for (OpenFont *open = fonts->open; open < fonts->open + OPEN_FONT_COUNT; open++) {
        if (open->typeface == typeface && open->pixels == pixels) {
            return open;
        }
        oldest = open->last_used < oldest->last_used ? open : oldest;
    }
    TTF_CloseFont(oldest->font);
    *oldest = (OpenFont){.typeface = typeface,
                         .pixels = pixels,
                         .font = load(catalogue_file(fonts->catalogue, typeface), pixels)};
    return oldest;
}

/* The font of a run, set up for its script; or NULL. */
static TTF_Font *font_for(Fonts *fonts, const TextRun *run, int pixels) {
    OpenFont *open = open_font(fonts, run->typeface, pixels);
    open->last_used = ++fonts->uses;
#if SDL_TTF_VERSION_ATLEAST(2, 20, 0)
    static const char *const iso_15924[SCRIPT_COUNT] = {"Latn", "Hebr", "Arab"};
    if (open->font) {
        bool rightwards = run->script == SCRIPT_OTHER;
        TTF_SetFontDirection(open->font, rightwards ? TTF_DIRECTION_LTR : TTF_DIRECTION_RTL);
        TTF_SetFontScriptName(open->font, iso_15924[run->script]);
    }
#endif
    return open->font;
}

static int width_between_spaces(TTF_Font *font, const char *text) {
    char padded[RUN_BYTES + 4];
    snprintf(padded, sizeof padded, "  %s  ", text);
    int width = 0;
    TTF_SizeUTF8(font, padded, &width, NULL);
    return width;
}

/* SDL2_ttf's widths include ink that overhangs either end, unless spaces are there to hold it. */
double fonts_advance(Fonts *fonts, const TextRun *run) {
    TTF_Font *font = font_for(fonts, run, MEASURING_PIXELS);
    if (!font) {
        return 0;
    }
    int width = width_between_spaces(font, run->text) - width_between_spaces(font, "");
    return (double)max_int(width, 0) / MEASURING_PIXELS;
}

/* SDL2_ttf enlarges its picture for ink that is left of the start or above the font's ascent, and
 * does not say by how much. */
static void find_corner(TTF_Font *font, const TextRun *run, Mask *mask) {
    mask->top = -TTF_FontAscent(font);
    for (const char *cursor = run->text; *cursor;) {
        bool first = cursor == run->text;
        int left = 0;
        int height = 0;
        TTF_GlyphMetrics32(font, (Uint32)utf8_next(&cursor), &left, NULL, NULL, &height, NULL);
        mask->top = min_int(mask->top, -height);
        if (first && run->script == SCRIPT_OTHER) {
            mask->left = min_int(left, 0);
        }
    }
}

Mask fonts_rasterise(Fonts *fonts, Arena *arena, const TextRun *run, int pixels) {
    const SDL_Color ink = {255, 255, 255, 255};
    const SDL_Color paper = {0, 0, 0, 255};
    TTF_Font *font = font_for(fonts, run, pixels);
    /* A shaded picture has a byte for each pixel, which is its coverage. */
    SDL_Surface *picture = font ? TTF_RenderUTF8_Shaded(font, run->text, ink, paper) : NULL;
    if (!picture) {
        return (Mask){.coverage = ARENA_NEW(arena, unsigned char, 0)};
    }
    Mask mask = {.width = picture->w, .height = picture->h, .stride = (picture->w + 3) / 4 * 4};
    mask.coverage = arena_alloc(arena, (size_t)mask.height, (size_t)mask.stride);
    for (ptrdiff_t y = 0; y < mask.height; y++) {
        memcpy(mask.coverage + y * mask.stride,
               (const unsigned char *)picture->pixels + y * picture->pitch, (size_t)mask.width);
    }
    SDL_FreeSurface(picture);
    find_corner(font, run, &mask);
    return mask;
}
