/* Files that users saved with the first release must still open whole (stored/README.md). */
#include "app/storage/progress.h"
#include "app/storage/settings.h"
#include "csp/table.h"
#include "document/open_and_save.h"
#include "document/recovery.h"
#include "formats/open.h"
#include "support/files.h"
#include "support/run_program.h"
#include "support/testing.h"
#include "view/theme.h"

#include <stdio.h>
#include <string.h>

#define STORED SOURCE_DIR "/tests/released/stored"

static int open_lesson(void **fixture) {
    Diagnostic error;
    *fixture = lesson_open(STORED "/lesson.json", &error);
    if (!*fixture) {
        print_error("line %d: %s\n", error.line, error.message);
    }
    return *fixture ? 0 : -1;
}

static int free_lesson(void **fixture) {
    lesson_free(*fixture);
    return 0;
}

#define with_lesson(name) cmocka_unit_test_setup_teardown(name, open_lesson, free_lesson)

static void the_lesson_has_its_texts(void **fixture) {
    const Lesson *lesson = *fixture;
    assert_string_equal(lesson->title, "Two talks and a café");
    assert_string_equal(lesson->summary, "A small timetable.");
    assert_string_equal(lesson->introduction, "Ada speaks first.\nBo says \"later\".");
    assert_string_equal(lesson->teaching.takeaway, "Search finishes the job.");
}

static void the_lesson_has_its_variables(void **fixture) {
    static const char *const expected[] = {"A: 9; 10; 11; 12;", "B: 9; 10; 11; 12;",
                                           "Café: main hall; lab; -1;"};
    const Lesson *lesson = *fixture;
    const Variable *variables = lesson->problem.variables.items;
    assert_int_equal(lesson->problem.variables.count, COUNT_OF(expected));
    for (int x = 0; x < COUNT_OF(expected); x++) {
        const char *text = arena_printf(lesson->arena, "%s:", variables[x].name);
        for (int a = 0; a < variables[x].size; a++) {
            text = arena_printf(lesson->arena, "%s %s;", text, variables[x].values[a].text);
        }
        assert_string_equal(text, expected[x]);
    }
    assert_string_equal(variables[0].label, "Ada's talk");
    assert_true(variables[0].has_position && variables[0].x == -1.5 && variables[0].y == 2.25);
    assert_true(variables[2].values[2].is_number && variables[2].values[2].number == -1);
}

static void the_lesson_has_its_constraints(void **fixture) {
    const Lesson *lesson = *fixture;
    const Constraint *constraints = lesson->problem.constraints.items;
    assert_int_equal(lesson->problem.constraints.count, 5);
    assert_string_equal(constraints[0].text, "A < B");
    assert_int_equal(constraints[1].arity, 1);
    for (int a = 0; a < 4; a++) {
        assert_int_equal(constraint_allows(&constraints[1], &a), a != 3);
    }
    assert_string_equal(constraints[2].text, "|A − B| ≥ 2");
    assert_string_equal(constraints[2].label, "time to walk over");
    assert_string_equal(constraints[3].text, "A ≠ B");
    assert_memory_equal(constraints[4].scope, ((const int[]){1, 2}), 2 * sizeof(int));
    assert_true(constraints[4].table->allowed);
    assert_int_equal(constraints[4].table->row_count, 2);
    assert_memory_equal(constraints[4].table->rows, ((const int[]){2, 1, 3, 0}), 4 * sizeof(int));
    assert_false(lesson->merge);
    assert_int_equal(lesson->problem.edges.count, 4);
}

static void the_lesson_has_its_board(void **fixture) {
    static const TableCell cells[] = {
        {0, 0, NONE, "Talks"}, {0, 1, 0, NULL}, {0, 2, 1, NULL}, {1, 1, 2, NULL}};
    const Board *board = ((const Lesson *)*fixture)->board;
    assert_int_equal(board->kind, BOARD_TABLE);
    assert_false(board->opens);
    assert_int_equal(board->table.cells.count, COUNT_OF(cells));
    for (int i = 0; i < COUNT_OF(cells); i++) {
        assert_int_equal(board->table.cells.items[i].row, cells[i].row);
        assert_int_equal(board->table.cells.items[i].column, cells[i].column);
        assert_int_equal(board->table.cells.items[i].x, cells[i].x);
    }
    assert_string_equal(board->table.cells.items[0].text, cells[0].text);
    assert_memory_equal(board->table.rules, ((const bool[]){false, true, false}), 3 * sizeof(bool));
}

