#include "view/modes/edit/form.h"

#include <strings.h>

enum { MAX_COLUMNS = 3 };

static const FieldKind WORDS[] = {FIELD_TITLE, FIELD_SUMMARY, FIELD_INTRODUCTION, FIELD_TAKEAWAY};

Sheet sheet_of(Part part) {
    static const Sheet sheets[] = {SHEET_PROBLEM, SHEET_PROBLEM, SHEET_WORDS, SHEET_NOTES};
    return sheets[part];
}

Sheet form_sheet(const EditorForm *form) {
    return form->ticks ? SHEET_CELLS : sheet_of(form->focus.part);
}

bool form_lists(const EditorForm *form, Part part) {
    return part != PART_WORDS && !(part == PART_VARIABLES && document_has_puzzle(form->document));
}

ListKind list_of(Part part) {
    if (part == PART_NOTES) {
        return LIST_NOTES;
    }
    return part == PART_VARIABLES ? LIST_VARIABLES : LIST_CONSTRAINTS;
}

int form_items(const EditorForm *form, Part part) {
    return form_lists(form, part) ? document_count(form->document, list_of(part)) : 0;
}

int form_rows(const EditorForm *form, Part part) {
    if (part == PART_WORDS) {
        return COUNT_OF(WORDS);
    }
    return part == PART_VARIABLES ? max_int(1, form_items(form, part)) : form_items(form, part) + 1;
}

bool form_is_spare(const EditorForm *form, Spot spot) {
    return form_lists(form, spot.part) && spot.row >= form_items(form, spot.part);
}

int form_columns(const EditorForm *form, Part part, int row) {
    if (!form_lists(form, part)) {
        return 1;
    }
    bool has_label = form->show_labels && row < form_items(form, part);
    return part == PART_NOTES ? 3 : (part == PART_VARIABLES) + 1 + has_label;
}

ConstraintForm form_of_row(const EditorForm *form, int row) {
    return row < form_items(form, PART_CONSTRAINTS) ? document_form(form->document, row)
                                                    : FORM_FORMULA;
}

/* A note's one box for words holds its question if it has one, and else its remark. */
static FieldKind wording_of(const EditorForm *form, int note) {
    Arena *scratch = arena_create();
    bool asks = note < form_items(form, PART_NOTES) &&
                (*document_get(form->document, (Field){FIELD_QUESTION, note}, scratch) ||
                 *document_get(form->document, (Field){FIELD_ANSWER, note}, scratch));
    arena_destroy(scratch);
    return asks ? FIELD_QUESTION : FIELD_TEXT;
}

Field form_field(const EditorForm *form, Spot spot) {
    static const FieldKind columns[PART_COUNT][MAX_COLUMNS] = {
        [PART_VARIABLES] = {FIELD_NAME, FIELD_DOMAIN, FIELD_VARIABLE_LABEL},
        [PART_CONSTRAINTS] = {FIELD_FORMULA, FIELD_CONSTRAINT_LABEL},
        [PART_NOTES] = {FIELD_WHEN, FIELD_TEXT, FIELD_ANSWER}};
    if (!form_lists(form, spot.part)) {
        return (Field){spot.part == PART_WORDS ? WORDS[spot.row] : FIELD_PUZZLE, 0};
    }
    FieldKind kind = columns[spot.part][spot.column];
    if (kind == FIELD_FORMULA && form_of_row(form, spot.row) != FORM_FORMULA) {
        kind = FIELD_SCOPE;
    }
    return (Field){kind == FIELD_TEXT ? wording_of(form, spot.row) : kind, spot.row};
}

const char *form_text(const EditorForm *form, Spot spot, Arena *arena) {
    return form_is_spare(form, spot) ? ""
                                     : document_get(form->document, form_field(form, spot), arena);
}

FieldStyle style_of(FieldKind kind) {
    static const FieldStyle styles[FIELD_KIND_COUNT] = {
        [FIELD_TITLE] = STYLE_LINE,          [FIELD_SUMMARY] = STYLE_LINE,
        [FIELD_VARIABLE_LABEL] = STYLE_LINE, [FIELD_CONSTRAINT_LABEL] = STYLE_LINE,
        [FIELD_INTRODUCTION] = STYLE_PROSE,  [FIELD_TAKEAWAY] = STYLE_PROSE,
        [FIELD_TEXT] = STYLE_PROSE,          [FIELD_QUESTION] = STYLE_PROSE,
        [FIELD_ANSWER] = STYLE_PROSE,        [FIELD_PUZZLE] = STYLE_GRID};
    return styles[kind];
}

