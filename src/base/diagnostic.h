/* What is wrong with a file, and where. A diagnostic holds its own text, so it outlives whatever
 * was being read, and needs no freeing. */
#pragma once

#include "base/arena.h"
#include "base/cancel_check.h"

#include <stdbool.h>

typedef struct {
    char file[4096];
    int line;           /* From 1; 0 if the fault is in no one place, as with a missing file. */
    int column;         /* From 1, in characters. */
    char message[512];  /* The cause and a fix: "unknown variable 'y'; did you mean 'Y'?" */
    char excerpt[320];  /* Up to 72 characters of the line around the fault; may be empty. */
    int excerpt_offset; /* The byte of the excerpt at which the fault starts. */
} Diagnostic;

/* "FILE:LINE:COLUMN: message", or "FILE: message". */
const char *diagnostic_text(const Diagnostic *diagnostic, Arena *arena);

/* A text that is being read, and where to report a fault in it. It owns nothing. */
typedef struct {
    const char *name;
    const char *text; /* UTF-8 with '\n' line ends; not needed for a fault in no one place. */
    Diagnostic *error;
    CancelCheck cancel;
} Source;

/* Reports a fault at a byte of the text, or at NONE. What does not fit is cut short, and what is
 * not safe to show is replaced. Returns false, so that a reader can `return source_fail(…)`. */
bool source_fail(const Source *source, int offset, const char *format, ...) PRINTF_LIKE(3, 4);

/* A long loop calls this with its counter. Now and then it asks the cancel check, and reports a
 * fault if the work has been cancelled. */
bool source_goes_on(const Source *source, int turn);

/* The line, from 1, that a byte of the text is on. */
int source_line(const Source *source, int offset);
