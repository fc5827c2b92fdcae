/* Renaming and deleting variables. */
#include "document/open_and_save.h"
#include "support/lesson_strings.h"
#include "support/temp_folder.h"

#include <string.h>

static void name(Document *document, int x, const char *text) {
    document_set(document, (Field){FIELD_NAME, x}, text);
    document_end_typing(document);
}

static Lesson *checked(const Document *document, Arena *arena) {
    DocumentFault fault;
    Lesson *lesson = document_check(document, &fault, arena);
    if (!lesson) {
        fail_msg("%s\n%s", diagnostic_text(&fault.diagnostic, arena), document_text(document));
    }
    return lesson;
}

FOLDER_TEST(formulas_keep_their_meaning) {
    static const char *const cases[][3] = {
        {"X<Y and |X - Y|≠2X", "Été", "Été<Y and |Été - Y|≠2Été"},
        {"X = 1 OR Y = 1", "OR", "OR = 1 OR Y = 1"},
        {"X < Y", "Y+1", "`Y+1` < Y"},
        {"X < Y", "7", "`7` < Y"},
        {"C = red -> X = 1", "red", "C = 'red' -> red = 1"},
        {"letter(C, X) = 'X'", "Z", "letter(C, Z) = 'X'"},
        {"X < < `X` + XX", "Z", "Z < < Z + XX"},
        {"X < Y < X + 2", "New South Wales", "New South Wales < Y < New South Wales + 2"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Document *document = document_of(
            temp->arena,
            "{`variables`: {`X`: `1..3`, `Y`: `1..3`, `C`: [`red`]}, `constraints`: [``]}");
        document_set(document, (Field){FIELD_FORMULA, 0}, cases[i][0]);
        name(document, 0, cases[i][1]);
        assert_string_equal(document_get(document, (Field){FIELD_FORMULA, 0}, temp->arena),
                            cases[i][2]);
        document_free(document);
    }
}

FOLDER_TEST(references_wait_while_a_name_is_blank_or_taken) {
    Document *document = document_of(
        temp->arena, "{`variables`: {`*/`: `1..3`, `Y`: `1..4`}, `constraints`: [`~*/~ < Y`]}");
    name(document, 0, "");
    name(document, 0, "`");
    document_move(document, LIST_VARIABLES, 0, 1);
    name(document, 1, "Y");
    assert_holds(document_text(document), "\"`*/` < Y\"");
    name(document, 0, "X");
    assert_string_equal(document_text(document),
                        with_quotes(temp->arena, "{`variables`: {`X`: `1..4`, `Y`: `1..3`}, "
                                                 "`constraints`: [`Y < X`]}"));
    name(document, 0, "Y");
    name(document, 1, "X");
    assert_holds(document_text(document), "{\"Y\": \"1..4\", \"X\": \"1..3\"}");
    assert_holds(document_text(document), "\"X < Y\"");
    document_free(document);
}

static void assert_same_but_for_names(const Lesson *a, const Lesson *b) {
    assert_int_equal(a->problem.constraints.count, b->problem.constraints.count);
    for (int c = 0; c < a->problem.constraints.count; c++) {
        const Constraint *first = &a->problem.constraints.items[c];
        assert_int_equal(first->arity, b->problem.constraints.items[c].arity);
        assert_memory_equal(first->scope, b->problem.constraints.items[c].scope,
                            (size_t)first->arity * sizeof(int));
    }
    for (int i = 0; i < a->teaching.notes.count; i++) {
        assert_memory_equal(&a->teaching.notes.items[i].when, &b->teaching.notes.items[i].when,
                            sizeof(Cue));
    }
    for (int i = 0; i < a->teaching.claims.count; i++) {
        assert_int_equal(a->teaching.claims.items[i].x, b->teaching.claims.items[i].x);
    }
}

FOLDER_TEST(any_lesson_survives_awkward_names) {
    static const char *const names[] = {"tea leaves", "1",    "a+b",  "not",   "min",
                                        "变量",       "it's", "A->B", "x = 1", "red",
                                        "say \"hi\"", "a`b",  "a, b", "and"};
    TextArray files = all_lesson_files(temp->arena);
    for (int i = 0; i < files.count; i++) {
        Diagnostic error;
        Document *document = document_open(files.items[i], &error);
        Lesson *before = checked(document, temp->arena);
        for (int x = 0; x < min_int(document_count(document, LIST_VARIABLES), COUNT_OF(names));
             x++) {
            name(document, x, names[(i + x) % COUNT_OF(names)]);
            Lesson *after = checked(document, temp->arena);
            assert_string_equal(variable_name(&after->problem, x),
                                names[(i + x) % COUNT_OF(names)]);
            assert_same_but_for_names(before, after);
            lesson_free(after);
        }
        lesson_free(before);
        document_free(document);
    }
}

FOLDER_TEST(a_variable_takes_what_needs_it) {
    Document *document = document_of(
        temp->arena, "{\n`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`},\n`constraints`: [`A "
                     "< B`, `A < C`, "
                     "{`alldifferent`: [`A`, `B`, `C`]}, {`scope`: [`C`, `B`], `allowed`: []}],\n"
                     "`notes`: [{`when`: `A->B is revised`, `text`: `t`}, {`when`: `3 leaves A`, "
                     "`text`: `B`}],\n"
                     "`board`: {`kind`: `queens`, `rows`: [`A`, `B`, `C`]},\n"
                     "`expect`: {`domains`: {`B`: 1, `C`: 1}}}");
    DeletedItems lost = document_delete(document, LIST_VARIABLES, 1);
    assert_true(lost.constraints == 2 && lost.notes == 1 && !lost.board);
    assert_string_equal(
        document_text(document),
        with_quotes(
            temp->arena,
            "{\n`variables`: {`A`: `1..3`, `C`: `1..3`},\n`constraints`: [`A < C`, "
            "{`alldifferent`: [`A`, `C`]}],\n`notes`: [{`when`: `3 leaves A`, `text`: `B`}],\n"
            "`board`: {`kind`: `queens`, `rows`: [`A`, `C`]},\n"
            "`expect`: {`domains`: {`C`: 1}}}"));
    document_undo(document);
    assert_false(document_is_modified(document));
    document_free(document);
}

FOLDER_TEST(a_table_keeps_its_columns_and_a_grid_goes) {
    Document *table =
        document_of(temp->arena, "{`variables`: {`A`: `1..2`, `B`: `1..2`}, `board`: "
                                 "{`kind`: `table`, `cells`: [[`A`, `B`], `-`, [`A`]]}}");
    assert_false(document_delete(table, LIST_VARIABLES, 0).board);
    assert_holds(document_text(table), with_quotes(temp->arena, "[[``, `B`], `-`, [``]]"));
    document_free(table);
    Document *grid =
        document_of(temp->arena, "{`variables`: {`A`: [1], `B`: [2], `C`: [2], `D`: [1]}, "
                                 "`board`: {`kind`: `sudoku`, `cells`: [[`A`, `B`], [`C`, `D`]]}}");
    assert_true(document_delete(grid, LIST_VARIABLES, 0).board);
    assert_null(strstr(document_text(grid), "board"));
    document_free(grid);
}

FOLDER_TEST(any_lesson_is_valid_without_any_one_variable) {
    TextArray files = all_lesson_files(temp->arena);
    for (int i = 0; i < files.count; i++) {
        Diagnostic error;
        Document *document = document_open(files.items[i], &error);
        int count = document_count(document, LIST_VARIABLES);
        for (int x = 0; x < count && count > 1; x++) {
            document_delete(document, LIST_VARIABLES, x);
            Lesson *lesson = checked(document, temp->arena);
            assert_int_equal(lesson->problem.variables.count, count - 1);
            lesson_free(lesson);
            document_undo(document);
        }
        document_free(document);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_temp_folder(formulas_keep_their_meaning),
        in_temp_folder(references_wait_while_a_name_is_blank_or_taken),
        in_temp_folder(any_lesson_survives_awkward_names),
        in_temp_folder(a_variable_takes_what_needs_it),
        in_temp_folder(a_table_keeps_its_columns_and_a_grid_goes),
        in_temp_folder(any_lesson_is_valid_without_any_one_variable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
