/* The input is a lesson file, however damaged, that the editor opens. Every field is read, a few
 * edits are made, and undoing them must bring back the text. */
#include "fuzz/target.h"

#include "base/random.h"
#include "base/text_encoding.h"
#include "document/table_tuples.h"

#include <assert.h>
#include <string.h>

enum { EDITS = 4, ITEMS_READ = 4 };

static const char *const TYPED[] = {"", "A", "B", "Z z", "1..3", "A, B", "A < B", "\"\\\n", "'"};

static void check_document(const Document *document, Arena *arena) {
    DocumentFault fault;
    Lesson *lesson = document_check(document, &fault, arena);
    if (!lesson) {
        check_refusal(&fault.diagnostic);
        assert(fault.start >= 0 && fault.start <= fault.end);
        assert(fault.end <= (int)strlen(document_get(document, fault.field, arena)));
    }
    lesson_free(lesson);
}

static int count_of(const Document *document, FieldKind kind) {
    if (kind == FIELD_PUZZLE) {
        return document_has_puzzle(document);
    }
    return kind < FIELD_NAME ? 1 : document_count(document, field_list(kind));
}

static bool is_offered(const Document *document, Field field) {
    return (field.kind != FIELD_FORMULA && field.kind != FIELD_SCOPE) ||
           (field.kind == FIELD_FORMULA) == (document_form(document, field.item) == FORM_FORMULA);
}

static void read_fields(const Document *document, Arena *arena) {
    for (FieldKind kind = FIELD_TITLE; kind < FIELD_KIND_COUNT; kind++) {
        for (int item = 0; item < min_int(count_of(document, kind), ITEMS_READ); item++) {
            assert(document_get(document, (Field){kind, item}, arena));
        }
    }
}

static void add_item(Document *document, ListKind list, Random *random) {
    if (list == LIST_NOTES) {
        document_add_note(document);
    } else if (list == LIST_CONSTRAINTS) {
        document_add_constraint(document, (ConstraintForm)random_below(random, FORM_TABLE + 1));
    } else if (!document_has_puzzle(document)) {
        document_add_variable(document);
    }
}

static void use_mouse(Document *document, Field field, Arena *arena) {
    Ticks ticks;
    if (field_list(field.kind) == LIST_VARIABLES) {
        document_set_position(document, field.item, 1.5, -2);
    } else if (field_list(field.kind) == LIST_CONSTRAINTS &&
               document_ticks(document, field.item, &ticks, arena)) {
        document_tick(document, field.item, ARENA_NEW(arena, int, ticks.arity), field.item == 0);
    }
}

static void edit(Document *document, Random *random, Arena *arena) {
    FieldKind kind = (FieldKind)(FIELD_TITLE + random_below(random, FIELD_KIND_COUNT - 1));
    int count = count_of(document, kind);
    int action = kind < FIELD_NAME ? NONE : random_below(random, 7);
    if (count == 0 || action == 0) {
        add_item(document, field_list(kind), random);
        return;
    }
    Field field = {kind, random_below(random, count)};
    if (action == 1) {
        document_delete(document, field_list(kind), field.item);
    } else if (action == 2) {
        document_move(document, field_list(kind), field.item, random_below(random, count));
    } else if (action == 3) {
        use_mouse(document, field, arena);
    } else if (is_offered(document, field)) {
        document_set(document, field, TYPED[random_below(random, COUNT_OF(TYPED))]);
    }
}

static void try_editing(Document *document, Random random, Arena *arena) {
    const char *before = arena_strdup(arena, document_text(document));
    read_fields(document, arena);
    check_document(document, arena);
    for (int i = 0; i < EDITS; i++) {
        edit(document, &random, arena);
    }
    check_document(document, arena);
    while (document_can_undo(document)) {
        document_undo(document);
    }
    assert(strcmp(document_text(document), before) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_create();
    Diagnostic error;
    Source source = {.name = "input", .error = &error};
    Document *document = decode_text(&source, arena, (const char *)data, size)
                             ? document_from_text("input", source.text, &error)
                             : NULL;
    if (document) {
        try_editing(document, (Random){size}, arena);
    } else {
        check_refusal(&error);
    }
    document_free(document);
    arena_destroy(arena);
    return 0;
}
