/* A click on the graph goes to the row that states what was clicked. */
#include "app/session.h"

#include "csp/formula/formula.h"

#include <string.h>

/* Finding a row may mean reading every formula again, which for more would take too long. */
enum { MAX_ROWS_READ = 2000 };

/* A chain or an all-different is one row, but several constraints. */
static int constraints_in_row(const EditorForm *form, int row, FormulaReader *reader) {
    const char *text = form_text(form, (Spot){PART_CONSTRAINTS, row, 0}, reader->scratch);
    if (form_of_row(form, row) == FORM_ALLDIFFERENT) {
        int commas = 0;
        for (const char *at = strchr(text, ','); at; at = strchr(at + 1, ',')) {
            commas++;
        }
        return commas * (commas + 1) / 2;
    }
    int before = reader->problem->constraints.count;
    return form_of_row(form, row) == FORM_FORMULA && formula_add(reader, text)
               ? reader->problem->constraints.count - before
               : 1;
}

/* Counted from the end, since a puzzle's own constraints come first and have no row. */
static int row_of_constraint(const EditorForm *form, const Problem *problem, int constraint) {
    int row = form_items(form, PART_CONSTRAINTS);
    if (row == problem->constraints.count) {
        return constraint;
    }
    if (row > MAX_ROWS_READ) {
        return NONE;
    }
    Arena *scratch = arena_create();
    Problem copy = {.variables = problem->variables};
    FormulaReader reader = formula_reader(&copy, scratch, scratch);
    int first = problem->constraints.count;
    while (first > constraint && row > 0) {
        first -= constraints_in_row(form, --row, &reader);
    }
    arena_destroy(scratch);
    return first > constraint ? NONE : row;
}

void focus_on_part(App *app, Action part) {
    const Problem *problem = &app->lesson->problem;
    if (part.command == COMMAND_CONSTRAINT) {
        store_box(app);
        int row = row_of_constraint(&app->editor.form, problem, part.argument);
        if (row != NONE) {
            focus_on(app, (Spot){PART_CONSTRAINTS, row, 0}, ARRIVE_AT_END);
        }
    } else if (part.command == COMMAND_VALUE) {
        focus_on(app, (Spot){PART_VARIABLES, value_variable(problem, part.argument), 1},
                 ARRIVE_SELECTING);
    } else {
        focus_on(app, (Spot){PART_VARIABLES, part.argument, 0}, ARRIVE_SELECTING);
    }
}
