/* Where a note's moment falls in a run. The steps were worked out from the algorithms' orders. */
#include "base/string_builder.h"
#include "lesson/place_notes.h"
#include "support/lesson_strings.h"
#include "support/testing.h"

#define CHAIN "`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`}, `constraints`: [`A < B < C`]"
#define UNARY "`variables`: {`X`: `1..4`, `Y`: `1..4`}, `constraints`: "
#define TWINS                                                                                      \
    "`merge`: false, `variables`: {`X`: `1..3`, `Y`: `1..3`}, `constraints`: [`X != Y`, `X < Y`]"

typedef struct {
    const char *problem;
    const char *when;
    const Method *algorithm;
    Grain grain;
    int step; /* NONE if the moment never comes. */
} Placing;

static int step_of(Placing placing, int event_limit) {
    Arena *arena = arena_create();
    Lesson *lesson =
        lesson_of(arena, arena_printf(arena, "{%s, `notes`: [{`when`: `%s`, `text`: `t`}]}",
                                      placing.problem, placing.when));
    Playback *playback =
        playback_record(&lesson->problem, placing.algorithm, (RunOptions){0}, event_limit);
    int position = cue_position(playback, lesson->teaching.notes.items[0].when);
    int step = position == NONE ? NONE : playback_step_at(playback, placing.grain, position);
    playback_destroy(playback);
    lesson_free(lesson);
    arena_destroy(arena);
    return step;
}

/* By arc, AC-3 on the chain goes: queue, A→B, B→A, B→C, C→B, A→B, end.
 * AC-4 and AC-6 set up the four arcs, then propagate A = 3, B = 1, B = 3, C = 1, C = 2, A = 2. */
static const Placing placings[] = {
    {CHAIN, "start", &AC3, GRAIN_ARC, 0},
    {CHAIN, "end", &AC3, GRAIN_ARC, 7},
    {CHAIN, "3 leaves A", &AC3, GRAIN_ARC, 2},
    {CHAIN, "3 leaves A", &AC3, GRAIN_VALUE, 5},
    {CHAIN, "3 leaves A", &AC3, GRAIN_CHECK, 11},
    {CHAIN, "2 leaves A", &AC3, GRAIN_ARC, 6},
    {CHAIN, "2 leaves A", &AC4, GRAIN_ARC, 7},
    {CHAIN, "1 leaves A", &AC3, GRAIN_ARC, NONE},
    {CHAIN, "B->A is revised", &AC3, GRAIN_ARC, 3},
    {CHAIN, "B->A is revised", &AC3, GRAIN_VALUE, 9},
    {CHAIN, "B->C is revised", &AC3, GRAIN_ARC, 4},
    {CHAIN, "B->C is revised", &AC6, GRAIN_ARC, 3},
    {CHAIN, "A->B is revised again", &AC3, GRAIN_ARC, 6},
    {CHAIN, "B->A is revised again", &AC3, GRAIN_ARC, NONE},
    {CHAIN, "B->A is revised again", &AC1, GRAIN_ARC, 8},
    {CHAIN, "A->B is revised again", &AC4, GRAIN_ARC, NONE},
    {CHAIN, "A->B is queued again", &AC3, GRAIN_ARC, 4},
    {CHAIN, "A->B is queued again", &AC2001, GRAIN_VALUE, 13},
    {CHAIN, "C->B is queued again", &AC3, GRAIN_ARC, NONE},
    {CHAIN, "A->B is queued again", &AC1, GRAIN_ARC, NONE},
    {CHAIN, "B = 3 is propagated", &AC4, GRAIN_ARC, 7},
    {CHAIN, "A = 2 is propagated", &AC6, GRAIN_ARC, 10},
    {CHAIN, "B = 2 is propagated", &AC4, GRAIN_ARC, NONE},
    {CHAIN, "B = 3 is propagated", &AC3, GRAIN_ARC, NONE},
    {CHAIN, "A = 1 loses a support", &AC4, GRAIN_ARC, 7},
    {CHAIN, "A = 1 loses a support", &AC6, GRAIN_ARC, NONE}, /* It stored B = 2, which stays. */
    {CHAIN, "A = 2 loses a support", &AC6, GRAIN_ARC, 7},
    {CHAIN, "A = 2 loses a support", &AC2001, GRAIN_ARC, 6},
    {CHAIN, "A = 2 loses a support", &AC3, GRAIN_ARC, NONE},

    {CHAIN, "node consistency is done", &AC3, GRAIN_ARC, NONE},
    {UNARY "[`X > 1`, `X < Y`, `Y > 2`]", "node consistency is done", &AC4, GRAIN_ARC, 2},
    {UNARY "[`X > 1`]", "node consistency is done", &AC3, GRAIN_VALUE, 5},
    {UNARY "[`X > 4`, `Y > 2`]", "node consistency is done", &AC3, GRAIN_ARC, NONE},
    {UNARY "[`X > 4`]", "end", &AC3, GRAIN_ARC, 2},
    {UNARY "[`X > 1`, `X < Y`]", "1 leaves X", &AC6, GRAIN_ARC, 1},
    {UNARY "[`X > 1`, `X < Y`]", "X = 1 is propagated", &AC6, GRAIN_ARC, NONE},

    /* The first revision of a twin arc is not a second one of this. */
    {TWINS, "X->Y is revised", &AC3, GRAIN_ARC, 2},
    {TWINS, "X->Y is revised again", &AC3, GRAIN_ARC, 7},
};

