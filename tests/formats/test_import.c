/* What all formats share, XML itself, and AIspace's files. */
#include "formats/test_import.h"
#include "formats/open.h"

#define APPLET "<CSPIF VERSION=`0.01`><CSP>\n"
#define END "</CSP></CSPIF>"
#define A_AND_B                                                                                    \
    "<VARIABLE TYPE=`Integer`><NAME>A</NAME><VALUE>1</VALUE><VALUE>2</VALUE></VARIABLE>\n"         \
    "<VARIABLE TYPE=`Integer`><NAME>B</NAME><VALUE>2</VALUE><VALUE>1</VALUE></VARIABLE>\n"
#define GIVENS "<GIVEN>A</GIVEN><GIVEN>B</GIVEN>"
#define CAFE "<instance><variables>\r\n<var id='café'>1..2</var></variables></instance>"

TEST(an_aispace_file_opens_as_a_lesson_does_and_keeps_its_positions) {
    Arena *arena = arena_create();
    Diagnostic error;
    Lesson *lesson = lesson_open(SOURCE_DIR "/tests/cases/aispace-tables.xml", &error);
    assert_string_equal(outline(arena, lesson, &error),
                        "Rooms (separate) | Room at 7000.5,5200: 'north' 'east' | Talk at "
                        "7000.5,5200: 1 2 3 | Lab: 1 2 3 | table north2 (free) | table 1 2 (not "
                        "last) | Talk ≠ Lab");
    arena_destroy(arena);
}

TEST(an_import_gives_its_format_and_a_lesson_file_that_reads_the_same) {
    Arena *arena = arena_create();
    Diagnostic error;
    Import import;
    Lesson *lesson = lesson_import(SOURCE_DIR "/tests/cases/aispace-tables.xml", (ImportOptions){0},
                                   &import, &error);
    assert_string_equal(import.format, "AIspace");
    assert_null(import.remark);
    const char *converted = outline_of(arena, import.json);
    assert_string_equal(outline(arena, lesson, &error), converted);

    lesson_free(lesson_import("x-even", (ImportOptions){0}, &import, &error));
    assert_null(import.format);
    arena_destroy(arena);
}

TEST(a_lesson_is_not_taken_for_another_format) {
    static const char *const starts[] = {"\n", "# 123456789\n", "/*\n1234\np edge 1 0\n*/",
                                         "// e 1 2\n"};
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(starts); i++) {
        const char *text =
            arena_printf(arena, "%s{`variables`: {`X`: [\n1, 2, 3, 4\n]}}", starts[i]);
        assert_string_equal(imported_outline(arena, text), "t | X: 1 2 3 4");
    }
    arena_destroy(arena);
}

TEST(an_option_that_does_not_apply_is_refused) {
    Diagnostic error;
    assert_null(lesson_open_with("x-even", (ImportOptions){.colors = 3}, &error));
    assert_string_equal(error.message, "this is a bundled lesson; leave out --colors");
    const char *path = SOURCE_DIR "/tests/cases/x-even.json";
    assert_null(lesson_open_with(path, (ImportOptions){.colors = 3}, &error));
    assert_string_equal(error.message, "this is not a DIMACS graph; leave out --colors");
    assert_null(lesson_open_with(path, (ImportOptions){.puzzle = 1}, &error));
    assert_string_equal(error.message, "this is not a file of sudokus; leave out --puzzle");
}

