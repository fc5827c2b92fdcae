/* Wrong expectations and silent notes are caught, and right ones are not. */
#include "base/string_builder.h"
#include "lesson/verify/verify.h"
#include "support/lesson_strings.h"
#include "support/testing.h"

/* Each takes up line 1, so that what is tested starts at 2:1. */
#define CHAIN                                                                                      \
    "{`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`}, `constraints`: [`A < B < C`],\n"
#define PAIR                                                                                       \
    "{`domains`: {`all`: `1..3`}, `variables`: {`X`: `all`, `Y`: `all`},"                          \
    "`constraints`: [`X + Y = 4`, `X = Y`],\n"
#define CIRCLE "{`variables`: {`A`: `1..2`, `B`: `1..2`}, `constraints`: [`A < B`, `B < A`],\n"
#define TRIANGLE                                                                                   \
    "{`variables`: {`A`: `1..2`, `B`: `1..2`, `C`: `1..2`},"                                       \
    "`constraints`: [{`alldifferent`: [`A`, `B`, `C`]}],\n"
#define EQUALS                                                                                     \
    "{`variables`: {`A`: `1..2`, `B`: `1..2`, `C`: `1..2`}, `constraints`: [`A = B`, `B = C`],\n"
#define SUM "{`variables`: {`A`: `1..2`, `B`: `1..2`, `C`: `1..3`}, `constraints`: [`A + B = C`],\n"
#define TOO_WIDE                                                                                   \
    "{`variables`: {`A`: `1..200`, `B`: `1..200`, `C`: `1..200`},"                                 \
    "`constraints`: [`A + B + C > 0`],\n"
#define FIX "; correct this, or the problem\n"

static void assert_findings(const char *json, EventLimits limits, int faults,
                            const char *expected) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(arena, json);
    Findings findings = lesson_verify(lesson, limits, arena);
    Builder text = {.arena = arena};
    for (int i = 0; i < findings.messages.count; i++) {
        builder_printf(&text, "%s\n", diagnostic_text(&findings.messages.items[i], arena));
    }
    assert_string_equal(builder_text(&text), with_quotes(arena, expected));
    assert_int_equal(findings.faults, faults);
    assert_int_equal(findings.doubts, findings.messages.count - faults);
    assert_int_equal(lesson->merge, lesson->teaching.merge);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(true_expectations_pass_in_any_spelling) {
    static const char *const lessons[] = {
        CHAIN "`expect`: {`status`: `solved`, `domains`: {`C`: 3, `A`: [1], `B`: `{2}`}}}",
        CHAIN "`expect`: {`status`: `consistent`, `removals`: 6, `checks`: {`ac3`: 23},"
              "`repeated_checks`: {`ac3`: 2, `ac6`: 0}, `revisions`: {`ac1`: 12, `ac4`: 4},"
              "`peak_memory`: {`ac1`: 0, `ac3`: 4}}}",
        PAIR "`expect`: [{`status`: `solved`},"
             "{`merge`: false, `domains`: {`X`: `all`, `Y`: [3, `1..2`]}}]}",
        CIRCLE "`expect`: {`status`: `wipeout`}}",
        TRIANGLE "`expect`: [{`status`: `consistent`, `solution_count`: 0,"
                 "`nodes`: {`bt`: 10, `fc`: 4, `mac`: 2}, `ladder`: {`arc`: true, `path`: false}},"
                 "{`algorithms`: `pc2`, `status`: `wipeout`}]}",
        EQUALS "`algorithm`: `pc2`, `expect`: {`struck_pairs`: 2,"
               "`ladder`: {`path`: true, `3-consistent`: true, `global`: true}}}",
        SUM "`search`: `mac`, `expect`: [{`domains`: {`C`: [2, 3]}, `solution_count`: 3,"
            "`nodes`: 3, `ladder`: {`arc`: true, `strongly 3-consistent`: false}},"
            "{`algorithms`: `pc2`, `domains`: {`C`: [2, 3]}, `ladder`: {`path`: true}}]}",
    };
    for (int i = 0; i < COUNT_OF(lessons); i++) {
        assert_findings(lessons[i], USUAL_EVENT_LIMITS, 0, "");
    }
}

