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

static void highlight_constraints(const Ui *ui, Lighting *lighting, const Rung *rung,
                                  RungKind kind) {
    if (rung->constraint != NONE) {
        lighting->constraints[rung->constraint] = LIGHT_SUBJECT;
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
            lighting->constraints[c] = LIGHT_SUBJECT;
        }
    }
}

/* An arc is highlighted with its constraints. */
static void highlight_arcs(const Problem *problem, Lighting *lighting) {
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        IntArray constraints = arc_constraints(problem, arc);
        for (int i = 0; i < constraints.count; i++) {
            if (lighting->constraints[constraints.items[i]] != LIGHT_OFF) {
                lighting->arcs[arc] = LIGHT_SUBJECT;
            }
        }
    }
}

static void highlight_values(Lighting *lighting, const IntArray *values, Light emphasis) {
    for (int i = 0; i < values->count; i++) {
        lighting->values[values->items[i]] = emphasis;
    }
}

/* The variable that the counter-example cannot reach, or those of its wide constraint. */
static Light *consulted_by(const Ui *ui, const Rung *rung) {
    Light *consulted = ARENA_NEW(ui->arena, Light, ui->problem->variables.count);
    if (rung->variable != NONE) {
        consulted[rung->variable] = LIGHT_SUBJECT;
    } else {
        const Constraint *constraint =
            &ui->view->lesson->problem.constraints.items[rung->constraint];
        for (int i = 0; i < constraint->arity; i++) {
            consulted[constraint->scope[i]] = LIGHT_SUBJECT;
        }
    }
    return consulted;
}

Lighting ladder_lighting(const Ui *ui, const Ladder *ladder) {
    Lighting lighting = highlights_create(ui);
    highlight_values(&lighting, &ladder->in_no_solution, LIGHT_CAUSE);
    int kind = ladder_shown_rung(ui, ladder);
    if (kind != NONE) {
        highlight_values(&lighting, &ladder->rungs[kind].assignment, LIGHT_SUBJECT);
        lighting.consulted = consulted_by(ui, &ladder->rungs[kind]);
    }
    /* An encoding keeps the numbers of the values, but not of the constraints. */
    if (kind != NONE && ui->problem->hidden_count == 0) {
        highlight_constraints(ui, &lighting, &ladder->rungs[kind], (RungKind)kind);
        highlight_arcs(ui->problem, &lighting);
    }
    return lighting;
}
