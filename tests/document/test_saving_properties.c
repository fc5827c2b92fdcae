/* Seeded problems and seeded edits, held to the event log that they give. */
#include "base/random.h"
#include "base/string_builder.h"
#include "csp/table.h"
#include "document/open_and_save.h"
#include "document/starter_lessons.h"
#include "document/table_tuples.h"
#include "events/log.h"
#include "formats/open.h"
#include "support/sample_problems.h"
#include "support/temp_folder.h"

#include <string.h>

/* Frees the lesson. With none, the log is empty. */
static Log log_of(Lesson *lesson, Arena *arena) {
    Log log = {.arena = arena, .limit = 5000};
    if (lesson) {
        algorithm_run(&AC3, &lesson->problem, (RunOptions){.search = &MAC}, log_sink(&log),
                      lesson->arena);
    }
    lesson_free(lesson);
    return log;
}

static void assert_same_log(Log a, Log b) {
    assert_int_equal(a.count, b.count);
    for (int i = 0; i < a.count; i++) {
        Event events[] = {log_at(&a, i), log_at(&b, i)};
        assert_memory_equal(&events[0], &events[1], sizeof(Event));
    }
}

static Log log_after_saving(const TempFolder *temp, Document *document, Arena *arena) {
    Diagnostic error;
    const char *path = temp_path(temp, "saved é.json");
    assert_int_equal(document_save(document, path, true, &error), SAVE_DONE);
    Document *again = document_open(path, &error);
    assert_string_equal(document_text(again), document_text(document));
    document_free(again);
    return log_of(lesson_open(path, &error), arena);
}

static void enter_variable(Document *document, const Variable *variable, Arena *arena) {
    Builder domain = {.arena = arena};
    for (int a = 0; a < variable->size; a++) {
        builder_printf(&domain, "%s,", variable->values[a].text);
    }
    int x = document_add_variable(document);
    document_set(document, (Field){FIELD_NAME, x}, variable->name);
    document_set(document, (Field){FIELD_DOMAIN, x}, builder_text(&domain));
}

static void enter_table(Document *document, const Problem *problem, const Constraint *constraint,
                        Arena *arena) {
    const Table *table = constraint->table;
    Builder scope = {.arena = arena};
    for (int i = 0; i < constraint->arity; i++) {
        builder_printf(&scope, "%s, ", variable_name(problem, constraint->scope[i]));
    }
    int c = document_add_constraint(document, FORM_TABLE);
    document_set(document, (Field){FIELD_SCOPE, c}, builder_text(&scope));
    document_tick_all(document, c, !table->allowed);
    for (int i = 0; i < table->row_count; i++) {
        document_tick(document, c, table->rows + (ptrdiff_t)i * table->arity, table->allowed);
    }
}

FOLDER_TEST(a_problem_entered_saved_and_loaded_runs_the_same) {
    for (int seed = 0; seed < 200; seed++) {
        Arena *arena = arena_create();
        Lesson *lesson = seed % 2 ? sample_random(seed) : sample_random_wide(seed);
        const Problem *problem = &lesson->problem;
        lesson_set_merge(lesson, true);
        Document *document = document_of(
            temp->arena, "{\n  `format`: 1,\n  `variables`: {},\n  `constraints`: []\n}\n");
        for (int x = 0; x < problem->variables.count; x++) {
            enter_variable(document, &problem->variables.items[x], arena);
        }
        for (int c = 0; c < problem->constraints.count; c++) {
            const Constraint *constraint = &problem->constraints.items[c];
            if (constraint->table) {
                enter_table(document, problem, constraint, arena);
            } else {
                Field formula = {FIELD_FORMULA, document_add_constraint(document, FORM_FORMULA)};
                document_set(document, formula, constraint->text);
            }
        }
        assert_same_log(log_after_saving(temp, document, arena), log_of(lesson, arena));
        document_free(document);
        arena_destroy(arena);
    }
}

