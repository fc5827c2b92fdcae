/* Lessons to start from. Each is valid, and has no file yet. The caller frees the document. */
#pragma once

#include "document/document.h"

#include <stdint.h>

typedef enum {
    STARTER_MAP,
    STARTER_QUEENS,
    STARTER_SUDOKU,
    STARTER_DOMINO,
    STARTER_RANDOM,
    STARTER_COUNT
} StarterKind;

typedef struct {
    const char *name;    /* "N queens" */
    const char *summary; /* One line. */
    const char *size;    /* What its size counts: "queens". */
    int least, usual, most;
    bool is_seeded;
} Starter;

const Starter *starter_of(StarterKind kind);

/* The size is brought within the starter's range, and a sudoku's down to 4, 6 or 9. One seed always
 * gives the same lesson. */
Document *document_start(StarterKind kind, int size, uint64_t seed);
