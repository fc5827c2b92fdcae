/* Draws the cards of the Practise mode's screen. Owns no memory. */
#pragma once

#include "view/description.h"
#include "view/modes/practise/round.h"

/* Draws the graph or the board, with the question and the reply marked on it. */
void draw_question_graph(const Ui *ui, Rect card, Rect room);

Reply reply_on_arc(const View *view, int arc);

/* The card is cut from the top of `side`, as tall as it needs. */
void draw_question_card(const Ui *ui, Rect *side);

void draw_facts(const Ui *ui, Rect rect);
double facts_height(const Ui *ui, double width); /* The height of all on one page. */

/* Draws how to answer, a hint, or the verdict. */
void draw_feedback(const Ui *ui, Rect rect);

/* For a screen reader: the question or what draw_feedback says, and the label of an option. */
const char *spoken_feedback(const Ui *ui);
void describe_option(const Ui *ui, DescribedControl *control);

void draw_summary(const Ui *ui, Rect rect);

void draw_running_score(const Ui *ui, Rect rect);

/* Draws the marks so far and the buttons, in place of the timeline. */
void draw_round_bar(const Ui *ui, Rect rect);
