/* Plain text as LaTeX that prints it literally, and a generous estimate of its width.
 * Widths are in hundredths of an em. Owns no memory. */
#pragma once

#include "base/string_builder.h"

enum { EM = 100 };

/* The command that stands for a character that pdflatex cannot set: \unichar{0416}{Ж}. */
#define UNICHAR "\\unichar"

typedef struct {
    int whole;
    int word; /* The widest piece that has no space to break at. */
} TextWidth;

TextWidth latex_measure(const char *text);

/* The end of as much of the text as is `width` wide, at a space if there is one. It takes at least
 * a character of any text that has one. */
const char *latex_cut(const char *text, int width);

/* Adds the text up to `end`. A word that is wider than `room` breaks at its no-break
 * spaces, or failing that anywhere. */
void latex_add(Builder *file, const char *text, const char *end, int room);
