/* Exporting as a person would, through the dialog. */
#include "app/desk.h"

#include "base/platform.h"
#include "export/export.h"
#include "view/theme.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static Desk *desk_with_exporter(const char *lesson) {
    Desk *desk = desk_start(lesson);
    app_use_exporter(desk->driver.app, exporter_with(desk->driver.painter));
    return desk;
}

static Builder contents(const Desk *desk, const char *name) {
    Builder file = {.arena = desk->driver.arena};
    size_t length = 0;
    const char *bytes = read_bytes(file.arena, desk_path(desk, name), &length);
    builder_add_bytes(&file, bytes, length);
    return file;
}

static int files_in(const Desk *desk) {
    Folder folder;
    assert_true(platform_list_folder(desk->driver.arena, desk->folder, &folder));
    return folder.count;
}

static void pick(Desk *desk, ExportRow row, int choice) {
    click(&desk->driver, action(COMMAND_IN_DIALOG, (int)row * MAX_EXPORT_CHOICES + choice));
}

static void open_dialog_for(Desk *desk, Format format) {
    press(&desk->driver, KEY_F8);
    pick(desk, EXPORT_FORMAT, (int)format);
}

static void name_the_file(Desk *desk, const char *name) {
    press(&desk->driver, KEY_ENTER);
    assert_shows(&desk->driver, "Export as");
    type(&desk->driver, desk_path(desk, name));
    press(&desk->driver, KEY_ENTER);
}

static void wait_for_the_end(Desk *desk) {
    while (desk->driver.view->dialog.kind == DIALOG_WAITING) {
        app_tick(desk->driver.app, desk->driver.now);
    }
}

static void export_as(Desk *desk, const char *name) {
    name_the_file(desk, name);
    wait_for_the_end(desk);
}

static void assert_exports_the_screen(Desk *desk, const char *name) {
    Driver *driver = &desk->driver;
    wait_seconds(driver, 1);
    app_input(driver->app, (Input){.kind = INPUT_LEAVE});
    Builder screen = {.arena = driver->arena};
    assert_null(painter_encode_png(driver->painter, app_scene(driver->app), &screen));
    open_dialog_for(desk, FORMAT_PNG);
    export_as(desk, name);
    assert_shows(driver, "Exported");
    press(driver, KEY_ENTER);
    Builder file = contents(desk, name);
    assert_int_equal(file.length, screen.length);
    assert_memory_equal(file.bytes, screen.bytes, screen.length);
}

TEST(a_picture_is_the_screen_as_the_user_has_it) {
    Desk *desk = desk_with_exporter("chain");
    Driver *driver = &desk->driver;
    type(driver, "4t");
    app_go(driver->app, 9);
    assert_exports_the_screen(desk, "plain.png");
    Rect card = place_of(driver, action(COMMAND_VARIABLE, 0));
    Point handle = {card.x + 20, card.y + 12};
    drag(driver, handle, point_add(handle, (Point){30, 40}));
    type(driver, "+");
    assert_exports_the_screen(desk, "dragged.png");
    app_go(driver->app, LAST_STEP);
    type(driver, "w");
    assert_exports_the_screen(desk, "why.png");
    type(driver, "s");
    app_go(driver->app, 11);
    assert_exports_the_screen(desk, "compared.png");
    desk_stop(desk);
}

TEST(a_picture_has_the_arcs_that_were_picked) {
    Desk *desk = desk_with_exporter("chain");
    Driver *driver = &desk->driver;
    while (driver->view->playback->state.arcs.count == 0) {
        press(driver, KEY_RIGHT);
    }
    press(driver, KEY_CONTROL + KEY_LEFT);
    press(driver, KEY_ENTER);
    assert_int_equal(driver->view->playback->options.pick_count, 1);
    assert_exports_the_screen(desk, "picked.png");
    desk_stop(desk);
}

static void cancel_at_once(void *context) {
    Driver *driver = context;
    app_waiting_scene(driver->app, driver->view->width, driver->view->height, driver->now);
    press(driver, KEY_ESCAPE);
}