static void the_lesson_says_how_it_is_run(void **fixture) {
    const Teaching *teaching = &((const Lesson *)*fixture)->teaching;
    assert_ptr_equal(teaching->algorithm, &AC2001);
    assert_ptr_equal(teaching->options.search, &FORWARD_CHECKING);
    assert_int_equal(teaching->options.variable_order, VARIABLE_MRV);
    assert_int_equal(teaching->options.value_order, VALUE_LCV);
    assert_true(teaching->options.preprocess);
    assert_true(teaching->options.all_solutions);
    assert_true(teaching->hides_panels);

    const LaneSpec lanes[] = {{.search = &BACKTRACKING},
                              {.search = &FORWARD_CHECKING, .preprocess = true},
                              {.search = &MAC}};
    assert_int_equal(teaching->lineup.count, COUNT_OF(lanes));
    for (int i = 0; i < COUNT_OF(lanes); i++) {
        assert_ptr_equal(teaching->lineup.specs[i].search, lanes[i].search);
        assert_int_equal(teaching->lineup.specs[i].preprocess, lanes[i].preprocess);
    }
}

static void the_lesson_has_its_notes(void **fixture) {
    const Teaching *teaching = &((const Lesson *)*fixture)->teaching;
    assert_int_equal(teaching->notes.count, 2);
    const Note *remark = &teaching->notes.items[0];
    assert_true(remark->when.kind == CUE_REVISED && remark->when.x == 1 && remark->when.y == 0);
    assert_string_equal(remark->text, "B follows A.");
    assert_int_equal(remark->runs.algorithms, algorithm_bit(&AC3) | algorithm_bit(&AC4));
    assert_int_equal(remark->runs.searches.count, 1);
    assert_ptr_equal(remark->runs.searches.items[0].search, &MAC);
    assert_true(remark->runs.merge);
    assert_false(remark->runs.fifo_only);

    const Note *question = &teaching->notes.items[1];
    assert_true(question->when.kind == CUE_LEAVES && question->when.x == 0);
    assert_int_equal(question->when.a, 2);
    assert_string_equal(question->text, "Why?");
    assert_string_equal(question->answer, "B would be 13.");
}

static const Claim *claim_of(const Lesson *lesson, ClaimKind kind) {
    for (int i = 0; i < lesson->teaching.claims.count; i++) {
        if (lesson->teaching.claims.items[i].kind == kind) {
            return &lesson->teaching.claims.items[i];
        }
    }
    fail_msg("the lesson has no expectation of kind %d", kind);
    return lesson->teaching.claims.items;
}

static void the_lesson_has_its_expectations_and_they_hold(void **fixture) {
    static const struct {
        ClaimKind kind;
        int count;
    } counts[] = {{CLAIM_SOLUTION_COUNT, 3}, {CLAIM_NODES, 8},       {CLAIM_REPEATED_CHECKS, 3},
                  {CLAIM_CHECKS, 43},        {CLAIM_REVISIONS, 10},  {CLAIM_REMOVALS, 5},
                  {CLAIM_PEAK_MEMORY, 8},    {CLAIM_STRUCK_PAIRS, 1}};
    const Lesson *lesson = *fixture;
    for (int i = 0; i < COUNT_OF(counts); i++) {
        assert_int_equal(claim_of(lesson, counts[i].kind)->count, counts[i].count);
    }
    assert_int_equal(claim_of(lesson, CLAIM_CHECKS)->runs.algorithms, algorithm_bit(&AC3));
    assert_true(claim_of(lesson, CLAIM_STRUCK_PAIRS)->runs.merge);
    assert_int_equal(claim_of(lesson, CLAIM_STATUS)->status, ENDING_CONSISTENT);
    const Claim *domain = claim_of(lesson, CLAIM_DOMAIN);
    assert_true(domain->x == 0 && domain->values.count == 2);
    assert_memory_equal(domain->values.items, ((const int[]){0, 1}), 2 * sizeof(int));
    const Claim *rung = claim_of(lesson, CLAIM_RUNG);
    assert_true(rung->rung == RUNG_ARC && rung->holds);
    tool_output(lesson->arena, STORED, WORDS(ARCSTEP_BINARY, "check", "lesson.json"));
}

