/* JSON's strings and numbers. Owns no memory. */
#pragma once

#include "lesson/json/json.h"

/* Decodes the string whose opening quote is at *place into *room, which needs as many bytes as the
 * string has in the source, and moves both past it. Reports a fault if it is malformed. */
bool json_read_string(const Source *source, const char **place, char **room);

/* Reports that what starts here is longer than MAX_TOKEN_BYTES. */
bool json_refuse_long(const Source *source, const char *start);

/* The byte of the source that a byte of a decoded string came from. Escapes make them differ. */
int json_offset_within(const Source *source, const Json *string, int byte);

/* Whether all of `text` is a number. */
bool json_is_number(const char *text);

/* Converts a number, whatever the locale. Returns false if `text` is not one. */
bool json_to_double(const char *text, double *value);
