/* Puts any text in a web page so that it stays text. The memory is the builder's. */
#pragma once

#include "base/string_builder.h"

/* For the content of an element. */
void add_html_text(Builder *html, const char *text);

/* A JSON string, with its quotes, that can neither end a <script> nor open a comment in one. */
void add_json_text(Builder *json, const char *text);
