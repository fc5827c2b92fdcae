/* Fills in assets/web/page.html. It borrows what it is given; the memory is the builder's. */
#pragma once

#include "base/string_builder.h"
#include "view/view.h"

typedef struct {
    const char *pool, *tracks; /* JSON: an array, and the members of one. */
    const char *transcript;    /* HTML: the items of a list. */
    const char *omissions;     /* Plain text. */
} Replay;

void write_page(const View *view, Replay replay, Builder *html);
