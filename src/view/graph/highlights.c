/* Builds the highlights that mark an answer on the graph. */
#include "view/graph/graph.h"

Highlights highlights_create(const Ui *ui) {
    return (Highlights){.values = ARENA_NEW(ui->arena, Emphasis, ui->problem->value_count),
                        .arcs = ARENA_NEW(ui->arena, Emphasis, ui->problem->arcs.count),
                        .constraints =
                            ARENA_NEW(ui->arena, Emphasis, ui->problem->constraints.count)};
}

void highlight_value(const Ui *ui, Highlights *highlights, int x, int a, Emphasis emphasis) {
    highlights->values[value_id(ui->problem, x, a)] = emphasis;
}

IntArray arc_constraints(const Problem *problem, int arc) {
    int wide = problem->arcs.items[arc].relation - problem->edges.count;
    return wide >= 0 ? (IntArray){&problem->wide.items[wide], 1, 1}
                     : problem->edges.items[arc_edge(arc)].constraints;
}

void highlight_arc(const Ui *ui, Highlights *highlights, int arc, Emphasis emphasis) {
    highlights->arcs[arc] = emphasis;
    IntArray constraints = arc_constraints(ui->problem, arc);
    for (int i = 0; i < constraints.count; i++) {
        highlights->constraints[constraints.items[i]] = emphasis;
    }
}
