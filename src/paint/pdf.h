/* Scenes as the pages of a PDF: vectors, and text in embedded fonts. The same calls give the same
 * bytes. The caller destroys it, before the painter and the builder that it borrows.
 * Titles and labels may hold any bytes. */
#pragma once

#include "paint/painter.h"

typedef struct Pdf Pdf;

Pdf *pdf_create(Painter *painter, const char *title, Builder *file);
void pdf_destroy(Pdf *pdf); /* Accepts NULL. */

/* The page has the scene's shape. Its label is what a viewer shows in place of its number. */
void pdf_add_page(Pdf *pdf, const Scene *scene, const char *label);

/* Lists the latest page in the outline; if `nested`, under the last entry that was not. */
void pdf_bookmark(Pdf *pdf, const char *title, bool nested);

/* Completes the file. Returns NULL, or a constant message that says why not. */
const char *pdf_finish(Pdf *pdf);
