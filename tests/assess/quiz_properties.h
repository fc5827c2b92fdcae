/* Questions for properties to be tested on, and supports found from the constraints alone. Each
 * question, its playback and the arena last for one call. */
#pragma once

#include "assess/practice/quiz.h"

/* The playback stands at the question's asked_at. */
typedef void QuestionProperty(Playback *playback, const QuizQuestion *question, Arena *arena);

/* Every question on random problems, in every kind of run, and on each bundled lesson. */
void for_each_question(QuestionProperty *property);

/* The first thing of a kind that the question is about. */
QuizTarget focus_of(const QuizQuestion *question, TargetKind kind);

/* Whether the arc's constraints hold of an assignment, which has a value for each variable. */
bool naive_arc_holds(const Problem *problem, int arc, const int *assignment);

/* The variables of the arc's constraints. */
IntArray naive_scope(const Problem *problem, int arc, Arena *arena);

/* How many supports x = a has on the arc, among the values that are left. */
int naive_support_count(const State *state, int arc, int a, Arena *arena);

/* Whether x = a and y = b satisfy the binary arc (x, y). */
bool naive_pair_holds(const Problem *problem, int arc, int a, int b, Arena *arena);
