/* The parts that the Practise mode's screen is made of, for this folder alone. Owns no memory. */
#pragma once

#include "view/modes/practise/round.h"

/* The graph or the board, with the question and the reply marked on it. */
void draw_practice_stage(const Ui *ui, Rect card, Rect room);

Reply reply_on_arc(const View *view, int arc);

/* The prompt and its options. The card is cut from the top of `side`, as tall as it needs. */
void draw_question_card(const Ui *ui, Rect *side);

/* What a student with pencil and paper would have to hand. */
void draw_paper(const Ui *ui, Rect rect);
double paper_height(const Ui *ui, double width); /* What it needs, to be one page. */

/* Under the graph: how to answer, a hint, or the verdict. */
void draw_feedback(const Ui *ui, Rect rect);

void draw_summary(const Ui *ui, Rect rect);

/* The score so far, in what room a question leaves. */
void draw_running_score(const Ui *ui, Rect rect);

/* In place of the timeline: how the questions have gone, and the buttons. */
void draw_practice_bar(const Ui *ui, Rect rect);
