/* Reads the values of one domain: an array, a range, or a list in a string.
 * Values belong to the reader's arena, and the table that finds them to its scratch arena. */
#pragma once

#include "base/name_set.h"
#include "csp/variable.h"
#include "lesson/reader.h"

#define DOMAIN_EXAMPLES "\"1..5\", [1, 3, 5] or [\"red\", \"green\"]"

typedef struct {
    const Value *values;
    int size;
    Names index; /* Finds a value by its text. */
} Domain;

/* Reads an array or a string. `values_before` counts the values in the lesson's other domains. */
const Domain *read_values(const Reader *reader, const Json *json, int values_before);

/* Reads an integer or a word. Its text is in the scratch arena, and is the same however an integer
 * was spelt. */
bool read_value(const Reader *reader, const Json *json, Value *value);

/* Whether tidy text is one word, rather than a number or an attempt at a range or list. */
bool is_lone_word(const char *text);

/* Reports that the lesson has more than MAX_VALUES values. */
bool refuse_value_count(const Reader *reader, int offset);