TEST(each_moment_falls_on_its_step) {
    for (int i = 0; i < COUNT_OF(placings); i++) {
        int step = step_of(placings[i], MAX_RECORDED_EVENTS);
        if (step != placings[i].step) {
            fail_msg("case %d, '%s' under %s: step %d", i, placings[i].when,
                     placings[i].algorithm->name, step);
        }
    }
}

TEST(work_that_a_recording_cuts_short_is_not_done) {
    assert_int_equal(step_of((Placing){CHAIN, "end", &AC3, GRAIN_ARC, 0}, 5), NONE);
    assert_int_equal(step_of((Placing){CHAIN, "A->B is revised", &AC3, GRAIN_ARC, 0}, 5), NONE);
    assert_int_equal(step_of((Placing){CHAIN, "A->B is revised", &AC3, GRAIN_ARC, 0}, 20), 2);
    assert_int_equal(
        step_of((Placing){UNARY "[`X > 1`]", "node consistency is done", &AC3, GRAIN_ARC, 0}, 3),
        NONE);
}

static const RunOptions ALONE = {0};
static const RunOptions STACKED = {.order = ORDER_STACK};

static const char *asides_in(Lesson *lesson, const Method *algorithm, RunOptions options) {
    Playback *playback = playback_record(&lesson->problem, algorithm, options, MAX_RECORDED_EVENTS);
    Asides asides = asides_of_run(lesson, playback, lesson->arena);
    Builder text = {.arena = lesson->arena};
    for (int i = 0; i < asides.count; i++) {
        builder_printf(&text, "%s%s", i > 0 ? " " : "", asides.items[i].text);
    }
    playback_destroy(playback);
    return builder_text(&text);
}

