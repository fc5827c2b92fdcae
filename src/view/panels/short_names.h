/* Shortens names and values to suit a panel, while keeping them distinct. Strings belong to the
 * frame's arena, or to the problem. */
#pragma once

#include "view/ui.h"

/* The most characters that a name keeps. */
enum { NAME_IN_TAG = 9, NAME_IN_TITLE = 14 };

const char *short_name(const Ui *ui, int x, int most);

/* Like phrase_arc, phrase_path and phrase_tag, with each name shortened by itself. */
const char *short_arc(const Ui *ui, int arc, int most);
const char *short_path(const Ui *ui, int path, int most);
const char *short_tag(const Ui *ui, int x, int a);

/* A panel's title: the words, and then the arc. */
const char *arc_title(const Ui *ui, const char *words, int arc);

/* Whether "x=a" would be too long, so that x's values are best listed under its name. */
bool has_long_tags(const Ui *ui, int x);

/* Whether initials tell all of x's values apart: "Mm" for "Monday morning", "012" for "(0,1,2)". */
bool has_initials(const Ui *ui, int x);
const char *value_initials(const Ui *ui, int x, int a);
