/* Exports tables to a folder of its own, and reads them back. A fixture owns its folder, painter
 * and arena, to which all results belong; table_fixture_stop frees them. */
#pragma once

#include "app/driver.h"
#include "export/export.h"
#include "support/run_program.h"

typedef struct {
    Arena *arena;
    Painter *painter;
    const char *folder;
} TableFixture;

TableFixture table_fixture_start(void);
void table_fixture_stop(TableFixture *sandbox);

/* Opens a bundled lesson. */
Lesson *table_lesson(const char *name);

/* Text that means something to Markdown, HTML or TeX. */
extern const char *const TABLE_HOSTILE[];
extern const int TABLE_HOSTILE_COUNT;

/* A lesson whose title, labels and values, and a variable's name, are these texts. */
Lesson *table_lesson_of_texts(const TableFixture *sandbox, const char *const *texts, int count);

/* Takes over the lesson. The request's path is a name in the folder, and gives the format; a last
 * step of 0 is the end. Returns the file's text, or else the refusal. */
const char *table_export(const TableFixture *sandbox, Lesson *lesson, Setup setup,
                         ExportRequest request);
