/* Where a caret may stand in UTF-8 text. A cluster is what a reader takes for one character: a
 * letter with its accents, or an emoji made of several. Offsets are in bytes. Owns no memory. */
#pragma once

#include <stdint.h>

typedef struct {
    int start, end;
} TextSpan;

int32_t character_at(const char *text, int offset);

/* Each stays put at the end of the text that it is going towards. */
int cluster_after(const char *text, int offset);
int cluster_before(const char *text, int offset);

/* The start of the cluster that holds a byte, or the end of the text. */
int cluster_start(const char *text, int offset);

/* Each moves past any spaces, and then past one run of letters or of signs. */
int word_after(const char *text, int offset);
int word_before(const char *text, int offset);

/* The run of letters, signs or spaces that a double click here selects. */
TextSpan word_at(const char *text, int offset);