TEST(a_run_shows_the_notes_meant_for_it_in_the_order_of_their_moments) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(arena, "{" CHAIN ", `takeaway`: `bye`, `introduction`: `hello`,"
                                      "`notes`: [{`when`: `end`, `text`: `last`},"
                                      "{`when`: `2 leaves A`, `text`: `ac3`, `algorithms`: `ac3`},"
                                      "{`when`: `start`, `question`: `why`, `answer`: `because`},"
                                      "{`when`: `start`, `text`: `also`},"
                                      "{`when`: `end`, `text`: `apart`, `merge`: false}]}");
    assert_string_equal(asides_in(lesson, &AC3, ALONE), "hello why because also ac3 last bye");
    assert_string_equal(asides_in(lesson, &AC3, STACKED), "hello why because also last bye");
    assert_string_equal(asides_in(lesson, &AC4, ALONE), "hello why because also last bye");
    lesson_set_merge(lesson, false);
    assert_string_equal(asides_in(lesson, &AC3, ALONE), "hello apart");
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(the_words_of_arc_consistency_stay_out_of_other_runs) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(
        arena,
        "{" CHAIN ", `takeaway`: `bye`, `notes`: ["
        "{`when`: `end`, `text`: `plain`},"
        "{`when`: `end`, `text`: `five`, `algorithms`: [`ac1`, `ac3`, `ac2001`, `ac4`, `ac6`]},"
        "{`when`: `end`, `text`: `any`, `algorithms`: `ac3`, `queue`: `any`},"
        "{`when`: `end`, `text`: `fifo`, `queue`: `fifo`},"
        "{`when`: `end`, `text`: `paths`, `algorithms`: `pc2`},"
        "{`when`: `end`, `text`: `mac`, `search`: `mac`},"
        "]}");
    RunOptions by_hand = {.decisions = &(Decision){0, 0, 0, false}, .decision_count = 1};
    assert_string_equal(asides_in(lesson, &AC3, ALONE), "plain five any fifo bye");
    assert_string_equal(asides_in(lesson, &AC3, STACKED), "plain five any bye");
    assert_string_equal(asides_in(lesson, &PC2, ALONE), "paths");
    assert_string_equal(asides_in(lesson, &AC3, (RunOptions){.search = &MAC}), "mac");
    assert_string_equal(asides_in(lesson, &AC3, (RunOptions){.search = &BACKTRACKING}), "");
    assert_string_equal(asides_in(lesson, &AC3, by_hand), "");
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(the_words_of_a_search_keep_to_its_orders) {
    static const struct {
        RunOptions options;
        const char *words;
    } runs[] = {
        {{.search = &FORWARD_CHECKING, .variable_order = VARIABLE_MRV}, "own bye"},
        {{.search = &FORWARD_CHECKING}, "static"},
        {{.search = &FORWARD_CHECKING, .value_order = VALUE_LCV}, ""},
        {{.search = &FORWARD_CHECKING, .all_solutions = true}, ""},
        {{.search = &FORWARD_CHECKING, .preprocess = true}, ""},
        {{.search = &BACKTRACKING, .variable_order = VARIABLE_MRV}, "others"},
        {{.search = &MAC, .variable_order = VARIABLE_MRV, .preprocess = true}, "others"},
        {{.variable_order = VARIABLE_MRV}, "alone"},
    };
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(
        arena, "{" CHAIN ", `takeaway`: `bye`,"
               "`search`: {`method`: `fc`, `variable_order`: `mrv`}, `notes`: ["
               "{`when`: `end`, `text`: `own`},"
               "{`when`: `end`, `text`: `static`, `search`: {`variable_order`: `static`}},"
               "{`when`: `end`, `text`: `others`, `search`: [`bt`, `mac`]},"
               "{`when`: `end`, `text`: `alone`, `search`: `none`},"
               "]}");
    for (int i = 0; i < COUNT_OF(runs); i++) {
        assert_string_equal(asides_in(lesson, &AC6, runs[i].options), runs[i].words);
    }
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(the_words_of_path_consistency_stay_out_of_arc_consistency) {
    Arena *arena = arena_create();
    Lesson *lesson =
        lesson_of(arena, "{" CHAIN ", `takeaway`: `bye`, `algorithm`: `pc2`, `notes`: ["
                         "{`when`: `end`, `text`: `own`},"
                         "{`when`: `end`, `text`: `arcs`, `algorithms`: `ac`},"
                         "]}");
    assert_string_equal(asides_in(lesson, &PC2, ALONE), "own bye");
    assert_string_equal(asides_in(lesson, &AC3, STACKED), "arcs");
    lesson_free(lesson);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_moment_falls_on_its_step),
        cmocka_unit_test(work_that_a_recording_cuts_short_is_not_done),
        cmocka_unit_test(a_run_shows_the_notes_meant_for_it_in_the_order_of_their_moments),
        cmocka_unit_test(the_words_of_arc_consistency_stay_out_of_other_runs),
        cmocka_unit_test(the_words_of_a_search_keep_to_its_orders),
        cmocka_unit_test(the_words_of_path_consistency_stay_out_of_arc_consistency),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
