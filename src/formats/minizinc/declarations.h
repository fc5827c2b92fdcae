/* The parts of a MiniZinc model that stand around its constraints. A model belongs to the arena
 * given. */
#pragma once

#include "formats/minizinc/model.h"

/* Chooses each variable's identifier and coding. */
Model model_create(const Problem *problem, Arena *arena);

/* What stands for a value in the model. */
const char *model_value(const Model *model, int x, int a);

/* The definitions that the constraints have asked for, the words, and the variables. */
void model_declare(const Model *model, Builder *out);

/* The item that prints a solution in the lesson's own names and values. */
void model_output(const Model *model, Builder *out);
