#include "app/editor_driver.h"

#include "base/utf8.h"

Driver start_editing(const char *lesson) {
    Arena *scratch = arena_create();
    const char *folder = make_folder(scratch);
    Driver driver = driver_start(
        lesson[0] == '{' ? write_file(scratch, folder, "test.json", lesson) : lesson, NULL);
    press(&driver, KEY_F2);
    remove_folder(folder);
    arena_destroy(scratch);
    assert_non_null(editor_form(driver.view));
    return driver;
}

void type_keys(Driver *driver, const char *text) {
    while (*text) {
        Key key = utf8_next(&text);
        key = key == '\t' ? KEY_TAB : key;
        press(driver, key == '\n' ? KEY_ENTER : key);
        app_scene(driver->app);
    }
    wait_seconds(driver, 0.4);
}

Action field_at(Spot spot) {
    return action(COMMAND_FIELD, spot_number(spot));
}

const char *edited_text(Driver *driver) {
    assert_non_null(editor_form(driver->view));
    return arena_strdup(driver->arena, document_text(editor_form(driver->view)->document));
}
