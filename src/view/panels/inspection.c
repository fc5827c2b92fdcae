/* Works out what is being inspected, and what that highlights on the graph. */
#include "view/graph/edge_relation.h"
#include "view/panels/inspector.h"

#include "csp/wide_arcs.h"

static void highlight_reason(const Ui *ui, Highlights *highlights, const Reason *reason,
                             Emphasis emphasis) {
    if (reason->kind == REASON_DECISION) {
        for (int i = 0; i < reason->values.count; i++) {
            highlights->values[reason->values.items[i]] = emphasis;
        }
    } else if (reason->kind != REASON_PAIR) { /* A struck pair's values may well be alive. */
        highlight_value(ui, highlights, reason->x, reason->a, emphasis);
    }
    if (reason->constraint != NONE) {
        highlights->constraints[reason->constraint] = emphasis;
    }
    if (reason->arc != NONE) {
        highlight_arc(ui, highlights, reason->arc, emphasis);
    }
}

static void highlight_support(const Ui *ui, Highlights *highlights, int arc, int b) {
    int y = arc_ends(ui, arc).y;
    if (y != NONE) {
        highlight_value(ui, highlights, y, b, EMPHASIS_SUPPORT);
        return;
    }
    const Constraint *constraint = wide_constraint(ui->problem, arc);
    int tuple[MAX_ARITY];
    wide_tuple(ui->problem, arc, NONE, b, tuple);
    for (int i = 0; i < constraint->arity; i++) {
        if (tuple[i] != NONE) {
            highlight_value(ui, highlights, constraint->scope[i], tuple[i], EMPHASIS_SUPPORT);
        }
    }
}

/* An added edge is no constraint until a pair on it is struck out. */
static IntArray constrained_arcs(const Ui *ui, int x) {
    IntArray arcs = {0};
    for (int i = 0; i < ui->problem->arcs_from[x].count; i++) {
        int arc = ui->problem->arcs_from[x].items[i];
        if (arc_is_wide(ui->problem, arc) || edge_kind(ui->state, arc_edge(arc)) != EDGE_ABSENT) {
            ARRAY_PUSH(ui->arena, &arcs, arc);
        }
    }
    return arcs;
}

static void highlight_supports(const Ui *ui, Inspection *inspection) {
    highlight_value(ui, &inspection->highlights, inspection->x, inspection->a, EMPHASIS_SUBJECT);
    for (int i = 0; i < inspection->arcs.count; i++) {
        int arc = inspection->arcs.items[i];
        Supports supports = find_supports(ui->state, arc, inspection->a, ui->arena);
        if (supports.found.count > 0 || supports.complete) {
            highlight_arc(ui, &inspection->highlights, arc,
                          supports.found.count > 0 ? EMPHASIS_SUPPORT : EMPHASIS_SUBJECT);
        }
        for (int s = 0; s < supports.found.count; s++) {
            highlight_support(ui, &inspection->highlights, arc, supports.found.items[s]);
        }
    }
}

static void highlight_constraint(const Ui *ui, Inspection *inspection) {
    inspection->highlights.constraints[inspection->constraint] = EMPHASIS_SUBJECT;
    for (int arc = 0; arc < ui->problem->arcs.count; arc++) {
        IntArray own = arc_constraints(ui->problem, arc);
        int index = count_below(&own, inspection->constraint);
        if (index < own.count && own.items[index] == inspection->constraint) {
            highlight_arc(ui, &inspection->highlights, arc, EMPHASIS_SUBJECT);
        }
    }
}

Inspection inspect(const Ui *ui) {
    Action selection = ui->view->selection;
    Inspection inspection = {.kind = INSPECT_NOTHING};
    if (selection.command == COMMAND_NONE) {
        return inspection;
    }
    inspection.highlights = highlights_create(ui);
    if (selection.command == COMMAND_CONSTRAINT) {
        inspection.kind = INSPECT_CONSTRAINT;
        inspection.constraint = selection.argument;
        highlight_constraint(ui, &inspection);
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
        /* The value asked about is highlighted last, so that its highlight wins. */
        for (int i = inspection.explanation.reasons.count - 1; i >= 0; i--) {
            highlight_reason(ui, &inspection.highlights, &inspection.explanation.reasons.items[i],
                             i == 0 ? EMPHASIS_SUBJECT : EMPHASIS_CAUSE);
        }
    } else {
        inspection.kind = INSPECT_SUPPORTS;
        inspection.arcs = constrained_arcs(ui, inspection.x);
        highlight_supports(ui, &inspection);
    }
    return inspection;
}
