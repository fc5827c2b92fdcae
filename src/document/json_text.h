/* Finds members and positions in parsed JSON, and writes JSON strings.
 * Results that need memory belong to the arena given. */
#pragma once

#include "lesson/json/json.h"

/* The member called `key` in any letter case, or NULL; also if `object` is NULL or no object. */
const Json *json_member(const Json *object, const char *key);

/* The same member, but NULL unless it is of this kind. */
const Json *json_member_of(const Json *object, const char *key, JsonKind kind);

/* These two take NULL, or a value with no items, as empty. */
const Json *json_first(const Json *container);
const Json *json_item(const Json *container, int index);

int json_index(const Json *container, const Json *item);

/* Where an item starts, its key included, and the byte after it. */
int json_start(const Json *item);
int json_end(const char *text, const Json *json);

/* If a comment starts here, what follows it; else `at`. A line's comment stops at its '\n'. */
const char *json_skip_comment(const char *at);
const char *json_skip_blanks(const char *at); /* White space and comments. */

/* `text` as a string, in quotes. */
const char *json_quote(Arena *arena, const char *text);

/* An array of strings, on one line. */
const char *json_strings(Arena *arena, const char *const *texts, int count);
