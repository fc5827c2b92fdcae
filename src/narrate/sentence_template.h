/* Fills in a sentence about a step or an event. The string belongs to the arena given. */
#pragma once

#include "narrate/phrases.h"

/* What the sentence is about, as a Step has it. Any index may be NONE. */
typedef struct {
    int arc, x, y, z, a, b;
    int64_t checks;
} Operands;

/* Works like vprintf, but `format` may also hold these placeholders:
 *   {X} {Y} {Z} {a}  The names of the variables, and the value. On a wide arc, {Y} is "c₁".
 *   {X=a} {Y=b}      "X = 2". On a wide arc, {Y=b} is "(Y = 2, Z = 3)".
 *   {arc} {where}    "X→Y", and "in Y", or "on X→₂Y" if the pair has several edges.
 *   {checks}         "1 check", or "no checks". */
const char *fill_sentence(Arena *arena, const Problem *problem, Operands of, const char *format,
                          va_list arguments);
