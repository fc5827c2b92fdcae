/* Works out what is being inspected, and what that lights on the graph. */
#include "view/graph/relation.h"
#include "view/panels/inspector.h"

#include "csp/wide_arcs.h"

static void light_reason(const Ui *ui, Lighting *lighting, const Reason *reason, Light light) {
    if (reason->kind == REASON_DECISION) {
        for (int i = 0; i < reason->values.count; i++) {
            lighting->values[reason->values.items[i]] = light;
        }
    } else if (reason->kind != REASON_PAIR) { /* A struck pair's values may well be alive. */
        light_value(ui, lighting, reason->x, reason->a, light);
    }
    if (reason->constraint != NONE) {
        lighting->constraints[reason->constraint] = light;
    }
    if (reason->arc != NONE) {
        light_arc(ui, lighting, reason->arc, light);
    }
}

static void light_removal(const Ui *ui, Inspection *inspection) {
    /* Backwards, so that the value asked about is lit last, and wins. */
    for (int i = inspection->explanation.reasons.count - 1; i >= 0; i--) {
        light_reason(ui, &inspection->lighting, &inspection->explanation.reasons.items[i],
                     i == 0 ? LIGHT_SUBJECT : LIGHT_CAUSE);
    }
}

static void light_support(const Ui *ui, Lighting *lighting, int arc, int b) {
    int y = ui->problem->arcs.items[arc].y;
    if (y != NONE) {
        light_value(ui, lighting, y, b, LIGHT_SUPPORT);
        return;
    }
    const Constraint *constraint = wide_constraint(ui->problem, arc);
    int tuple[MAX_ARITY];
    wide_tuple(ui->problem, arc, NONE, b, tuple);
    for (int i = 0; i < constraint->arity; i++) {
        if (tuple[i] != NONE) {
            light_value(ui, lighting, constraint->scope[i], tuple[i], LIGHT_SUPPORT);
        }
    }
}

/* An added edge is no constraint until a pair on it is struck out. */
static IntArray constrained_arcs(const Ui *ui, int x) {
    const Problem *problem = ui->problem;
    IntArray arcs = {0};
    for (int i = 0; i < problem->arcs_from[x].count; i++) {
        int arc = problem->arcs_from[x].items[i];
        if (arc_is_wide(problem, arc) || edge_kind(ui->state, arc_edge(arc)) != EDGE_ABSENT) {
            ARRAY_PUSH(ui->arena, &arcs, arc);
        }
    }
    return arcs;
}

static void light_supports(const Ui *ui, Inspection *inspection) {
    light_value(ui, &inspection->lighting, inspection->x, inspection->a, LIGHT_SUBJECT);
    for (int i = 0; i < inspection->arcs.count; i++) {
        int arc = inspection->arcs.items[i];
        Supports supports = find_supports(ui->state, arc, inspection->a, ui->arena);
        if (supports.found.count > 0 || supports.complete) {
            light_arc(ui, &inspection->lighting, arc,
                      supports.found.count > 0 ? LIGHT_SUPPORT : LIGHT_SUBJECT);
        }
        for (int s = 0; s < supports.found.count; s++) {
            light_support(ui, &inspection->lighting, arc, supports.found.items[s]);
        }
    }
}

static void light_constraint(const Ui *ui, Inspection *inspection) {
    inspection->lighting.constraints[inspection->constraint] = LIGHT_SUBJECT;
    for (int arc = 0; arc < ui->problem->arcs.count; arc++) {
        IntArray own = arc_constraints(ui->problem, arc);
        int index = count_below(&own, inspection->constraint);
        if (index < own.count && own.items[index] == inspection->constraint) {
            light_arc(ui, &inspection->lighting, arc, LIGHT_SUBJECT);
        }
    }
}

Inspection inspect(const Ui *ui) {
    Action selection = ui->view->selection;
    Inspection inspection = {.kind = INSPECT_NOTHING};
    if (selection.command == COMMAND_NONE) {
        return inspection;
    }
    inspection.lighting = lighting_create(ui);
    if (selection.command == COMMAND_CONSTRAINT) {
        inspection.kind = INSPECT_CONSTRAINT;
        inspection.constraint = selection.argument;
        light_constraint(ui, &inspection);
        return inspection;
    }
    inspection.x = value_variable(ui->problem, selection.argument);
    inspection.a = selection.argument - value_id(ui->problem, inspection.x, 0);
    if (selection.command == COMMAND_WHY || !state_has(ui->state, inspection.x, inspection.a)) {
        inspection.kind = INSPECT_REMOVAL;
        int removed_at = selection.command == COMMAND_WHY
                             ? ui->view->asked_at
                             : ui->state->removed_at[selection.argument];
        inspection.explanation =
            explain_removal(ui->step.playback, selection.argument, removed_at, ui->arena);
        light_removal(ui, &inspection);
    } else {
        inspection.kind = INSPECT_SUPPORTS;
        inspection.arcs = constrained_arcs(ui, inspection.x);
        light_supports(ui, &inspection);
    }
    return inspection;
}
