/* Works out what the consistency ladder highlights on the graph. */
#include "view/panels/ladder.h"

int ladder_shown_rung(const Ui *ui, const Ladder *ladder) {
    bool pointing = ui->view->hover.command == COMMAND_RUNG;
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        if (ladder->rungs[kind].ruling == RULING_NO &&
            (!pointing || ui->view->hover.argument == kind)) {
            return kind;
        }
    }
    return NONE;
}

/* Whether the constraint is on the rung's variable, and otherwise only on assigned ones. */
static bool stands_in_the_way(const Constraint *constraint, const Rung *rung,
                              const bool *assigned) {
    bool on_variable = false;
    for (int i = 0; i < constraint->arity; i++) {
        if (constraint->scope[i] == rung->variable) {
            on_variable = true;
        } else if (!assigned[constraint->scope[i]]) {
            return false;
        }
    }
    return on_variable;
}

static void highlight_constraints(const Ui *ui, Highlights *highlights, const Rung *rung,
                                  RungKind kind) {
    if (rung->constraint != NONE) {
        highlights->constraints[rung->constraint] = EMPHASIS_SUBJECT;
        return;
    }
    bool *assigned = ARENA_NEW(ui->arena, bool, ui->problem->variables.count);
    for (int i = 0; i < rung->assignment.count; i++) {
        assigned[value_variable(ui->problem, rung->assignment.items[i])] = true;
    }
    for (int c = 0; c < ui->problem->constraints.count; c++) {
        const Constraint *constraint = &ui->problem->constraints.items[c];
        bool counts = (kind != RUNG_ARC || constraint->arity == 2) &&
                      (kind != RUNG_PATH || constraint->arity <= 2);
        if (counts && stands_in_the_way(constraint, rung, assigned)) {
            highlights->constraints[c] = EMPHASIS_SUBJECT;
        }
    }
}

/* An arc is highlighted with its constraints. */
static void highlight_arcs(const Problem *problem, Highlights *highlights) {
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        IntArray constraints = arc_constraints(problem, arc);
        for (int i = 0; i < constraints.count; i++) {
            if (highlights->constraints[constraints.items[i]] != EMPHASIS_NONE) {
                highlights->arcs[arc] = EMPHASIS_SUBJECT;
            }
        }
    }
}

static void highlight_values(Highlights *highlights, const IntArray *values, Emphasis emphasis) {
    for (int i = 0; i < values->count; i++) {
        highlights->values[values->items[i]] = emphasis;
    }
}

/* The variable that the counter-example cannot reach, or those of its wide constraint. */
static Emphasis *consulted_by(const Ui *ui, const Rung *rung) {
    Emphasis *consulted = ARENA_NEW(ui->arena, Emphasis, ui->problem->variables.count);
    if (rung->variable != NONE) {
        consulted[rung->variable] = EMPHASIS_SUBJECT;
    } else {
        const Constraint *constraint =
            &ui->view->lesson->problem.constraints.items[rung->constraint];
        for (int i = 0; i < constraint->arity; i++) {
            consulted[constraint->scope[i]] = EMPHASIS_SUBJECT;
        }
    }
    return consulted;
}

Highlights ladder_highlights(const Ui *ui, const Ladder *ladder) {
    Highlights highlights = highlights_create(ui);
    highlight_values(&highlights, &ladder->in_no_solution, EMPHASIS_CAUSE);
    int kind = ladder_shown_rung(ui, ladder);
    if (kind != NONE) {
        highlight_values(&highlights, &ladder->rungs[kind].assignment, EMPHASIS_SUBJECT);
        highlights.consulted = consulted_by(ui, &ladder->rungs[kind]);
    }
    /* An encoding keeps the numbers of the values, but not of the constraints. */
    if (kind != NONE && ui->problem->hidden_count == 0) {
        highlight_constraints(ui, &highlights, &ladder->rungs[kind], (RungKind)kind);
        highlight_arcs(ui->problem, &highlights);
    }
    return highlights;
}
