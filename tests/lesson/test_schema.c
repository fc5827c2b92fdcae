/* The schema, as Python's jsonschema applies it, must agree with the reader. */
#include "document/starter_lessons.h"
#include "support/lesson_strings.h"
#include "support/temp_folder.h"

#include <stdio.h>
#include <string.h>

/* Prints a line for each text whose verdict is not the one wanted. */
static const char VALIDATE[] = "import json, sys, jsonschema\n"
                               "schema = json.load(open(sys.argv[1], encoding='utf-8'))\n"
                               "jsonschema.Draft7Validator.check_schema(schema)\n"
                               "validator = jsonschema.Draft7Validator(schema)\n"
                               "for file in sys.argv[3:]:\n"
                               "    lesson = json.load(open(file, encoding='utf-8'))\n"
                               "    faults = [f.message for f in validator.iter_errors(lesson)]\n"
                               "    if bool(faults) != (sys.argv[2] == 'bad'):\n"
                               "        print(file, faults or lesson)\n";

/* The system's package is not seen by a Python that was installed beside it. */
static const char *find_python(void) {
    static const char *const pythons[] = {"/usr/bin/python3", "python3"};
    for (int i = 0; i < COUNT_OF(pythons); i++) {
        if (tool_works(WORDS(pythons[i], "-c", "import jsonschema"))) {
            return pythons[i];
        }
    }
    return NULL;
}

static void validate(const TempFolder *temp, const char *verdict, const TextArray *files) {
    const char *schema = SOURCE_DIR "/assets/lesson.schema.json";
    const char *const start[] = {find_python(), "-c", VALIDATE, schema, verdict};
    const char **words = ARENA_NEW(temp->arena, const char *, COUNT_OF(start) + files->count + 1);
    for (int i = 0; i < COUNT_OF(start) + files->count; i++) {
        words[i] = i < COUNT_OF(start) ? start[i] : files->items[i - COUNT_OF(start)];
    }
    assert_string_equal(tool_output(temp->arena, temp->folder, words), "");
}

static void add_file(const TempFolder *temp, TextArray *files, const char *text) {
    const char *name = arena_printf(temp->arena, "%d.json", files->count);
    ARRAY_PUSH(temp->arena, files, temp_write(temp, name, text));
}

FOLDER_TEST(lessons_examples_and_starters_are_valid) {
    static const char *const pages[] = {"docs/lesson-format.md", "docs/write-a-lesson.md"};
    TextArray files = all_lesson_files(temp->arena);
    for (int i = 0; i < COUNT_OF(pages); i++) {
        TextArray examples = blocks_of(temp->arena, pages[i], "json");
        for (int j = 0; j < examples.count; j++) {
            add_file(temp, &files, examples.items[j]);
        }
    }
    for (StarterKind kind = 0; kind < STARTER_COUNT; kind++) {
        Document *document = document_start(kind, starter_of(kind)->usual, 1);
        add_file(temp, &files, document_text(document));
        document_free(document);
    }
    validate(temp, "good", &files);
}

FOLDER_TEST(what_the_reader_refuses_for_its_shape_is_invalid) {
    static const char *const wholes[] = {"[]",
                                         "{}",
                                         "{`variables`: {}}",
                                         "{`variables`: {`X`: []}}",
                                         "{`variables`: {`X`: [1.5]}}",
                                         "{`variables`: {`X`: [1, 1]}}",
                                         "{`variables`: {`X`: {`label`: `x`}}}",
                                         "{`variables`: {`X`: {`domain`: `1..2`, `at`: [1]}}}"};
    static const char *const members[] = {
        "`format`: 2",
        "`constraint`: []",
        "`merge`: 3",
        "`algorithm`: `ac5`",
        "`compare`: [`ac3`]",
        "`search`: {`method`: `mac`, `order`: `mrv`}",
        "`constraints`: `X < Y`",
        "`constraints`: [{`label`: `x`}]",
        "`constraints`: [{`allowed`: [[1, 2]]}]",
        "`constraints`: [{`expr`: `X < Y`, `scope`: [`X`]}]",
        "`constraints`: [{`scope`: [`X`], `allowed`: [], `forbidden`: []}]",
        "`constraints`: [{`alldifferent`: [`X`]}]",
        "`notes`: [{`text`: `t`}]",
        "`notes`: [{`when`: `end`, `question`: `q`}]",
        "`expect`: {`status`: `done`}",
        "`expect`: {`checks`: {`ac9`: 1}}",
        "`expect`: [{`ladder`: {`edge`: true}}]",
        "`board`: {`kind`: `chess`}",
        "`board`: {`kind`: `map`, `rows`: [`X`, `Y`]}",
        "`board`: {`kind`: `sudoku`, `puzzle`: [`1...`, `....`, `....`, `....`]}"};
    TextArray files = {0};
    for (int i = 0; i < COUNT_OF(wholes) + COUNT_OF(members); i++) {
        const char *json =
            i < COUNT_OF(wholes)
                ? wholes[i]
                : arena_printf(temp->arena, "{`variables`: {`X`: `1..2`, `Y`: `1..2`}, %s}",
                               members[i - COUNT_OF(wholes)]);
        json = with_quotes(temp->arena, json);
        Diagnostic error;
        assert_null(lesson_parse("t", json, strlen(json), &error));
        add_file(temp, &files, json);
    }
    validate(temp, "bad", &files);
}

int main(void) {
    if (!find_python()) {
        puts("Skipped: Python's jsonschema is not installed.");
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        in_temp_folder(lessons_examples_and_starters_are_valid),
        in_temp_folder(what_the_reader_refuses_for_its_shape_is_invalid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
