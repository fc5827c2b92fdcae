/* One part of the screen as a picture of its own, for slides and pages. Owns no memory. */
#pragma once

#include "view/screen.h"
#include "view/ui.h"

Screen framed_screen(const View *view);
void draw_framed(const Ui *ui, const Screen *screen);
