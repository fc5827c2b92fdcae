/* A temporary folder for tests of files.
 * The folder and all results belong to the TempFolder, which lasts for one test. */
#pragma once

#include "base/array.h"
#include "document/document.h"
#include "support/run_program.h"
#include "support/testing.h"
#include "support/text_checks.h"

typedef struct {
    Arena *arena;
    const char *folder;
} TempFolder;

/* Defines a test that is given `temp`. List it in main with in_temp_folder. */
#define FOLDER_TEST(name)                                                                          \
    static void name##_in(const TempFolder *temp);                                                 \
    static void name(void **fixture) {                                                             \
        name##_in(*fixture);                                                                       \
    }                                                                                              \
    static void name##_in(const TempFolder *temp)
#define in_temp_folder(name) cmocka_unit_test_setup_teardown(name, temp_open, temp_close)

int temp_open(void **fixture);
int temp_close(void **fixture);

const char *temp_path(const TempFolder *temp, const char *file);

/* Writes in place, as most editors do, and returns the path. */
const char *temp_write(const TempFolder *temp, const char *file, const char *text);
const char *temp_read(const TempFolder *temp, const char *file); /* NULL if it is missing. */

/* The paths of the lesson files in lessons/ and tests/cases/. */
TextArray all_lesson_files(Arena *arena);

/* The text of each block of a page that opens with ``` and `language`. */
TextArray blocks_of(Arena *arena, const char *page, const char *language);

/* A document of with_quotes(json), in which ~ stands for a backquote. */
Document *document_of(Arena *arena, const char *json);