TEST(encodings_read_alike_whatever_is_declared) {
    Arena *arena = arena_create();
    assert_string_equal(imported_outline(arena, "\xEF\xBB\xBF" CAFE), "t | café: 1 2");
    assert_string_equal(imported_outline(arena, "\n<?xml version='1.0' encoding='windows-1252'?>"
                                                "<instance><variables><var id='caf\xE9'>1\xA0"
                                                "2</var></variables></instance>"),
                        "t | café: 1 2");
    assert_string_equal(
        imported_outline(arena, "<?xml version='1.0' encoding='KOI8-R'?><instance>"
                                "<variables><var id='\xD1'>1</var></variables></instance>"),
        "t | я: 1");
    assert_non_null(
        strstr(imported_outline(arena, "<?xml version='1.0' encoding='none'?><a>\xD1</a>"),
               "the encoding that it declares, 'none'"));
    Builder wide = {.arena = arena};
    builder_add(&wide, "\xFF\xFE");
    for (const char *at = "<?xml version='1.0' encoding='UTF-16'?>" CAFE; *at;) {
        builder_add_bytes(&wide, (char[]){(char)utf8_next(&at), 0}, 2);
    }
    Import import;
    Diagnostic error;
    Lesson *lesson =
        import_parse("t", wide.bytes, wide.length, (ImportOptions){0}, &import, &error);
    assert_string_equal(outline(arena, lesson, &error), "t | café: 1 2");
    assert_string_equal(imported_outline(arena, "\xFD\x37zXZ"),
                        "t: this file is compressed; unpack it with unxz");
    arena_destroy(arena);
}

TEST(bad_xml_is_refused_at_its_place) {
    static const Fault faults[] = {
        {"@<html></html>", "XML that starts with <html>"},
        {"<CSPIF>\n<CSP></@CSPIF>", "<CSP> on line 2 is still open"},
        {"<CSPIF>\n<CSP>@", "<CSP> on line 2 is still open"},
        {"<CSPIF>@<CSP", "the file ends inside this tag"},
        {"<CSPIF>A <@ B</CSPIF>", "this is not valid XML"},
        {"<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>@&e;</a>",
         "this entity stands for another file"},
        {"<!DOCTYPE a SYSTEM 'other.dtd'><a>@&e;</a>", "this entity is not defined"},
    };
    check_import_faults(faults, COUNT_OF(faults), "", "");
}

TEST(entities_and_nesting_are_bounded) {
    Arena *arena = arena_create();
    assert_string_equal(imported_outline(arena,
                                         "<!DOCTYPE instance [<!ENTITY d '1..2'>]><instance>"
                                         "<variables><var id='x'>&d;</var></variables></instance>"),
                        "t | x: 1 2");
    Builder text = {.arena = arena};
    builder_add(&text, "<!DOCTYPE a [<!ENTITY e0 'many words'>");
    for (int i = 0; i < 40; i++) {
        builder_printf(&text, "<!ENTITY e%d '&e%d;&e%d;'>", i + 1, i, i);
    }
    builder_add(&text, "]><a>&e40;</a>");
    assert_non_null(
        strstr(imported_outline(arena, text.bytes), "entities make the file far longer"));
    text.length = 0;
    for (int i = 0; i < 1000; i++) {
        builder_add(&text, "<a>");
    }
    assert_non_null(strstr(imported_outline(arena, text.bytes), "nested more than 256 deep"));
    arena_destroy(arena);
}

TEST(aispace_comparisons_and_tables) {
    static const char *const cases[][2] = {
        {"`LessThan`>" GIVENS "<ARGS></ARGS>", "A < B"},
        {"`LessThan`>" GIVENS "<ARGS> complement </ARGS>", "A ≥ B"},
        {"`GreaterThan`>" GIVENS, "A > B"},
        {"`greaterthan`>" GIVENS "<args>Complement</args>", "A ≤ B"},
        {"`Equals`>" GIVENS "<PROPERTY>position = (1, 2)</PROPERTY>", "A = B"},
        {"`Custom`>" GIVENS "<TABLE>\nT F\n\tT T</TABLE>", "table 12 22 21"},
        {"`Custom`>" GIVENS "<TABLE>F F F F</TABLE>", "table"},
    };
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *text =
            arena_printf(arena, APPLET A_AND_B "<CONSTRAINT TYPE=%s</CONSTRAINT>" END, cases[i][0]);
        assert_string_equal(
            imported_outline(arena, text),
            arena_printf(arena, "t (separate) | A: 1 2 | B: 2 1 | %s", cases[i][1]));
    }
    arena_destroy(arena);
}