TEST(the_settings_open_whole) {
    Settings settings = settings_load(STORED "/settings.json");
    assert_int_equal(settings.preferences.theme, theme_find("dark"));
    assert_int_equal(settings.preferences.scale_percent, 130);
    assert_true(SPEEDS[settings.preferences.speed] == 10);
    assert_false(settings.preferences.show_code);
    assert_false(settings.preferences.show_memory);
    assert_true(settings.preferences.reduce_motion);
    assert_int_equal(settings.recent_count, 2);
    assert_string_equal(settings.recent[0], "/courses/week 2/été.json");
    assert_string_equal(settings.recent[1], "/courses/talks.xml");
    assert_int_equal(settings.exercise.level, 2);
    assert_int_equal(settings.exercise.seed, 4711);
    assert_non_null(settings.path); /* Changes can still be saved. */
    arena_destroy(settings.arena);
}

/* Opening these files can write beside them, so each is copied to a new folder first. */
static const char *copy_into(Arena *arena, const char *folder, const char *name) {
    return write_file(arena, folder, name, read_file(arena, path_in(arena, STORED, name)));
}

static void assert_achievement(const StudyRecord *study, const char *key, Achievement expected) {
    Achievement achievement = study_achievement(study, key);
    assert_int_equal(achievement.watched, expected.watched);
    assert_int_equal(achievement.asked, expected.asked);
    assert_int_equal(achievement.right, expected.right);
}

static void assert_skill(SkillTotal skill, SkillTotal expected) {
    assert_string_equal(skill.id, expected.id);
    assert_string_equal(skill.name, expected.name);
    assert_int_equal(skill.asked, expected.asked);
    assert_int_equal(skill.right, expected.right);
}

TEST(the_progress_opens_whole) {
    Arena *arena = arena_create();
    const char *folder = make_folder(arena);
    ProgressStore *progress = progress_open(copy_into(arena, folder, "progress.json"));
    const StudyRecord *study = progress_record(progress);
    assert_null(progress_notice(progress));
    assert_int_equal(study->lessons.count, 3);
    assert_achievement(study, "x-even", (Achievement){true, 0, 0});
    assert_achievement(study, "/courses/week 2/été.json", (Achievement){true, 9, 7});
    assert_achievement(study, "exercise-2-4711", (Achievement){false, 15, 11});
    assert_int_equal(study->skills.count, 2);
    assert_skill(study->skills.items[0], (SkillTotal){"revise", "Revising an arc", 40, 34});
    assert_skill(study->skills.items[1], (SkillTotal){"requeue", "Queueing arcs", 21, 14});
    progress_close(progress);
    remove_folder(folder);
    arena_destroy(arena);
}

TEST(the_recovery_copy_opens_whole) {
    Arena *arena = arena_create();
    const char *folder = make_folder(arena);
    const char *copy = copy_into(arena, folder, "1.recovery");
    const char *stored = read_file(arena, copy);
    Recovery *recovery = recovery_open(folder);
    Document *document = recovery_take(recovery);
    assert_non_null(document);
    assert_string_equal(document_path(document), "/courses/week\\2\nété/talks.json");
    assert_string_equal(document_text(document), strstr(stored, "\n\n") + 2);
    assert_true(document_is_modified(document));

    /* Most of the header has no accessor. A copy that is written again shows that all was read. */
    Diagnostic error;
    assert_int_equal(remove(copy), 0);
    assert_true(recovery_keep(recovery, document, &error));
    assert_string_equal(read_file(arena, copy), stored);

    /* The document still knows the text that was saved last. */
    document_set(document, (Field){FIELD_TITLE, 0}, "Two talks and a café");
    document_set(document, (Field){FIELD_FORMULA, 0}, "A < B");
    assert_string_equal(document_text(document), read_file(arena, STORED "/lesson.json"));
    assert_false(document_is_modified(document));

    document_free(document);
    recovery_close(recovery);
    remove_folder(folder);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        with_lesson(the_lesson_has_its_texts),
        with_lesson(the_lesson_has_its_variables),
        with_lesson(the_lesson_has_its_constraints),
        with_lesson(the_lesson_has_its_board),
        with_lesson(the_lesson_says_how_it_is_run),
        with_lesson(the_lesson_has_its_notes),
        with_lesson(the_lesson_has_its_expectations_and_they_hold),
        cmocka_unit_test(the_settings_open_whole),
        cmocka_unit_test(the_progress_opens_whole),
        cmocka_unit_test(the_recovery_copy_opens_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
