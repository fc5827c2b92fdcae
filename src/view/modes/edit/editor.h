/* The parts of the Edit mode's screen. Owns no memory. */
#pragma once

#include "view/description.h"
#include "view/modes/edit/form_layout.h"

void draw_editor_bar(const Ui *ui, Rect rect);
void draw_status(const Ui *ui, Rect rect);
void draw_form(const Ui *ui, const FormLayout *layout);
void draw_cells(const Ui *ui, const FormLayout *layout);

/* Cuts a small button from the right of a row. */
void draw_small_button(const Ui *ui, Rect *row, const char *label, Action action, ButtonLook look);

/* Draws a pane's scroll bar, unless all of the pane is on show. */
void draw_pane_bar(const Ui *ui, Rect bar, const FormLayout *layout, int pane);

void draw_editor_keys(const Ui *ui, Rect whole);

/* For a screen reader: what draw_status says, and the label of a field. */
const char *spoken_status(const Ui *ui);
void describe_field(const Ui *ui, DescribedControl *control);