TEST(aispace_names_and_values_keep_their_spelling) {
    Arena *arena = arena_create();
    assert_string_equal(
        imported_outline(arena, APPLET
                         "<VARIABLE TYPE=`String`><NAME> R&amp;D </NAME><VALUE>1..3</VALUE>"
                         "<VALUE>a, b</VALUE></VARIABLE>"
                         "<VARIABLE TYPE=`Boolean`><NAME>7</NAME><VALUE>true</VALUE></VARIABLE>"
                         "<CONSTRAINT TYPE=`Equals`><GIVEN>R&amp;D</GIVEN><GIVEN>7</GIVEN>"
                         "</CONSTRAINT>" END),
        "t (separate) | R&D: '1..3' 'a, b' | 7: 'true' | `R&D` = `7`");
    arena_destroy(arena);
}

TEST(aispace_faults) {
    static const Fault faults[] = {
        {"@<VARIABLE TYPE=`Real`><NAME>C</NAME></VARIABLE>", "variables of TYPE `Real`"},
        {"@<VARIABLE TYPE=`String`><NAME>A</NAME></VARIABLE>", "there is already a variable 'A'"},
        {"@<VARIABLE TYPE=`String`></VARIABLE>", "this variable has no name"},
        {"@<VARIABLE TYPE=`String`><NAME>C</NAME></VARIABLE>", "this domain is empty"},
        {"<VARIABLE TYPE=`Integer`>@<VALUE>x</VALUE></VARIABLE>", "'x' is not an integer"},
        {"<VARIABLE TYPE=`Integer`>@<PROPERTY>position = (1)</PROPERTY></VARIABLE>",
         "this position is not"},
        {"@<ARC/>", "<ARC> is not supported in <CSP>"},
        {"@<CONSTRAINT TYPE=`Queens`/>", "constraints of TYPE `Queens`"},
        {"<CONSTRAINT TYPE=`Equals`>@<ARGS>3</ARGS></CONSTRAINT>", "<ARGS> '3' is not supported"},
        {"<CONSTRAINT TYPE=`Equals`>@<GIVEN>a</GIVEN></CONSTRAINT>",
         "unknown variable 'a'; did you mean 'A'?"},
        {"@<CONSTRAINT TYPE=`Equals`><GIVEN>A</GIVEN></CONSTRAINT>", "a comparison has two"},
        {"@<CONSTRAINT TYPE=`Custom`>" GIVENS "</CONSTRAINT>", "a Custom constraint has"},
        {"<CONSTRAINT TYPE=`Custom`>" GIVENS "@<TABLE>T F T</TABLE></CONSTRAINT>",
         "this table has 3 entries"},
        {"<CONSTRAINT TYPE=`Custom`>" GIVENS "<TABLE>T\n F @1</TABLE></CONSTRAINT>",
         "this is neither T nor F"},
    };
    check_import_faults(faults, COUNT_OF(faults), APPLET A_AND_B, END);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_aispace_file_opens_as_a_lesson_does_and_keeps_its_positions),
        cmocka_unit_test(an_import_gives_its_format_and_a_lesson_file_that_reads_the_same),
        cmocka_unit_test(a_lesson_is_not_taken_for_another_format),
        cmocka_unit_test(an_option_that_does_not_apply_is_refused),
        cmocka_unit_test(encodings_read_alike_whatever_is_declared),
        cmocka_unit_test(bad_xml_is_refused_at_its_place),
        cmocka_unit_test(entities_and_nesting_are_bounded),
        cmocka_unit_test(aispace_comparisons_and_tables),
        cmocka_unit_test(aispace_names_and_values_keep_their_spelling),
        cmocka_unit_test(aispace_faults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
