/* The one JSON reader. It knows where every value stands in the file, and names each mistake.
 * cJSON only converts fractions, since it keeps no positions,
 * rounds large integers, and passes over bad escapes.
 * Comments and trailing commas are allowed. The tree belongs to the arena given. */
#pragma once

#include "base/diagnostic.h"

typedef enum {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonKind;

typedef struct Json Json;

struct Json {
    JsonKind kind;
    int offset;        /* The byte of the source at which it starts. */
    int count;         /* How many items an array or object has. */
    const char *text;  /* A string decoded, or a number, true, false or null as written; else "". */
    const Json *first; /* The first item of an array or object. */
    const Json *next;
    const Json *key; /* Its name, if it is in an object. Repeated names are all kept. */
};

/* Reads the whole of source->text, or reports a fault and returns NULL. The only control
 * characters that a string can hold are white space. */
const Json *json_parse(const Source *source, Arena *arena);

/* "a number", "an array" and so on, for messages. */
const char *json_kind_name(const Json *json);
