/* A temporary folder for tests of files.
 * The folder and all results belong to the workshop, which lasts for one test. */
#pragma once

#include "base/array.h"
#include "document/document.h"
#include "support/testing.h"
#include "support/texts.h"
#include "support/tools.h"

typedef struct {
    Arena *arena;
    const char *folder;
} Workshop;

/* Defines a test that is given `shop`. List it in main with in_workshop. */
#define WORKSHOP_TEST(name)                                                                        \
    static void name##_in(const Workshop *shop);                                                   \
    static void name(void **fixture) {                                                             \
        name##_in(*fixture);                                                                       \
    }                                                                                              \
    static void name##_in(const Workshop *shop)
#define in_workshop(name) cmocka_unit_test_setup_teardown(name, workshop_open, workshop_close)

int workshop_open(void **fixture);
int workshop_close(void **fixture);

const char *workshop_path(const Workshop *shop, const char *file);

/* Writes in place, as most editors do, and returns the path. */
const char *workshop_write(const Workshop *shop, const char *file, const char *text);
const char *workshop_read(const Workshop *shop, const char *file); /* NULL if it is missing. */

/* The paths of the lesson files in lessons/ and tests/cases/. */
TextArray all_lesson_files(Arena *arena);

/* The text of each block of a page that opens with ``` and `language`. */
TextArray blocks_of(Arena *arena, const char *page, const char *language);

/* A document of with_quotes(json), in which ~ stands for a backquote. */
Document *document_of(Arena *arena, const char *json);