TEST(a_wrong_expectation_is_reported_once_with_its_place) {
    static const char *const cases[][2] = {
        {CHAIN "`expect`: {`status`: `wipeout`}}",
         "t.json:2:22: expected the status `wipeout`, but AC-1 gives `solved`" FIX},
        {CIRCLE "`expect`: {`status`: `consistent`}}",
         "t.json:2:22: expected the status `consistent`, but AC-1 gives `wipeout`" FIX},
        {PAIR "`expect`: {`status`: `solved`, `merge`: false}}",
         "t.json:2:22: expected the status `solved`, but AC-1 with `merge`: false gives "
         "`consistent`" FIX},
        {CHAIN "`expect`: {`domains`: {`A`: [2, 1]}}}",
         "t.json:2:29: expected A = {1, 2}, but AC-1 gives {1}" FIX},
        {CHAIN "`expect`: {`domains`: {`A`: 2}}}",
         "t.json:2:29: expected A = {2}, but AC-1 gives {1}" FIX},
        {CIRCLE "`expect`: {`domains`: {`B`: [1, 2]}}}",
         "t.json:2:29: expected B = {1, 2}, but AC-1 gives a wipe-out" FIX},
        {CHAIN "`expect`: {`checks`: {`ac3`: 24}}}",
         "t.json:2:30: expected `checks` to be 24, but AC-3 gives 23" FIX},
        {CHAIN "`expect`: {`repeated_checks`: {`ac3`: 0}}}",
         "t.json:2:39: expected `repeated_checks` to be 0, but AC-3 gives 2" FIX},
        {CHAIN "`expect`: {`revisions`: 12}}",
         "t.json:2:25: expected `revisions` to be 12, but AC-3 gives 5" FIX},
        {SUM "`expect`: {`solution_count`: 4}}", "t.json:2:30: expected `solution_count` to be 4, "
                                                 "but the search `mac` with AC-3 gives 3" FIX},
        {TRIANGLE "`expect`: {`nodes`: {`fc`: 5}}}",
         "t.json:2:28: expected `nodes` to be 5, but the search `fc` gives 4" FIX},
        {TRIANGLE "`expect`: {`status`: `consistent`, `algorithms`: [`ac`, `pc2`]}}",
         "t.json:2:22: expected the status `consistent`, but PC-2 gives `wipeout`" FIX},
        {EQUALS "`expect`: {`ladder`: {`3-consistent`: true}}}",
         "t.json:2:39: expected `3-consistent` to be true, but AC-1 gives false" FIX},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_findings(cases[i][0], USUAL_EVENT_LIMITS, 1, cases[i][1]);
    }
}

TEST(checks_for_every_algorithm_are_of_pairs_and_those_of_ac3bit_are_of_words) {
    assert_findings("{`variables`: {`A`: [1], `B`: [1, 2]}, `constraints`: [`A > B`],"
                    "`expect`: {`checks`: 2}}",
                    USUAL_EVENT_LIMITS, 0, "");
    assert_findings(CHAIN "`expect`: {`checks`: {`ac3bit`: 13}, `repeated_checks`: {`ac3bit`: 2}}}",
                    USUAL_EVENT_LIMITS, 0, "");
}

TEST(a_silent_note_is_reported_with_the_algorithms_that_would_show_it) {
    assert_findings(CHAIN "`notes`: [{`when`: `A->B is queued again`, `text`: `t`}]}",
                    USUAL_EVENT_LIMITS, 1,
                    "t.json:2:20: this never happens under AC-1, AC-4 and AC-6, so the note is not "
                    "shown; choose another moment, or write `algorithms`: [`ac3`, `ac2001`, "
                    "`ac3bit`]\n");
    assert_findings(CHAIN "`notes`: [{`when`: `A->B is queued again`, `text`: `t`,"
                          "`algorithms`: [`ac3`, `ac2001`]}]}",
                    USUAL_EVENT_LIMITS, 0, "");
    assert_findings(PAIR "`notes`: [{`when`: `1 leaves X`, `text`: `t`, `merge`: false,"
                         "`algorithms`: `ac6`}, {`when`: `1 leaves X`, `text`: `t`}]}",
                    USUAL_EVENT_LIMITS, 1,
                    "t.json:2:20: this never happens under AC-6 with `merge`: false, so the note "
                    "is not shown; choose another moment\n");
}

TEST(a_note_is_looked_for_under_each_of_its_searches) {
    assert_findings(CHAIN "`notes`: [{`when`: `first dead end`, `text`: `t`,"
                          "`search`: [`bt`, `mac`], `algorithms`: `ac3`}]}",
                    USUAL_EVENT_LIMITS, 1,
                    "t.json:2:20: this never happens under the search `mac` with AC-3, so the note "
                    "is not shown; choose another moment\n");
    assert_findings(EQUALS "`notes`: [{`when`: `C = 1 with A = 2 is struck`, `text`: `t`,"
                           "`algorithms`: `pc2`}]}",
                    USUAL_EVENT_LIMITS, 0, "");
}

