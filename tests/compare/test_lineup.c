#include "compare/parse_lineup.h"
#include "support/testing.h"

#include "compare/lineup.h"

#define assert_lineup(lineup, text) assert_true(lineup_equals(lineup, named(text)))

TEST(names_are_read_however_they_are_capitalised_or_spaced) {
    Lineup algorithms = named("AC-2001, ac3");
    assert_true(algorithms.count == 2 && lineup_has(algorithms, &AC2001) &&
                lineup_has(algorithms, &AC3));
    Lineup searches = named("AC+FC,fc,split");
    assert_true(lineup_is_of_searches(searches) && !lineup_is_of_searches(algorithms));
    assert_true(searches.specs[0].search == &FORWARD_CHECKING && searches.specs[0].preprocess);
    Arena *arena = arena_create();
    assert_string_equal(spec_name(searches.specs[0], arena), "AC, then forward checking");
    assert_string_equal(spec_name(searches.specs[2], arena), "Domain splitting");
    arena_destroy(arena);
}

TEST(a_bad_list_changes_nothing) {
    static const char *const bad[] = {"",
                                      ",",
                                      "bt",
                                      "bt,",
                                      "bt,bt",
                                      "bt,ac3",
                                      "ac3,bt",
                                      "ac3,pc2",
                                      "none,bt",
                                      "ac+mac,bt",
                                      "bt,fc,mac,split",
                                      "bt,a-name-that-is-much-too-long"};
    for (int i = 0; i < COUNT_OF(bad); i++) {
        Lineup lineup = USUAL_LINEUP;
        assert_false(lineup_parse(bad[i], &lineup));
        assert_lineup(lineup, "ac3,ac4,ac6");
    }
}

TEST(a_lineup_is_fitted_to_the_run_on_show) {
    const RunOptions none = {0};
    assert_lineup(lineup_around(USUAL_LINEUP, &AC2001, none), "ac3,ac2001,ac6");
    assert_lineup(lineup_around(named("ac4,ac6"), &AC1, none), "ac1,ac4,ac6");
    assert_lineup(lineup_around(named("bt,fc"), &PC2, none), "ac3,ac4,ac6");
    assert_lineup(lineup_around(USUAL_LINEUP, &AC3, (RunOptions){.search = &FORWARD_CHECKING}),
                  "bt,fc,mac");
    assert_lineup(lineup_around(USUAL_LINEUP, &AC3, (RunOptions){.search = &DOMAIN_SPLITTING}),
                  "fc,mac,split");
    const RunOptions preprocessed = {.search = &BACKTRACKING, .preprocess = true};
    assert_lineup(lineup_around(USUAL_LINEUP, &AC3, preprocessed), "ac+bt,ac+fc,mac");
    assert_lineup(lineup_around(named("bt,ac+bt"), &AC3, preprocessed), "bt,ac+bt");
}

TEST(preprocessing_goes_from_off_to_on_to_both) {
    static const char *const rounds[][4] = {
        {"bt,fc,mac", "ac+bt,ac+fc,mac", "bt,ac+bt,mac", "bt,fc,mac"},
        {"bt,fc", "ac+bt,ac+fc", "bt,ac+bt", "bt,fc"},
        {"fc,mac,split", "ac+fc,mac,split", "fc,ac+fc,split", "bt,fc,split"},
        {"mac,split", "mac,split", "mac,split", "mac,split"}};
    for (int i = 0; i < COUNT_OF(rounds); i++) {
        Lineup lineup = named(rounds[i][0]);
        for (int press = 1; press < COUNT_OF(rounds[i]); press++) {
            lineup = lineup_next_preprocessing(lineup);
            assert_lineup(lineup, rounds[i][press]);
        }
    }
}

TEST(searches_come_and_go_like_algorithms) {
    assert_lineup(lineup_toggle_search(named("bt,fc,mac"), &DOMAIN_SPLITTING), "fc,mac,split");
    assert_lineup(lineup_toggle_search(named("bt,ac+bt,mac"), &BACKTRACKING), "bt,mac");
    assert_lineup(lineup_toggle_search(named("ac+bt,mac"), &FORWARD_CHECKING), "ac+bt,ac+fc,mac");
    assert_lineup(lineup_toggle_search(named("ac+bt,mac"), &BACKTRACKING), "ac+bt,mac");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_read_however_they_are_capitalised_or_spaced),
        cmocka_unit_test(a_bad_list_changes_nothing),
        cmocka_unit_test(a_lineup_is_fitted_to_the_run_on_show),
        cmocka_unit_test(preprocessing_goes_from_off_to_on_to_both),
        cmocka_unit_test(searches_come_and_go_like_algorithms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
