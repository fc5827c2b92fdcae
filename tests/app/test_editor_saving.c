/* Saving, and never losing work: on quitting, on opening something else, and in a crash. */
#include "app/editing.h"

#include <stdlib.h>

static const char PAIR[] =
    "{\"variables\": {\"A\": \"1..3\", \"B\": \"1..3\"}, \"constraints\": [\"A < B\"]}\n";

typedef struct {
    Driver driver;
    Arena *arena;
    const char *folder;
    const char *file; /* Holds PAIR, and is open in the editor with its first variable renamed. */
} Bench;

static int set_up(void **fixture) {
    Bench *bench = calloc(1, sizeof *bench);
    *fixture = bench;
    bench->arena = arena_create();
    bench->folder = make_folder(bench->arena);
    bench->file = write_file(bench->arena, bench->folder, "pair.json", PAIR);
    bench->driver = start_editing(bench->file);
    type_keys(&bench->driver, "First");
    return 0;
}

static int tear_down(void **fixture) {
    Bench *bench = *fixture;
    driver_stop(&bench->driver);
    remove_folder(bench->folder);
    arena_destroy(bench->arena);
    free(bench);
    return 0;
}

static const char *path_of(const Bench *bench, const char *name) {
    return arena_printf(bench->arena, "%s/%s", bench->folder, name);
}

TEST(saving_writes_the_file_and_clears_the_mark) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    click(driver, action(COMMAND_SAVE, 0));
    assert_holds(read_file(driver, bench->file), "First < B");
    assert_shows(driver, "Saved as pair.json");
    assert_hides(driver, "unsaved");
    type_keys(driver, "ly");
    press(driver, KEY_F2);
    click(driver, action(COMMAND_SAVE, 0));
    assert_holds(read_file(driver, bench->file), "Firstly < B");
    press(driver, KEY_RIGHT);
    wait_seconds(driver, 2);
    assert_int_equal(driver->view->dialog.kind, DIALOG_NONE);
    press(driver, CTRL + 'q');
    assert_true(app_has_quit(driver->app));
}

TEST(save_as_goes_into_folders_and_asks_before_replacing) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    const char *other = write_file(bench->arena, bench->folder, "week 2/é.json", "old");
    press(driver, KEY_F2);
    press(driver, CTRL + KEY_SHIFT + 's');
    type_keys(driver, "é");
    press(driver, KEY_DOWN);
    type_keys(driver, "\n\n");
    assert_shows(driver, "Replace the file?");
    press(driver, KEY_ENTER);
    assert_shows(driver, "Save the lesson as");
    assert_string_equal(read_file(driver, other), "old");
    click(driver, action(COMMAND_CONFIRM, 0));
    press(driver, 'r');
    assert_holds(read_file(driver, other), "First < B");
    assert_string_equal(read_file(driver, bench->file), PAIR);
    assert_string_equal(driver->view->lesson->path, other);
}

TEST(a_failure_is_explained_and_loses_nothing) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    click(driver, action(COMMAND_SAVE_AS, 0));
    type_keys(driver, "nowhere/new\n");
    assert_shows(driver, "check that its folder exists");
    press(driver, KEY_ESCAPE);
    assert_shows(driver, "unsaved");
    assert_holds(edited_text(driver), "First < B");
}

TEST(bundled_and_imported_lessons_go_to_new_files) {
    static const char graph[] = "p edge 3 2\ne 1 2\ne 2 3\n";
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    const char *original = write_file(bench->arena, bench->folder, "path.col", graph);
    app_open(driver->app, original);
    press(driver, 'd');
    assert_shows(driver, "colours");
    press(driver, CTRL + 's');
    press(driver, CTRL + 'a');
    type_keys(driver, "path.col\n");
    assert_shows(driver, "this is the file that was imported");
    type_keys(driver, "\n");
    press(driver, CTRL + 'a');
    type_keys(driver, "path\n");
    assert_string_equal(read_file(driver, original), graph);
    assert_holds(read_file(driver, path_of(bench, "path.json")), "\"variables\"");

    app_open(driver->app, "x-even");
    press(driver, CTRL + 's');
    type_keys(driver, arena_printf(bench->arena, "%s/\n\n", bench->folder));
    assert_holds(read_file(driver, path_of(bench, "x-even.json")), "X mod 2 = 0");
}

