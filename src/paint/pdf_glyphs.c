#include "paint/pdf_glyphs.h"

#include "base/utf8.h"

#include <cairo-ft.h>
#include <hb.h>
#include <string.h>

enum { UNITS_TO_AN_EM = 1 << 16 };

typedef struct {
    cairo_font_face_t *face; /* NULL until it is needed. */
    hb_font_t *shaper;
} Font;

struct Typesetter {
    Arena *arena;
    const Catalogue *catalogue;
    ARRAY(Font) fonts; /* Indexed by Typeface. */
};

Typesetter *typesetter_create(Arena *arena, const Catalogue *catalogue) {
    Typesetter *typesetter = ARENA_NEW(arena, Typesetter, 1);
    *typesetter = (Typesetter){.arena = arena, .catalogue = catalogue};
    return typesetter;
}

void typesetter_destroy(Typesetter *typesetter) {
    for (int i = 0; i < typesetter->fonts.count; i++) {
        cairo_font_face_destroy(typesetter->fonts.items[i].face);
        hb_font_destroy(typesetter->fonts.items[i].shaper);
    }
}

static cairo_font_face_t *open_face(FontFile file) {
    FcPattern *pattern = FcPatternBuild(NULL, FC_FILE, FcTypeString, file.path, FC_INDEX,
                                        FcTypeInteger, file.index, NULL);
    cairo_font_face_t *face = cairo_ft_font_face_create_for_pattern(pattern);
    FcPatternDestroy(pattern);
    return face;
}

/* fontconfig counts a variable font's named styles, from 1, in the upper half of the index. */
static hb_font_t *open_shaper(FontFile file) {
    unsigned style = (unsigned)file.index >> 16;
    hb_blob_t *bytes = hb_blob_create_from_file(file.path);
    hb_face_t *face = hb_face_create(bytes, (unsigned)file.index & 0xFFFFU);
    hb_font_t *shaper = hb_font_create(face);
    hb_font_set_scale(shaper, UNITS_TO_AN_EM, UNITS_TO_AN_EM);
    if (style > 0) {
        hb_font_set_var_named_instance(shaper, style - 1);
    }
    hb_face_destroy(face);
    hb_blob_destroy(bytes);
    return shaper;
}

static Font font_of(Typesetter *typesetter, Typeface typeface) {
    while (typesetter->fonts.count <= typeface) {
        ARRAY_PUSH(typesetter->arena, &typesetter->fonts, (Font){0});
    }
    Font *font = &typesetter->fonts.items[typeface];
    if (!font->face) {
        FontFile file = catalogue_file(typesetter->catalogue, typeface);
        *font = (Font){open_face(file), open_shaper(file)};
    }
    return *font;
}

/* Shapes a run as SDL2_ttf does for the screen. The glyphs come from left to right. */
static hb_buffer_t *shape(hb_font_t *shaper, const TextRun *run) {
    static const hb_script_t scripts[SCRIPT_COUNT] = {HB_SCRIPT_LATIN, HB_SCRIPT_HEBREW,
                                                      HB_SCRIPT_ARABIC};
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, run->text, -1, 0, -1);
    hb_buffer_set_script(buffer, scripts[run->script]);
    hb_buffer_set_direction(buffer, hb_script_get_horizontal_direction(scripts[run->script]));
    hb_shape(shaper, buffer, NULL, 0);
    return buffer;
}

static void place_glyphs(hb_buffer_t *buffer, Point pen, double unit, cairo_glyph_t *glyphs) {
    unsigned count = 0;
    const hb_glyph_info_t *shaped = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
    for (unsigned i = 0; i < count; i++) {
        glyphs[i] = (cairo_glyph_t){shaped[i].codepoint, pen.x + places[i].x_offset * unit,
                                    pen.y - places[i].y_offset * unit};
        pen.x += places[i].x_advance * unit;
    }
}

/* Which glyphs stand for which characters. Readers of PDF expect even a right-to-left run to be
 * spelt from left to right, and turn it round themselves. */
typedef struct {
    char text[RUN_BYTES];
    cairo_text_cluster_t clusters[RUN_BYTES];
    int count;
} GlyphText;

/* Returns the end of the copy. */
static char *copy_characters(char *copy, const char *start, const char *end, bool backwards) {
    for (const char *cursor = start; cursor < end;) {
        const char *character = cursor;
        utf8_next(&cursor);
        memcpy(copy + (backwards ? end - cursor : character - start), character,
               (size_t)(cursor - character));
    }
    return copy + (end - start);
}

/* A cluster is known by its first byte, and its characters end where the next one's begin. */
static GlyphText spell(hb_buffer_t *buffer, const char *text) {
    unsigned count = 0;
    const hb_glyph_info_t *shaped = hb_buffer_get_glyph_infos(buffer, &count);
    int glyphs_at[RUN_BYTES] = {0};
    for (unsigned i = 0; i < count; i++) {
        glyphs_at[shaped[i].cluster]++;
    }
    GlyphText spelt = {0};
    char *next = spelt.text;
    for (unsigned i = 0; i < count; i += (unsigned)glyphs_at[shaped[i].cluster]) {
        const char *start = text + shaped[i].cluster;
        const char *end = start + 1;
        while (*end && glyphs_at[end - text] == 0) {
            end++;
        }
        spelt.clusters[spelt.count++] =
            (cairo_text_cluster_t){(int)(end - start), glyphs_at[start - text]};
        next =
            copy_characters(next, start, end, hb_buffer_get_direction(buffer) == HB_DIRECTION_RTL);
    }
    return spelt;
}

void typesetter_draw(Typesetter *typesetter, cairo_t *cairo, const PlacedRun *placed, Point origin,
                     double em) {
    Font font = font_of(typesetter, placed->run.typeface);
    hb_buffer_t *buffer = shape(font.shaper, &placed->run);
    int count = (int)hb_buffer_get_length(buffer);
    cairo_glyph_t *glyphs = cairo_glyph_allocate(count);
    if (glyphs) {
        Point start = {origin.x + placed->start * em, origin.y};
        place_glyphs(buffer, start, em / UNITS_TO_AN_EM, glyphs);
        GlyphText spelt = spell(buffer, placed->run.text);
        cairo_set_font_face(cairo, font.face);
        cairo_set_font_size(cairo, em);
        cairo_show_text_glyphs(cairo, spelt.text, -1, glyphs, count, spelt.clusters, spelt.count,
                               0);
    }
    cairo_glyph_free(glyphs);
    hb_buffer_destroy(buffer);
}
