#include "paint/glyphs.h"

#include "base/utf8.h"

#include <cairo-ft.h>
#include <string.h>

typedef struct {
    cairo_font_face_t *face; /* NULL until it is needed. */
} Font;

struct Typesetter {
    Arena *arena;
    const Catalogue *catalogue;
    ARRAY(Font) fonts; /* Indexed by Typeface. */
};

Typesetter *typesetter_create(const Catalogue *catalogue) {
    Arena *arena = arena_create();
    Typesetter *typesetter = ARENA_NEW(arena, Typesetter, 1);
    *typesetter = (Typesetter){.arena = arena, .catalogue = catalogue};
    return typesetter;
}

void typesetter_destroy(Typesetter *typesetter) {
    for (int i = 0; i < typesetter->fonts.count; i++) {
        cairo_font_face_destroy(typesetter->fonts.items[i].face);
    }
    arena_destroy(typesetter->arena);
}

static cairo_font_face_t *open_face(FontFile file) {
    FcPattern *pattern = FcPatternBuild(NULL, FC_FILE, FcTypeString, file.path, FC_INDEX,
                                        FcTypeInteger, file.index, NULL);
    cairo_font_face_t *face = cairo_ft_font_face_create_for_pattern(pattern);
    FcPatternDestroy(pattern);
    return face;
}

static cairo_font_face_t *face_of(Typesetter *typesetter, Typeface typeface) {
    while (typesetter->fonts.count <= typeface) {
        ARRAY_PUSH(typesetter->arena, &typesetter->fonts, (Font){0});
    }
    cairo_font_face_t **face = &typesetter->fonts.items[typeface].face;
    if (!*face) {
        *face = open_face(catalogue_file(typesetter->catalogue, typeface));
    }
    return *face;
}

/* A run's characters from left to right, which is how readers of PDF expect them. */
static Run in_visual_order(const Run *run) {
    Run turned = *run;
    size_t length = strlen(run->text);
    for (const char *cursor = run->text; *cursor && run->script != SCRIPT_OTHER;) {
        const char *start = cursor;
        utf8_next(&cursor);
        memcpy(turned.text + length - (cursor - run->text), start, (size_t)(cursor - start));
    }
    return turned;
}

/* cairo does not kern, so what kerning saves on the screen is shared among the glyphs. */
void typesetter_draw(Typesetter *typesetter, cairo_t *cairo, const PlacedRun *placed, Point origin,
                     double em) {
    cairo_set_font_face(cairo, face_of(typesetter, placed->run.typeface));
    cairo_set_font_size(cairo, em);
    Run run = in_visual_order(&placed->run);
    cairo_glyph_t *glyphs = NULL;
    cairo_text_cluster_t *clusters = NULL;
    int glyph_count = 0;
    int cluster_count = 0;
    cairo_text_cluster_flags_t flags = 0;
    cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(cairo), 0, origin.y, run.text, -1,
                                     &glyphs, &glyph_count, &clusters, &cluster_count, &flags);
    cairo_text_extents_t natural;
    cairo_glyph_extents(cairo, glyphs, glyph_count, &natural);
    double squeeze = natural.x_advance > 0 ? placed->advance * em / natural.x_advance : 1;
    for (int i = 0; i < glyph_count; i++) {
        glyphs[i].x = origin.x + placed->start * em + glyphs[i].x * squeeze;
    }
    cairo_show_text_glyphs(cairo, run.text, -1, glyphs, glyph_count, clusters, cluster_count,
                           flags);
    cairo_glyph_free(glyphs);
    cairo_text_cluster_free(clusters);
}