bool form_find(const EditorForm *form, Field field, Spot *spot) {
    static const Spot homes[FIELD_KIND_COUNT] = {
        [FIELD_TITLE] = {PART_WORDS, 0, 0},
        [FIELD_SUMMARY] = {PART_WORDS, 1, 0},
        [FIELD_INTRODUCTION] = {PART_WORDS, 2, 0},
        [FIELD_TAKEAWAY] = {PART_WORDS, 3, 0},
        [FIELD_PUZZLE] = {PART_VARIABLES, 0, 0},
        [FIELD_NAME] = {PART_VARIABLES, 0, 0},
        [FIELD_DOMAIN] = {PART_VARIABLES, 0, 1},
        [FIELD_VARIABLE_LABEL] = {PART_VARIABLES, 0, 2},
        [FIELD_FORMULA] = {PART_CONSTRAINTS, 0, 0},
        [FIELD_SCOPE] = {PART_CONSTRAINTS, 0, 0},
        [FIELD_CONSTRAINT_LABEL] = {PART_CONSTRAINTS, 0, 1},
        [FIELD_WHEN] = {PART_NOTES, 0, 0},
        [FIELD_TEXT] = {PART_NOTES, 0, 1},
        [FIELD_QUESTION] = {PART_NOTES, 0, 1},
        [FIELD_ANSWER] = {PART_NOTES, 0, 2}};
    if (field.kind == FIELD_NONE) {
        return false;
    }
    *spot = homes[field.kind];
    spot->row += field.item;
    *spot = form_clamp(form, *spot);
    return true;
}

bool fault_is_removable(const DocumentFault *fault) {
    static const char *const listed[] = {"variables", "constraints", "notes"};
    bool removable = fault->field.kind == FIELD_NONE && fault->key;
    for (int i = 0; i < COUNT_OF(listed) && removable; i++) {
        removable = strcasecmp(fault->key, listed[i]) != 0;
    }
    return removable;
}

Spot form_clamp(const EditorForm *form, Spot spot) {
    spot.row = clamp_int(spot.row, 0, form_rows(form, spot.part) - 1);
    spot.column = clamp_int(spot.column, 0, form_columns(form, spot.part, spot.row) - 1);
    return spot;
}

Spot form_neighbour(const EditorForm *form, Spot spot, int direction) {
    int entry = direction > 0 ? 0 : INT32_MAX;
    spot.column += direction;
    if (spot.column < 0 || spot.column >= form_columns(form, spot.part, spot.row)) {
        spot = (Spot){spot.part, spot.row + direction, entry};
    }
    if (spot.row < 0 || spot.row >= form_rows(form, spot.part)) {
        spot = (Spot){(Part)(((int)spot.part + direction + PART_COUNT) % PART_COUNT), entry, entry};
    }
    return form_clamp(form, spot);
}

int spot_number(Spot spot) {
    return (spot.row * MAX_COLUMNS + spot.column) * PART_COUNT + (int)spot.part;
}

Spot spot_numbered(int number) {
    int place = number / PART_COUNT;
    return (Spot){(Part)(number % PART_COUNT), place / MAX_COLUMNS, place % MAX_COLUMNS};
}

int ticks_rows(const Ticks *ticks) {
    int64_t rows = 1;
    for (int i = 0; i < ticks->arity - 1; i++) {
        rows *= ticks->variables[i].size;
        rows = rows > INT32_MAX / 2 ? INT32_MAX / 2 : rows; /* More than anyone will scroll to. */
    }
    return (int)rows;
}

int ticks_columns(const Ticks *ticks) {
    return ticks->variables[ticks->arity - 1].size;
}

void ticks_tuple(const Ticks *ticks, int row, int column, int tuple[MAX_ARITY]) {
    tuple[ticks->arity - 1] = column;
    for (int i = ticks->arity - 2; i >= 0; i--) {
        tuple[i] = row % ticks->variables[i].size;
        row /= ticks->variables[i].size;
    }
}
