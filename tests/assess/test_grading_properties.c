/* Right programs always pass, wrong ones are caught where they first go wrong, and both replay. */
#include "assess/answer_file/read_answer.h"
#include "assess/grading/answer_replay.h"
#include "assess/simulated_student.h"
#include "base/random.h"
#include "narrate/code_position.h"
#include "replay/explain_removal.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

#include <string.h>

enum { PROBLEMS = 2500 };

static Submission submit(const Lesson *lesson, const Output *output) {
    const char *text = output_text(&lesson->problem, output, lesson->arena);
    return answer_parse(&lesson->problem, text, strlen(text), lesson->arena);
}

static Habits random_habits(int seed) {
    Random random = {(uint64_t)seed};
    Habits habits = {.seed = seed};
    habits.unary = (UnaryHabit)random_below(&random, UNARY_COUNT);
    habits.duplicates = random_below(&random, 2);
    habits.shuffles = random_below(&random, 2);
    habits.no_last_word = random_below(&random, 3) == 0;
    habits.goes_on = random_below(&random, 3) == 0;
    habits.stops_early = !habits.goes_on && !habits.no_last_word && random_below(&random, 2);
    habits.shows_set_up = random_below(&random, 2);
    return habits;
}

static void assert_graded(const Lesson *lesson, const Output *output, Blunder expected) {
    Submission answer = submit(lesson, output);
    Grade grade = grade_answer(&lesson->problem, &answer, lesson->arena);
    if (grade.blunder.kind != expected.kind || grade.blunder.line != expected.line) {
        fail_msg("%sexpected mistake %d on line %d; got line %d: %s",
                 output_text(&lesson->problem, output, lesson->arena), expected.kind, expected.line,
                 grade.blunder.line, grade.reason);
    }
}

static Lesson *any_sample(int seed) {
    return seed % 3 == 0 ? sample_random_wide(seed) : sample_random(seed);
}

TEST(a_right_ac3_passes_in_any_order_and_with_any_habits) {
    for (int seed = 0; seed < 3 * PROBLEMS; seed++) {
        Lesson *lesson = any_sample(seed);
        Output output = student_ac3(lesson, random_habits(seed), lesson->arena);
        assert_graded(lesson, &output, (Blunder){0});
        lesson_free(lesson);
    }
}

static Output random_ac4(const Lesson *lesson, int seed) {
    Habits habits = random_habits(seed);
    habits.unary = habits.unary == UNARY_SILENT ? UNARY_SILENT : UNARY_FIRST;
    return student_ac4(lesson, habits, lesson->arena);
}

TEST(a_right_ac4_passes_with_or_without_its_set_up) {
    for (int seed = 0; seed < 2 * PROBLEMS; seed++) {
        Lesson *lesson = sample_random(seed);
        Output output = random_ac4(lesson, seed);
        assert_graded(lesson, &output, (Blunder){0});
        lesson_free(lesson);
    }
}

/* A run that is right if merged the other way, and has the true result, is right. */
static Blunder true_blunder(const Lesson *lesson, const Output *output) {
    bool is_true = has_true_result(lesson, output, lesson->arena);
    Blunder blunder = first_blunder(lesson, lesson->merge, output, lesson->arena);
    Blunder otherwise = first_blunder(lesson, !lesson->merge, output, lesson->arena);
    assert_true(is_true || blunder.kind != BLUNDER_NONE);
    return is_true && otherwise.kind == BLUNDER_NONE ? otherwise : blunder;
}

TEST(each_bug_is_caught_at_its_first_wrong_line) {
    for (Bug bug = BUG_NONE + 1; bug < BUG_COUNT; bug++) {
        int wrong = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Lesson *lesson = any_sample(seed);
            Output output = student_ac3(lesson, (Habits){.bug = bug, .seed = seed}, lesson->arena);
            Blunder expected = true_blunder(lesson, &output);
            assert_graded(lesson, &output, expected);
            wrong += expected.kind != BLUNDER_NONE;
            lesson_free(lesson);
        }

        assert_in_range(wrong, PROBLEMS / 10, PROBLEMS - 1);
    }
}

static void assert_claims_nothing_false(const Playback *playback, Arena *arena) {
    const State *state = &playback->state;
    assert_int_equal(state->arcs.count + state->values.count + state->counts.queued, 0);
    for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
        int x = playback->problem->arcs.items[arc].x;
        bool claimed = state_arc_status(state, arc) == ARC_CONSISTENT;
        for (int a = 0; claimed && a < domain_size(playback->problem, x); a++) {
            assert_true(!state_has(state, x, a) ||
                        current_supports(state, arc, a, arena).count > 0);
        }
    }
}

