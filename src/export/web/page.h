/* The HTML page of a web replay, and the text that it holds. All memory belongs to the arena or the
 * builder given. */
#pragma once

#include "base/string_builder.h"
#include "view/view.h"

/* Escapes text for the content of an element. */
void add_html_text(Builder *html, const char *text);

/* Adds a JSON string, with its quotes, that can neither end a <script> nor open a comment in one.
 */
void add_json_text(Builder *json, const char *text);

/* The headline, the detail, the counts, the tone of an ending or "", and then each domain. */
TextArray words_of_step(const View *view, Arena *arena);

/* The lesson's own words from one step to another, as JSON: [{step, kind, text, answer}, …]. */
void write_asides(const View *view, int first, int last, Builder *json);

/* The steps that the window's timeline marks, as JSON: "bars": […], "diamonds": […]. */
void write_marks(const View *view, int first, int last, Builder *json);

/* The step's narration, as HTML for a reader who has no scripts. */
void write_transcript(const View *view, Builder *html);

typedef struct {
    const char *pool, *tracks; /* JSON: an array, and the members of one. */
    const char *transcript;    /* HTML: the items of a list. */
    const char *omissions;     /* Plain text. */
} PageContent;

/* Fills in assets/web/page.html. */
void write_page(const View *view, PageContent content, Builder *html);
