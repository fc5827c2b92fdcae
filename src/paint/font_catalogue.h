/* Finds, through fontconfig, which installed font is to draw each character of each face.
 * The caller destroys the catalogue, which owns the paths it gives out. */
#pragma once

#include "scene/scene.h"

typedef struct Catalogue Catalogue;

/* One font on disk, at no particular size: a number from 0, given out by the catalogue. */
typedef int Typeface;

typedef struct {
    const char *path;
    int index; /* A file may hold several fonts. */
} FontFile;

/* NULL if no usable font is installed. */
Catalogue *catalogue_create(void);
void catalogue_destroy(Catalogue *catalogue); /* Accepts NULL. */

/* Returns the face's own font if it has the character, else DejaVu Sans, else any that has it. If
 * none has, it returns the face's own, which draws its sign for a missing character. */
Typeface catalogue_choose(Catalogue *catalogue, Face face, int32_t character);

Typeface catalogue_own(const Catalogue *catalogue, Face face);
bool catalogue_covers(const Catalogue *catalogue, Typeface typeface, int32_t character);
FontFile catalogue_file(const Catalogue *catalogue, Typeface typeface);