static void assert_step_is_told(const Step *step, Arena *arena) {
    Narration told = narrate_answer(step, arena);
    const char *words = arena_printf(arena, "%s %s", told.headline, told.detail);
    assert_null(strstr(words, "(null)"));
    assert_true(playback_at_end(step->playback) ||
                !(strstr(words, "queue") || strstr(words, "pass")));
    assert_non_null(narrate_answer(step, arena).headline);
    CodePosition position = code_position(step);
    assert_int_equal(position.current == NONE, step->number == 0);
}

/* Each removal that the file printed before its mistake is made, by an event with that line. */
static void assert_follows_the_file(const Playback *playback, const Submission *answer) {
    const AnswerReplay *replay = playback->replay;
    int printed = 0;
    for (int i = 0; i < replay->grade.accepted; i++) {
        Move move = answer->moves[i];
        if (move.kind == MOVE_REMOVE) {
            int at = playback->removal_of[value_id(playback->problem, move.x, move.a)];
            assert_in_range(at, 0, playback->log.count - 1);
            assert_int_equal(replay->lines.items[at], move.line);
            printed++;
        }
    }
    assert_true(playback->totals.removals == printed || replay->grade.silent_unary ||
                replay->grade.wiped_out != NONE);
}

static void assert_replays(const Lesson *lesson, const Output *output) {
    Submission answer = submit(lesson, output);
    Playback *playback = replay_answer(&lesson->problem, &answer, MAX_RECORDED_EVENTS);
    assert_follows_the_file(playback, &answer);
    for (Grain grain = GRAIN_NODE; grain < GRAIN_COUNT; grain++) {
        for (int number = playback_step_count(playback, grain); number >= 0; number--) {
            playback_go(playback, grain, number);
            Step step = step_current(playback, grain);
            assert_step_is_told(&step, lesson->arena);
            if (grain == GRAIN_ARC) {
                assert_claims_nothing_false(playback, lesson->arena);
            }
        }
    }
    bool is_correct = grade_is_correct(&playback->replay->grade);
    assert_int_equal(playback->ending == ENDING_CUT_SHORT, !is_correct);
    const bool *live = naive_fixpoint(lesson, lesson->arena);
    assert_int_equal(playback->ending == ENDING_WIPEOUT, is_correct && !live);
    for (int value = 0; is_correct && live && value < lesson->problem.value_count; value++) {
        assert_int_equal(playback->removal_of[value] == NONE, live[value]);
    }
    playback_destroy(playback);
}

TEST(any_answer_replays_and_claims_only_what_it_showed) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Lesson *lesson = any_sample(seed);
        Habits habits = random_habits(seed);
        habits.bug = seed % 4 < 2 ? BUG_NONE : (Bug)(seed % BUG_COUNT);
        Output output = lesson->problem.wide.count == 0 && seed % 5 == 0
                            ? random_ac4(lesson, seed)
                            : student_ac3(lesson, habits, lesson->arena);
        assert_replays(lesson, &output);
        lesson_free(lesson);
    }
}

TEST(damaged_bytes_are_graded_and_replayed_without_harm) {
    static const char litter[] = "\0\n\r \"'(),=#->\xFF\xE2 0123ABCDE";
    int spoilt = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Lesson *lesson = any_sample(seed);
        Random random = {(uint64_t)seed};
        Output output = student_ac3(lesson, (Habits){.seed = seed}, lesson->arena);
        char *text =
            arena_strdup(lesson->arena, output_text(&lesson->problem, &output, lesson->arena));
        int length = (int)strlen(text);
        for (int i = 0; i <= seed % 3; i++) {
            text[random_below(&random, length)] = litter[random_below(&random, sizeof litter - 1)];
        }
        Submission answer = answer_parse(&lesson->problem, text, (size_t)length, lesson->arena);
        Playback *playback = replay_answer(&lesson->problem, &answer, MAX_RECORDED_EVENTS);
        assert_follows_the_file(playback, &answer);
        assert_true(strlen(playback->replay->grade.reason) > 10);
        spoilt += !grade_is_correct(&playback->replay->grade);
        playback_destroy(playback);
        lesson_free(lesson);
    }
    assert_true(spoilt > PROBLEMS / 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_right_ac3_passes_in_any_order_and_with_any_habits),
        cmocka_unit_test(a_right_ac4_passes_with_or_without_its_set_up),
        cmocka_unit_test(each_bug_is_caught_at_its_first_wrong_line),
        cmocka_unit_test(any_answer_replays_and_claims_only_what_it_showed),
        cmocka_unit_test(damaged_bytes_are_graded_and_replayed_without_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