#define REFUSAL                                                                                        \
    "AC-4 needs binary constraints, but with “A + B + C > 0” there are 8 million combinations to " \
    "try, and the limit is 5 million. The hidden-variable encoding would be too large; use AC-3, "     \
    "which needs none\n"

TEST(a_refused_run_is_a_fault_only_where_its_algorithm_is_named) {
    static const char *const cases[][2] = {
        {TOO_WIDE "`expect`: {`removals`: 0}, `notes`: [{`when`: `end`, `text`: `t`}]}", ""},
        {TOO_WIDE "`algorithm`: `ac4`}", "t.json:2:14: " REFUSAL},
        {TOO_WIDE "`compare`: [`ac3`, `ac4`]}", "t.json:2:12: " REFUSAL},
        {TOO_WIDE "`expect`: {`removals`: {`ac4`: 0}}}", "t.json:2:32: " REFUSAL},
        {TOO_WIDE "`notes`: [{`when`: `start`, `text`: `t`, `algorithms`: `ac4`}]}",
         "t.json:2:20: " REFUSAL},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_findings(cases[i][0], USUAL_EVENT_LIMITS, *cases[i][1] ? 1 : 0, cases[i][1]);
    }
}

TEST(a_run_that_is_too_large_gives_a_doubt_and_no_fault) {
    assert_findings(CHAIN "`notes`: [{`when`: `2 leaves A`, `text`: `t`, `algorithms`: `ac3`},"
                          "{`when`: `3 leaves A`, `text`: `t`}], `expect`: {`status`: `solved`}}",
                    (EventLimits){.recorded = 30, .counted = 1000}, 0,
                    "t.json:2:20: not checked: under AC-3 the run is too long to record, and the "
                    "window stops before this moment\n");
    assert_findings(CHAIN "`expect`: {`checks`: {`ac3`: 1}}}", (EventLimits){30, 30}, 0,
                    "t.json:2:30: not checked: AC-3 runs for too long on this problem\n");
    assert_findings("{`variables`: {`X`: `1..40000`, `Y`: `1..40000`}, `constraints`: [`X != Y`],\n"
                    "`expect`: {`repeated_checks`: {`ac3`: 0}}}",
                    USUAL_EVENT_LIMITS, 0,
                    "t.json:2:39: not checked: there are too many pairs to tell which of them AC-3 "
                    "checks again\n");
    assert_findings(SUM "`expect`: {`repeated_checks`: {`ac3`: 0}}}", USUAL_EVENT_LIMITS, 0,
                    "t.json:2:39: not checked: no record is kept of tuples, to tell which of them "
                    "AC-3 checks again\n");
}

TEST(a_lesson_that_claims_nothing_is_not_run) {
    /* With no allowance at all, any run would give a doubt. */
    assert_findings(CHAIN "`takeaway`: `t`, `notes`: [{`when`: `start`, `text`: `t`}]}",
                    (EventLimits){0, 0}, 0, "");
}

TEST(many_faults_are_counted_but_not_all_told) {
    Arena *arena = arena_create();
    Builder json = {.arena = arena};
    builder_add(&json, CHAIN "`notes`: [");
    for (int i = 0; i < MAX_FINDINGS + 5; i++) {
        builder_add(&json, "{`when`: `1 leaves A`, `text`: `t`},");
    }
    builder_add(&json, "]}");
    Lesson *lesson = lesson_of(arena, builder_text(&json));
    Findings findings = lesson_verify(lesson, USUAL_EVENT_LIMITS, arena);
    assert_int_equal(findings.faults, MAX_FINDINGS + 5);
    assert_int_equal(findings.messages.count, MAX_FINDINGS);
    lesson_free(lesson);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(true_expectations_pass_in_any_spelling),
        cmocka_unit_test(a_wrong_expectation_is_reported_once_with_its_place),
        cmocka_unit_test(checks_for_every_algorithm_are_of_pairs_and_those_of_ac3bit_are_of_words),
        cmocka_unit_test(a_silent_note_is_reported_with_the_algorithms_that_would_show_it),
        cmocka_unit_test(a_note_is_looked_for_under_each_of_its_searches),
        cmocka_unit_test(a_refused_run_is_a_fault_only_where_its_algorithm_is_named),
        cmocka_unit_test(a_run_that_is_too_large_gives_a_doubt_and_no_fault),
        cmocka_unit_test(a_lesson_that_claims_nothing_is_not_run),
        cmocka_unit_test(many_faults_are_counted_but_not_all_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
