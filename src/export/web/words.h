/* What a replay says of the step on show, as real text. Strings belong to the arena given. */
#pragma once

#include "base/string_builder.h"
#include "view/view.h"

/* The headline, the detail, the counts, the tone of an ending or "", and then each domain. */
TextArray words_of_step(const View *view, Arena *arena);

/* The lesson's own words from one step to another, as JSON: [{step, kind, text, answer}, …]. */
void write_asides(const View *view, int first, int last, Builder *json);

/* The steps that the window's timeline marks, as JSON: "bars": […], "diamonds": […]. */
void write_marks(const View *view, int first, int last, Builder *json);

/* The step's narration, as HTML for a reader who has no scripts. */
void write_transcript(const View *view, Builder *html);
