/* The Markdown, as GitHub's own renderer reads it. */
#include "export/table_fixture.h"

#include "export/table/doc_model.h"

#include <string.h>

static const char RENDER[] =
    "cmark-gfm --unsafe --smart -e table -e autolink -e strikethrough -e tasklist t.md | "
    "sed 's/<!-- -->//g'";

static const char *as_html(Arena *arena, const char *text) {
    static const char specials[] = "<>&\"\n";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;", " "};
    Builder html = {.arena = arena};
    for (; *text; text++) {
        const char *special = strchr(specials, *text);
        builder_add(&html, special ? entities[special - specials] : arena_strndup(arena, text, 1));
    }
    return builder_text(&html);
}

static void assert_literal_in_every_block(const TableFixture *sandbox, const char *text) {
    Arena *arena = sandbox->arena;
    Handout handout = {.arena = arena};
    handout_add(&handout, BLOCK_TITLE, text);
    handout_add(&handout, BLOCK_PARAGRAPH, text);
    handout_add_list(&handout, (TextArray){&text, 1, 1});
    TextTable *table = handout_add_table(&handout, (TableColumn[]){{"A", 1}, {"B", 1}}, 2);
    ARRAY_PUSH(arena, &table->rows, (TableRow){.cells = {text, "end"}});
    Builder file = {.arena = arena};
    handout_as_markdown(&handout, &file);
    write_file(arena, sandbox->folder, "t.md", builder_text(&file));
    const char *page = tool_output(sandbox->arena, sandbox->folder, SHELL(RENDER));
    const char *html = as_html(arena, text);
    assert_holds(
        page, arena_printf(arena, "<h1>%s</h1>\n<p>%s</p>\n<ul>\n<li>%s</li>", html, html, html));
    assert_holds(page, arena_printf(arena, "\">%s</td>\n<td align=\"left\">end</td>", html));
}

TEST(text_comes_back_literally_from_every_kind_of_block) {
    static const char *const more[] = {"two\nlines", "> q", "+ p",  "2) r",
                                       "---",        "h #", "a...", "Жук"};
    TableFixture sandbox = table_fixture_start();
    for (int i = 0; i < TABLE_HOSTILE_COUNT; i++) {
        assert_literal_in_every_block(&sandbox, TABLE_HOSTILE[i]);
    }
    for (int i = 0; i < COUNT_OF(more); i++) {
        assert_literal_in_every_block(&sandbox, more[i]);
    }
    table_fixture_stop(&sandbox);
}

TEST(a_lessons_text_keeps_to_its_cells) {
    TableFixture sandbox = table_fixture_start();
    table_export(&sandbox, table_lesson_of_texts(&sandbox, TABLE_HOSTILE, TABLE_HOSTILE_COUNT),
                 (Setup){&AC3, .grain = GRAIN_ARC}, (ExportRequest){.path = "t.md"});
    const char *page = tool_output(sandbox.arena, sandbox.folder, SHELL(RENDER));
    Builder removed = {.arena = sandbox.arena};
    for (int i = 0; i < TABLE_HOSTILE_COUNT; i++) {
        const char *html = as_html(sandbox.arena, TABLE_HOSTILE[i]);
        assert_holds(page, arena_printf(sandbox.arena, ">%s (%s)</td>", html, html));
        builder_printf(&removed, "%s%s", i == 0 ? ">V: " : ", ", html);
    }
    builder_add(&removed, "</td>\n<td align=\"left\">V: {last}</td>");
    assert_holds(page, builder_text(&removed));
    assert_int_equal(occurrences(page, "<table>"), 5);
    assert_int_equal(occurrences(page, "<a "), 0);
    table_fixture_stop(&sandbox);
}

int main(void) {
    if (!tool_works(SHELL("cmark-gfm --version"))) {
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_comes_back_literally_from_every_kind_of_block),
        cmocka_unit_test(a_lessons_text_keeps_to_its_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