TEST(cancelling_while_the_run_is_copied_writes_nothing) {
    Desk *desk = desk_with_exporter("chain");
    open_dialog_for(desk, FORMAT_PNG);
    app_use_waiter(desk->driver.app, (Waiter){cancel_at_once, &desk->driver});
    export_as(desk, "none.png");
    assert_int_equal(desk->driver.view->dialog.kind, DIALOG_NONE);
    assert_int_equal(files_in(desk), 0);
    desk_stop(desk);
}

TEST(a_comparison_is_exported_with_the_lanes_and_options_on_show) {
    Desk *desk = desk_with_exporter("x-even");
    Driver *driver = &desk->driver;
    press(driver, 's');
    app_perform(driver->app, action(COMMAND_SEARCH, SEARCH_MAC));
    app_perform(driver->app, action(COMMAND_VARIABLE_ORDER, NONE));
    app_perform(driver->app, action(COMMAND_ALL_SOLUTIONS, NONE));
    press(driver, KEY_END);
    assert_exports_the_screen(desk, "searches.png");
    desk_stop(desk);
}

TEST(an_answer_is_exported_as_it_was_read) {
    Desk *desk = desk_with_exporter("chain");
    const char *path = desk_write(desk, "mine.txt", "revise A B\nremove A 3\nhello\n");
    app_open(desk->driver.app, path);
    press(&desk->driver, 'v');
    press(&desk->driver, KEY_END);
    assert_int_equal(remove(path), 0);
    assert_exports_the_screen(desk, "answer.png");
    desk_stop(desk);
}

TEST(the_whole_run_is_exported_from_the_summary_of_practice) {
    Desk *desk = desk_with_exporter("chain");
    int steps = app_last_step(desk->driver.app);
    app_perform(desk->driver.app, action(COMMAND_PRACTISE, 0));
    for (int i = 0; i < 40; i++) {
        app_perform(desk->driver.app, action(COMMAND_SKIP, 0));
    }
    open_dialog_for(desk, FORMAT_MARKDOWN);
    assert_int_equal(desk->driver.view->dialog.export_form->last_step, steps);
    desk_stop(desk);
}

TEST(every_format_is_written_and_the_window_keeps_its_place) {
    static const char *const marks[FORMAT_COUNT] = {"PNG",   "<svg",   "%PDF",
                                                    "<html", "| Step", "\\documentclass"};
    Desk *desk = desk_with_exporter("x-even");
    app_go(desk->driver.app, 2);
    for (Format format = 0; format < FORMAT_COUNT; format++) {
        open_dialog_for(desk, format);
        export_as(desk, "out");
        press(&desk->driver, KEY_ENTER);
        const char *name = arena_printf(desk->driver.arena, "out.%s", format_extension(format));
        assert_non_null(strstr(contents(desk, name).bytes, marks[format]));
        assert_int_equal(step_number(&desk->driver), 2);
        assert_ptr_equal(desk->driver.view->playback->algorithm, &AC3);
    }
    assert_int_equal(files_in(desk), FORMAT_COUNT);
    desk_stop(desk);
}

TEST(the_keys_alone_choose_a_worksheet_and_a_range) {
    Desk *desk = desk_with_exporter("chain");
    Driver *driver = &desk->driver;
    press(driver, KEY_F8);
    for (Format format = FORMAT_PNG; format < FORMAT_MARKDOWN; format++) {
        press(driver, KEY_RIGHT);
    }
    press(driver, KEY_DOWN);
    press(driver, KEY_RIGHT);
    type(driver, "3");
    press(driver, KEY_TAB);
    type(driver, "2");
    press(driver, KEY_ENTER);
    assert_shows(driver, "Type a whole number from 3 to");
    type(driver, "4");
    press(driver, KEY_ENTER);
    assert_shows(driver, "chain-ac3-worksheet.md");
    desk_stop(desk);
}

