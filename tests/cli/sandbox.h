/* Runs the real binary in a temporary folder, with no display and none of the user's settings.
 * The folder and all results belong to the sandbox, which lasts for one test. */
#pragma once

#include "support/files.h"
#include "support/testing.h"
#include "support/text_checks.h"

#include <stdbool.h>

typedef struct {
    Arena *arena;
    const char *folder;
} Sandbox;

/* Defines a test that is given `sandbox`. List it in main with in_sandbox. */
#define CLI_TEST(name)                                                                             \
    static void name##_in(const Sandbox *sandbox);                                                 \
    static void name(void **fixture) {                                                             \
        name##_in(*fixture);                                                                       \
    }                                                                                              \
    static void name##_in(const Sandbox *sandbox)
#define in_sandbox(name) cmocka_unit_test_setup_teardown(name, sandbox_open, sandbox_close)

int sandbox_open(void **fixture);
int sandbox_close(void **fixture);

typedef struct {
    int status;
    const char *out, *err;
} Outcome;

/* `arguments` are split at spaces. */
Outcome sandbox_run(const Sandbox *sandbox, const char *arguments);

/* Likewise, but presses Ctrl-C once the program has printed something. */
Outcome sandbox_interrupt(const Sandbox *sandbox, const char *arguments);

/* Each ` in `text` is written as ". */
void sandbox_write(const Sandbox *sandbox, const char *file, const char *text);

/* Copies a file from tests/cases into the folder. */
void sandbox_add_case(const Sandbox *sandbox, const char *file);

/* NULL if there is no such file. */
const char *sandbox_read(const Sandbox *sandbox, const char *file);
