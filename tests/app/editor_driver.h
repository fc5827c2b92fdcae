/* Shorthands for working the editor with a driver. Texts last as long as the driver. */
#pragma once

#include "app/driver.h"
#include "view/modes/edit/form.h"

enum { CTRL = KEY_CONTROL };

/* Starts a driver, as driver_start does, and opens the editor. A text is given a file for as long
 * as that takes. */
Driver start_editing(const char *lesson);

/* Types text in which \t is Tab and \n is Enter, and lets the editor check the result. */
void type_keys(Driver *driver, const char *text);

Action field_at(Spot spot);

/* The text of the document that is being edited. */
const char *edited_text(Driver *driver);