TEST(a_file_is_replaced_only_when_the_user_says_so) {
    Desk *desk = desk_with_exporter("x-even");
    desk_write(desk, "mine.svg", "mine");
    open_dialog_for(desk, FORMAT_SVG);
    export_as(desk, "mine");
    assert_shows(&desk->driver, "mine.svg is already in that folder");
    press(&desk->driver, KEY_ENTER);
    assert_shows(&desk->driver, "Export as");
    assert_string_equal(contents(desk, "mine.svg").bytes, "mine");
    press(&desk->driver, KEY_ENTER);
    type(&desk->driver, "r");
    wait_for_the_end(desk);
    assert_non_null(strstr(contents(desk, "mine.svg").bytes, "<svg"));
    desk_stop(desk);
}

TEST(a_cancelled_export_leaves_the_old_file_and_no_other) {
    Desk *desk = desk_with_exporter("x-even");
    desk_write(desk, "run.pdf", "old");
    open_dialog_for(desk, FORMAT_PDF);
    name_the_file(desk, "run");
    app_input(desk->driver.app, (Input){.kind = INPUT_KEY, .key = 'r'});
    assert_shows(&desk->driver, "Exporting");
    app_input(desk->driver.app, (Input){.kind = INPUT_KEY, .key = KEY_ESCAPE});
    wait_seconds(&desk->driver, 1);
    assert_int_equal(desk->driver.view->dialog.kind, DIALOG_NONE);
    assert_string_equal(contents(desk, "run.pdf").bytes, "old");
    assert_int_equal(files_in(desk), 1);
    desk_stop(desk);
}

TEST(an_absurd_export_is_refused_in_the_windows_terms) {
    Desk *desk = desk_with_exporter("sudoku-easy");
    open_dialog_for(desk, FORMAT_PDF);
    pick(desk, EXPORT_GRAIN, GRAIN_CHECK);
    export_as(desk, "run");
    assert_shows(&desk->driver, "pick a range, like steps 0 to");
    assert_hides(&desk->driver, "step by"); /* No grain has few enough. */
    assert_int_equal(files_in(desk), 0);
    press(&desk->driver, KEY_ENTER);
    assert_int_equal(desk->driver.view->dialog.kind, DIALOG_EXPORT);
    desk_stop(desk);
}

TEST(a_file_that_cannot_be_written_says_why) {
    Desk *desk = desk_with_exporter("x-even");
    open_dialog_for(desk, FORMAT_PNG);
    export_as(desk, "no such folder/step");
    assert_shows(&desk->driver, strerror(ENOENT));
    desk_stop(desk);
}

TEST(the_dialog_has_one_focus_ring) {
    Desk *desk = desk_with_exporter("x-even");
    open_dialog_for(desk, FORMAT_PDF);
    const Scene *scene = app_scene(desk->driver.app);
    int rings = 0;
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        rings += item->layer > 0 && item->kind == ITEM_BOX &&
                 item->style.stroke == THEMES[0].waiting.line;
    }
    assert_int_equal(rings, 1);
    assert_shows(&desk->driver, "← → PNG");
    desk_stop(desk);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_picture_is_the_screen_as_the_user_has_it),
        cmocka_unit_test(a_picture_has_the_arcs_that_were_picked),
        cmocka_unit_test(cancelling_while_the_run_is_copied_writes_nothing),
        cmocka_unit_test(a_comparison_is_exported_with_the_lanes_and_options_on_show),
        cmocka_unit_test(an_answer_is_exported_as_it_was_read),
        cmocka_unit_test(the_whole_run_is_exported_from_the_summary_of_practice),
        cmocka_unit_test(every_format_is_written_and_the_window_keeps_its_place),
        cmocka_unit_test(the_keys_alone_choose_a_worksheet_and_a_range),
        cmocka_unit_test(a_file_is_replaced_only_when_the_user_says_so),
        cmocka_unit_test(a_cancelled_export_leaves_the_old_file_and_no_other),
        cmocka_unit_test(an_absurd_export_is_refused_in_the_windows_terms),
        cmocka_unit_test(a_file_that_cannot_be_written_says_why),
        cmocka_unit_test(the_dialog_has_one_focus_ring),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
