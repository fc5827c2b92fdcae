/* The menus that drop from the top bar. Owns no memory. */
#pragma once

#include "view/ui.h"

double menu_button_width(const Ui *ui, const char *label);
void draw_menu_button(const Ui *ui, Rect rect, const char *label, Menu menu, ButtonLook look);

/* The view's open menu, if it has one, under its button and in front of all else. */
void draw_menu(const Ui *ui, Rect whole);
