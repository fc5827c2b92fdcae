#include "export/vector_fixture.h"

#include "base/platform.h"
#include "paint/svg.h"

#include <expat.h>
#include <string.h>

/* Each element's name in brackets and then its text, such as "[title]A chain". A line's spans are
 * left out, as they are for someone who searches it. */
static void start_element(void *outline, const char *name, const char **attributes) {
    (void)attributes;
    if (strcmp(name, "tspan") != 0) {
        builder_printf(outline, "[%s]", name);
    }
}

static void add_text(void *outline, const char *text, int length) {
    builder_add_bytes(outline, text, (size_t)length);
}

static const char *outline_of(Arena *arena, const char *svg) {
    Builder outline = {.arena = arena};
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, &outline);
    XML_SetStartElementHandler(parser, start_element);
    XML_SetCharacterDataHandler(parser, add_text);
    assert_int_equal(XML_Parse(parser, svg, (int)strlen(svg), true), XML_STATUS_OK);
    XML_ParserFree(parser);
    return builder_text(&outline);
}

static const char *export_outline(VectorFixture *sandbox) {
    assert_null(vector_export(sandbox));
    return outline_of(sandbox->driver.arena,
                      read_file(sandbox->driver.arena, sandbox->request.path));
}

TEST(it_has_the_title_the_narration_and_every_line) {
    VectorFixture sandbox = vector_start("x-even", "", "step.svg");
    sandbox.request.first = sandbox.request.last = 4;
    const char *outline = export_outline(&sandbox);
    assert_holds(outline, "[title]X is even and X + Y = 4\n[desc]Step 4: Y loses 1, 3 and 5 "
                          "to 9: they have no support in X. Nothing is queued again");
    assert_null(strstr(outline, "[image]"));
    app_go(sandbox.driver.app, 4);
    const Scene *scene = app_scene(sandbox.driver.app);
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        if (item->kind == ITEM_TEXT && *item->text.string) {
            assert_holds(outline,
                         arena_printf(sandbox.driver.arena, "[text]%s\n", item->text.string));
        }
    }
    vector_stop(&sandbox);
}

TEST(lesson_text_comes_back_as_it_was) {
    VectorFixture sandbox = vector_start(VECTOR_LESSON, "", "step.svg");
    Arena *arena = sandbox.driver.arena;
    const char *outline = export_outline(&sandbox);
    assert_holds(outline, arena_printf(arena, "[title]%s\n", VECTOR_TITLE));
    assert_holds(outline, arena_printf(arena, "[text]%s\n", VECTOR_TITLE));
    for (int i = 0; i < COUNT_OF(VECTOR_VALUES); i++) {
        assert_holds(outline, arena_printf(arena, "[text]%s\n", VECTOR_VALUES[i]));
    }
    assert_holds(outline, "[text]a\uFFFDb\n");
    vector_stop(&sandbox);
}

TEST(any_bytes_are_well_formed_and_keep_their_width) {
    const char *bytes = "\x01\x1B\xFF\xEF\xBF\xBE\xEF\xBF\xBF\xED\xA0\x80<!--&\"";
    const char *shown = "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD<!--&\"";
    Driver driver = driver_start("x-even", NULL);
    Measurer measurer = painter_measurer(driver.painter);
    Scene *scene = scene_create(driver.arena, measurer, 400, 200);
    scene_add(scene, (Item){.kind = ITEM_TEXT,
                            .bounds = {0, 0, 400, 200},
                            .text = {bytes, FACE_TEXT, 20, {10, 50}, false}});
    Builder file = {.arena = driver.arena};
    painter_encode_svg(driver.painter, scene, bytes, bytes, &file);
    const char *outline = outline_of(driver.arena, builder_text(&file));
    assert_holds(outline, arena_printf(driver.arena, "[title]%s\n[desc]%s\n", shown, shown));
    assert_holds(outline, arena_printf(driver.arena, "[text]%s\n", shown));
    double width = measurer.width(measurer.context, FACE_TEXT, 20, bytes);
    assert_holds(builder_text(&file), arena_printf(driver.arena, "textLength=\"%d", (int)width));
    driver_stop(&driver);
}

TEST(cancelling_leaves_no_file) {
    VectorFixture sandbox = vector_start("x-even", "", "step.svg");
    Export *job = vector_begin(&sandbox);
    assert_true(export_advance(job));
    export_end(job);
    assert_false(platform_stamp(sandbox.request.path).exists);
    vector_stop(&sandbox);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_has_the_title_the_narration_and_every_line),
        cmocka_unit_test(lesson_text_comes_back_as_it_was),
        cmocka_unit_test(any_bytes_are_well_formed_and_keep_their_width),
        cmocka_unit_test(cancelling_leaves_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