TEST(every_way_out_asks_and_can_be_cancelled) {
    static const Key ways[][2] = {{CTRL + 'q'}, {KEY_F3, KEY_ENTER}, {CTRL + 'n', KEY_ENTER}};
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    for (int i = 0; i < COUNT_OF(ways); i++) {
        press(driver, ways[i][0]);
        press(driver, ways[i][1]);
        assert_shows(driver, "Save your changes?");
        press(driver, KEY_ESCAPE);
    }
    app_input(driver->app, (Input){.kind = INPUT_DROP, .path = path_of(bench, "missing.json")});
    press(driver, 'd');
    assert_shows(driver, "there is no such file");
    press(driver, KEY_ESCAPE);
    assert_holds(edited_text(driver), "First < B");

    press(driver, CTRL + 'q');
    press(driver, KEY_ESCAPE);
    press(driver, CTRL + 's');
    assert_false(app_has_quit(driver->app));
}

/* Input that follows the key to quit is still tested against a scene. */
TEST(quitting_from_the_editor_leaves_no_note_of_the_run_before) {
    Driver driver = driver_start("chain", NULL);
    assert_int_equal(driver.view->aside.kind, ASIDE_INTRODUCTION);
    press(&driver, KEY_F2);
    press(&driver, CTRL + 'q');
    assert_int_equal(driver.view->aside.kind, ASIDE_NONE);
    point_at(&driver, (Point){200, 200});
    driver_stop(&driver);
}

TEST(saving_from_the_question_goes_on_to_quit) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    press(driver, CTRL + 'q');
    click(driver, action(COMMAND_ANSWER, 0));
    assert_true(app_has_quit(driver->app));
    assert_holds(read_file(driver, bench->file), "First < B");
}

TEST(a_lesson_saved_with_a_fault_can_be_opened_to_mend_it) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    press(driver, CTRL + 'f');
    type_keys(driver, "B > ");
    press(driver, CTRL + 's');
    app_open(driver->app, "x-even");
    app_open(driver->app, bench->file);
    click(driver, action(COMMAND_EDIT, 0));
    assert_shows(driver, "The graph will appear");
    press(driver, KEY_END);
    type_keys(driver, "2");
    assert_shows(driver, "2 variables, 2 constraints");
    assert_string_equal(driver->view->lesson->path, bench->file);
}

/* Another run of the program, just after it has started. */
static Driver start_again(const Bench *bench) {
    Driver driver = driver_start("x-even", NULL);
    app_keep_copies_in(driver.app, path_of(bench, "copies"));
    wait_seconds(&driver, 0.1);
    return driver;
}

static void end_abruptly(Bench *bench) {
    app_keep_copies_in(bench->driver.app, path_of(bench, "copies"));
    type_keys(&bench->driver, "ly");
    wait_seconds(&bench->driver, 1);
    Driver other = start_again(bench);
    assert_hides(&other, "Unsaved work"); /* Its program is still running. */
    driver_stop(&other);
    driver_stop(&bench->driver);
    bench->driver = start_again(bench);
    assert_shows(&bench->driver, "Unsaved work was found");
}

TEST(work_is_offered_back_until_it_is_saved) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    end_abruptly(bench);
    press(driver, KEY_ESCAPE);
    press(driver, CTRL + 'q');
    driver_stop(driver);
    *driver = start_again(bench);
    press(driver, KEY_ENTER);
    assert_shows(driver, "unsaved");
    press(driver, CTRL + 's');
    assert_holds(read_file(driver, bench->file), "Firstly < B");
    driver_stop(driver);
    *driver = start_again(bench);
    assert_hides(driver, "Unsaved work");
}

TEST(discarded_work_is_not_offered_again) {
    Bench *bench = *fixture;
    Driver *driver = &bench->driver;
    end_abruptly(bench);
    press(driver, KEY_DELETE);
    press(driver, KEY_F2);
    type_keys(driver, "Z");
    press(driver, CTRL + 'q');
    press(driver, 'd');
    assert_true(app_has_quit(driver->app));
    driver_stop(driver);
    *driver = start_again(bench);
    assert_hides(driver, "Unsaved work");
}

#define BENCH_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quitting_from_the_editor_leaves_no_note_of_the_run_before),
        BENCH_TEST(saving_writes_the_file_and_clears_the_mark),
        BENCH_TEST(save_as_goes_into_folders_and_asks_before_replacing),
        BENCH_TEST(a_failure_is_explained_and_loses_nothing),
        BENCH_TEST(bundled_and_imported_lessons_go_to_new_files),
        BENCH_TEST(every_way_out_asks_and_can_be_cancelled),
        BENCH_TEST(saving_from_the_question_goes_on_to_quit),
        BENCH_TEST(a_lesson_saved_with_a_fault_can_be_opened_to_mend_it),
        BENCH_TEST(work_is_offered_back_until_it_is_saved),
        BENCH_TEST(discarded_work_is_not_offered_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
