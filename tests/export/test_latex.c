/* The LaTeX, as TeX sets it and as the text of the PDF. */
#include "export/table_fixture.h"

#include "base/utf8.h"

#include <string.h>

static const ExportRequest KEY = {.path = "t.tex"};
static const Setup BY_ARC = {&AC3, .grain = GRAIN_ARC};

/* Returns the text of the pages, with no white space, since lines break where they will. */
static const char *typeset(const TableFixture *sandbox, const char *engine) {
    const char *command = arena_printf(
        sandbox->arena, "%s -no-shell-escape -interaction=batchmode t.tex; cat t.log", engine);
    const char *log = tool_output(sandbox->arena, sandbox->folder, SHELL(command));
    assert_holds(log, "Output written on t.pdf");
    static const char *const faults[] = {"\n! ", "Overfull", "Missing character"};
    for (int i = 0; i < COUNT_OF(faults); i++) {
        if (strstr(log, faults[i])) {
            fail_msg("%.400s", strstr(log, faults[i]));
        }
    }
    return tool_output(sandbox->arena, sandbox->folder,
                       SHELL("pdftotext -raw t.pdf - | tr -d ' \\n\\f'"));
}

static const char *without_spaces(Arena *arena, const char *text) {
    Builder rest = {.arena = arena};
    for (; *text; text++) {
        builder_add_bytes(&rest, text, *text != ' ');
    }
    return builder_text(&rest);
}

TEST(a_lessons_text_is_printed_literally) {
    TableFixture sandbox = table_fixture_start();
    table_export(&sandbox, table_lesson_of_texts(&sandbox, TABLE_HOSTILE, TABLE_HOSTILE_COUNT),
                 BY_ARC, KEY);
    const char *pages = typeset(&sandbox, "pdflatex");
    for (int i = 0; i < TABLE_HOSTILE_COUNT; i++) {
        const char *text = without_spaces(sandbox.arena, TABLE_HOSTILE[i]);
        assert_holds(pages, arena_printf(sandbox.arena, "%s(%s){%d}", text, text, i));
    }
    table_fixture_stop(&sandbox);
}

static const char *characters(Arena *arena, int32_t first, int32_t last) {
    Builder text = {.arena = arena};
    for (int32_t character = first; character <= last; character++) {
        builder_add(&text, utf8_encode(arena, character));
    }
    return builder_text(&text);
}

TEST(no_script_is_lost) {
    TableFixture sandbox = table_fixture_start();
    const char *const texts[] = {"Жук",
                                 "中😀",
                                 "éñßő",
                                 "α≤β−γ×δ∈ε→",
                                 "x²c₁≠∉✓",
                                 "a--b",
                                 characters(sandbox.arena, 0xA1, 0xFF),
                                 characters(sandbox.arena, 0x100, 0x13F),
                                 characters(sandbox.arena, 0x140, 0x17F),
                                 characters(sandbox.arena, 0x3B1, 0x3C9)};
    table_export(&sandbox, table_lesson_of_texts(&sandbox, texts, COUNT_OF(texts)), BY_ARC, KEY);
    const char *pages = typeset(&sandbox, "pdflatex");
    assert_holds(pages, "[U+0416][U+0443][U+043A][U+4E2D][U+1F600]éñßőα≤β−γ×δ∈ε→x2c1");
    if (tool_works(SHELL("kpsewhich luaotfload-main.lua && lualatex --version"))) {
        pages = typeset(&sandbox, "lualatex");
        assert_holds(pages, "Жук");
        assert_holds(pages, "a--b");
    }
    table_fixture_stop(&sandbox);
}

TEST(every_kind_of_table_fits_its_pages) {
    const struct {
        const char *lesson;
        Setup setup;
        bool worksheet;
    } cases[] = {{"australia", {&AC3, {.search = &MAC}, .grain = GRAIN_NODE}, true},
                 {"two-two-four", {&AC4, .grain = GRAIN_ARC}, false},
                 {"four-queens", {&AC2001, {.search = &MAC}, .grain = GRAIN_CHECK}, false},
                 {"four-on-three", {&PC2, .grain = GRAIN_VALUE}, false}};
    TableFixture sandbox = table_fixture_start();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_holds(
            table_export(&sandbox, table_lesson(cases[i].lesson), cases[i].setup,
                         (ExportRequest){.path = "t.tex", .worksheet = cases[i].worksheet}),
            "\\end{document}");
        const char *pages = typeset(&sandbox, "pdflatex");
        assert_holds(pages, "Verdict");
        assert_true(cases[i].worksheet || occurrences(pages, "Step") > 1); /* Headings repeat. */
    }
    table_fixture_stop(&sandbox);
}

int main(void) {
    if (!tool_works(
            SHELL("pdflatex --version && kpsewhich booktabs.sty && kpsewhich lmodern.sty && "
                  "command -v pdftotext"))) {
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lessons_text_is_printed_literally),
        cmocka_unit_test(no_script_is_lost),
        cmocka_unit_test(every_kind_of_table_fits_its_pages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
