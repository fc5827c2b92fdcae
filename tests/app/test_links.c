/* The state in a link: what the app writes it can follow, and what does not fit is named. */
#include "app/driver.h"
#include "app/link.h"
#include "base/random.h"
#include "base/string_builder.h"

#include <string.h>

static const char *keys_of(Driver *driver) {
    return app_link(driver->app, driver->arena).keys;
}

TEST(a_state_that_is_followed_is_written_back) {
    static const struct {
        const char *state, *keys;
        int step;
    } links[] = {{NULL, "&algo=ac3&step=5", LAST_STEP},
                 {NULL, "&algo=ac3&step=5", 99},
                 {"ladder,value-2", "&algo=ac3&step=1&state=ladder,value-2", 1},
                 {"pick-0-1", "&algo=ac3&step=3&state=pick-0-1", 3},
                 {"assign-2", "&step=1&state=assign-2", 1},
                 {"practise", "&state=practise", NONE}};
    for (int i = 0; i < COUNT_OF(links); i++) {
        Driver driver = driver_start("x-even", NULL);
        assert_null(app_follow_link(driver.app, links[i].state, links[i].step, driver.arena));
        assert_holds(keys_of(&driver), links[i].keys);
        driver_stop(&driver);
    }
}

TEST(an_item_that_does_not_fit_is_named) {
    static const char *const items[] = {"value-16", "value",  "constraint-2",      "why-0-3",
                                        "assign-1", "with-x", "value-99999999999", "other"};
    for (int i = 0; i < COUNT_OF(items); i++) {
        Driver driver = driver_start("x-even", NULL);
        const char *misfit = app_follow_link(driver.app, items[i], LAST_STEP, driver.arena);
        assert_string_equal(misfit ? misfit : "nothing", items[i]);
        driver_stop(&driver);
    }
}

TEST(any_state_leaves_a_screen_that_can_be_used) {
    static const char *const words[] = {"pick",       "assign", "split",    "value",   "why",
                                        "constraint", "ladder", "practise", "merge",   "board",
                                        "with-ac4",   "graph",  "with-pc2", "with-dac"};
    Random random = {1};
    for (int round = 0; round < 150; round++) {
        Driver driver = driver_start(round % 2 == 0 ? "x-even" : "australia", NULL);
        Builder state = {.arena = driver.arena};
        for (int i = random_below(&random, 4); i >= 0; i--) {
            const char *word = words[random_below(&random, COUNT_OF(words))];
            int first = random_below(&random, 8);
            builder_printf(&state, strchr(word, '-') ? "%s," : "%s-%d-%d,", word, first,
                           random_below(&random, 40));
        }
        app_follow_link(driver.app, builder_text(&state), random_below(&random, 12), driver.arena);
        assert_shows(&driver, "Lessons");
        press(&driver, KEY_END);
        assert_holds(keys_of(&driver), "&algo=");
        driver_stop(&driver);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_state_that_is_followed_is_written_back),
        cmocka_unit_test(an_item_that_does_not_fit_is_named),
        cmocka_unit_test(any_state_leaves_a_screen_that_can_be_used),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