static void type_at_random(Document *document, Random *random, int item, Arena *arena) {
    static const char *const texts[] = {
        "",
        "A",
        "B",
        "x1",
        "1..4",
        "2, 3",
        "red, green",
        "A < B",
        "B, A",
        "start",
        "2 leaves A",
        "\"\\ */ // #",
        "[\"a\", /* c */ \"b\"] // d",
        "Ω\n\t\x01\xFF",
        "`",
        "A text that is so long that the line which holds it will have to be broken somewhere."};
    Field field = {(FieldKind)random_below(random, FIELD_KIND_COUNT), item};
    for (int i = random_below(random, 3); i >= 0; i--) {
        document_set(document, field, texts[random_below(random, COUNT_OF(texts))]);
    }
    DocumentFault fault;
    lesson_free(document_check(document, &fault, arena));
    assert_in_range(fault.start, 0, fault.end);
    assert_in_range(fault.end, 0, strlen(document_get(document, fault.field, arena)));
}

static void edit_at_random(Document *document, Random *random, Arena *arena) {
    ListKind list = (ListKind)random_below(random, 3);
    int count = document_count(document, list);
    int item = random_below(random, count + 1);
    int tuple[MAX_ARITY] = {random_below(random, 3), random_below(random, 3)};
    switch (random_below(random, 12)) {
    case 0:
        count = document_count(document, LIST_VARIABLES);
        assert_int_equal(document_add_variable(document), count);
        break;
    case 1:
        document_add_constraint(document, (ConstraintForm)list);
        break;
    case 2:
        document_add_note(document);
        break;
    case 3:
        document_delete(document, list, item);
        assert_int_equal(document_count(document, list), count - (item < count));
        break;
    case 4:
        document_move(document, list, item, count / 2);
        assert_int_equal(document_count(document, list), count);
        break;
    case 5:
        document_set_position(document, item, random_fraction(random), count);
        break;
    case 6:
        document_tick(document, item, tuple, random_below(random, 2));
        break;
    default:
        type_at_random(document, random, item, arena);
    }
    document_end_typing(document);
}

/* After every bracket and comma outside a string, a comment of one kind or another. */
static Document *with_comments(Document *document, Random *random, Arena *arena) {
    static const char *const comments[] = {"", "", "", " /* c */", " // c\n", "\n# c\n"};
    Builder text = {.arena = arena};
    bool in_string = false;
    for (const char *at = document_text(document); *at; at++) {
        builder_add_bytes(&text, at, *at == '\\' ? 2 : 1);
        in_string = in_string != (*at == '"');
        if (!in_string && strchr("[]{},\"", *at)) {
            builder_add(&text, comments[random_below(random, COUNT_OF(comments))]);
        }
        at += *at == '\\';
    }
    document_free(document);
    Diagnostic error;
    return document_from_text("t.json", builder_text(&text), &error);
}

static void walk(const TempFolder *temp, Document *document, Random *random, Arena *arena) {
    TextArray history = {0};
    ARRAY_PUSH(arena, &history, arena_strdup(arena, document_text(document)));
    for (int step = 0; step < 30; step++) {
        if (random_below(random, 4) == 0 && history.count > 1) {
            document_undo(document);
            document_redo(document);
            assert_string_equal(document_text(document), history.items[--history.count]);
            document_undo(document);
            assert_string_equal(document_text(document), history.items[history.count - 1]);
            continue;
        }
        edit_at_random(document, random, arena);
        if (strcmp(document_text(document), history.items[history.count - 1]) != 0) {
            ARRAY_PUSH(arena, &history, arena_strdup(arena, document_text(document)));
        }
        DocumentFault fault;
        Log log = log_of(document_check(document, &fault, arena), arena);
        if (log.count > 0 || step == 29) {
            assert_same_log(log_after_saving(temp, document, arena), log);
        }
    }
    while (document_can_undo(document)) {
        document_undo(document);
    }
    assert_string_equal(document_text(document), history.items[0]);
}

FOLDER_TEST(any_edits_can_be_saved_and_undone) {
    TextArray files = all_lesson_files(temp->arena);
    for (int seed = 0; seed < 200; seed++) {
        Arena *arena = arena_create();
        Random random = {(uint64_t)seed};
        Diagnostic error;
        Document *document = seed % 5 == 0
                                 ? document_start((StarterKind)(seed / 5 % STARTER_COUNT), 4, 1)
                                 : document_open(files.items[seed % files.count], &error);
        if (seed % 2 == 0 && !strstr(document_text(document), "//")) {
            document = with_comments(document, &random, arena);
        }
        walk(temp, document, &random, arena);
        document_free(document);
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_temp_folder(a_problem_entered_saved_and_loaded_runs_the_same),
        in_temp_folder(any_edits_can_be_saved_and_undone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
