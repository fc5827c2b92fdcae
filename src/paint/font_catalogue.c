#include "paint/font_catalogue.h"

#include <fontconfig/fontconfig.h>
#include <string.h>

typedef struct {
    const char *family;
    const char *generic; /* The kind of font to stand in for a family that is not installed. */
    int weight;
} Request;

static const Request requests[FACE_COUNT] = {
    [FACE_TEXT] = {"Inter", "sans-serif", FC_WEIGHT_REGULAR},
    [FACE_TEXT_MEDIUM] = {"Inter", "sans-serif", FC_WEIGHT_MEDIUM},
    [FACE_TEXT_BOLD] = {"Inter", "sans-serif", FC_WEIGHT_SEMIBOLD},
    [FACE_MATH] = {"DejaVu Sans", "sans-serif", FC_WEIGHT_REGULAR},
    [FACE_MATH_BOLD] = {"DejaVu Sans", "sans-serif", FC_WEIGHT_BOLD},
    [FACE_CODE] = {"DejaVu Sans Mono", "monospace", FC_WEIGHT_REGULAR},
};

typedef struct {
    FontFile file;
    FcCharSet *characters;
} FontEntry;

struct Catalogue {
    Arena *arena;
    FcConfig *config;
    ARRAY(FontEntry) entries; /* Indexed by Typeface. */
    Typeface own[FACE_COUNT];
    FcFontSet *fallbacks[FACE_COUNT]; /* Best first. Sorting waits until one is needed. */
};

/* Every installed font, the nearest to the request first; or NULL. */
static FcFontSet *sort_fonts(FcConfig *config, Request request) {
    FcPattern *pattern = FcPatternCreate();
    if (!pattern) {
        return NULL;
    }
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)request.family);
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)request.generic);
    FcPatternAddInteger(pattern, FC_WEIGHT, request.weight);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result = FcResultNoMatch;
    FcFontSet *fonts = FcFontSort(config, pattern, FcFalse, NULL, &result);
    FcPatternDestroy(pattern);
    return fonts;
}

/* Fails for bitmap and colour fonts, which can be neither scaled nor tinted. */
static bool read_entry(const FcPattern *font, FontEntry *entry) {
    FcBool outline = FcFalse;
    FcBool colour = FcFalse;
    FcChar8 *path = NULL;
    *entry = (FontEntry){0};
    FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
    FcPatternGetBool(font, FC_COLOR, 0, &colour);
    FcPatternGetString(font, FC_FILE, 0, &path);
    FcPatternGetInteger(font, FC_INDEX, 0, &entry->file.index);
    FcPatternGetCharSet(font, FC_CHARSET, 0, &entry->characters);
    entry->file.path = (const char *)path;
    return outline && !colour && path && entry->characters;
}

static Typeface add_font(Catalogue *catalogue, FontEntry entry) {
    for (Typeface typeface = 0; typeface < catalogue->entries.count; typeface++) {
        FontFile known = catalogue_file(catalogue, typeface);
        if (known.index == entry.file.index && strcmp(known.path, entry.file.path) == 0) {
            return typeface;
        }
    }
    entry.file.path = arena_strdup(catalogue->arena, entry.file.path);
    entry.characters = FcCharSetCopy(entry.characters);
    ARRAY_PUSH(catalogue->arena, &catalogue->entries, entry);
    return catalogue->entries.count - 1;
}

/* Sets *typeface to the first of the fonts that has the character, if one has. */
static bool find(Catalogue *catalogue, const FcFontSet *fonts, int32_t character,
                 Typeface *typeface) {
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        FontEntry entry;
        if (read_entry(fonts->fonts[i], &entry) &&
            FcCharSetHasChar(entry.characters, (FcChar32)character)) {
            *typeface = add_font(catalogue, entry);
            return true;
        }
    }
    return false;
}

static bool find_own_fonts(Catalogue *catalogue) {
    bool found = true;
    for (Face face = 0; found && face < FACE_COUNT; face++) {
        FcFontSet *fonts = sort_fonts(catalogue->config, requests[face]);
        found = find(catalogue, fonts, 'a', &catalogue->own[face]);
        if (fonts) {
            FcFontSetDestroy(fonts);
        }
    }
    return found;
}

Catalogue *catalogue_create(void) {
    Arena *arena = arena_create();
    Catalogue *catalogue = ARENA_NEW(arena, Catalogue, 1);
    catalogue->arena = arena;
    catalogue->config = FcInitLoadConfigAndFonts();
    if (!catalogue->config || !find_own_fonts(catalogue)) {
        catalogue_destroy(catalogue);
        return NULL;
    }
    return catalogue;
}

void catalogue_destroy(Catalogue *catalogue) {
    if (!catalogue) {
        return;
    }
    for (int i = 0; i < catalogue->entries.count; i++) {
        FcCharSetDestroy(catalogue->entries.items[i].characters);
    }
    for (Face face = 0; face < FACE_COUNT; face++) {
        if (catalogue->fallbacks[face]) {
            FcFontSetDestroy(catalogue->fallbacks[face]);
        }
    }
    if (catalogue->config) {
        FcConfigDestroy(catalogue->config);
    }
    arena_destroy(catalogue->arena);
}

Typeface catalogue_choose(Catalogue *catalogue, Face face, int32_t character) {
    Typeface typeface = catalogue->own[face];
    if (!catalogue_covers(catalogue, typeface, character)) {
        if (!catalogue->fallbacks[face]) {
            Request request = requests[FACE_MATH];
            request.weight = requests[face].weight;
            catalogue->fallbacks[face] = sort_fonts(catalogue->config, request);
        }
        find(catalogue, catalogue->fallbacks[face], character, &typeface);
    }
    return typeface;
}

Typeface catalogue_own(const Catalogue *catalogue, Face face) {
    return catalogue->own[face];
}

bool catalogue_covers(const Catalogue *catalogue, Typeface typeface, int32_t character) {
    return FcCharSetHasChar(catalogue->entries.items[typeface].characters, (FcChar32)character);
}

FontFile catalogue_file(const Catalogue *catalogue, Typeface typeface) {
    return catalogue->entries.items[typeface].file;
}
