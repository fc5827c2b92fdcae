#include "view/graph/graph.h"

#include "csp/wide_arcs.h"

Lighting lighting_create(const Ui *ui) {
    return (Lighting){.values = ARENA_NEW(ui->arena, Light, ui->problem->value_count),
                      .arcs = ARENA_NEW(ui->arena, Light, ui->problem->arcs.count),
                      .constraints = ARENA_NEW(ui->arena, Light, ui->problem->constraints.count)};
}

void light_arc(const Ui *ui, Lighting *lighting, int arc, Light light) {
    lighting->arcs[arc] = light;
    if (arc_is_wide(ui->problem, arc)) {
        lighting->constraints[wide_constraint_index(ui->problem, arc)] = light;
        return;
    }
    const IntArray *constraints = &ui->problem->edges.items[arc_edge(arc)].constraints;
    for (int i = 0; i < constraints->count; i++) {
        lighting->constraints[constraints->items[i]] = light;
    }
}
