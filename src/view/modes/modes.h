/* The constant tables by which the modes are drawn. Code outside the modes' folders includes only
 * this header of theirs. */
#pragma once

#include "view/mode_view.h"

extern const ModeView WATCH_VIEW, COMPARE_VIEW, PRACTISE_VIEW, EDIT_VIEW, ANSWER_VIEW;

/* The keys that mean something else in a round of practice. The list of keys shows them in any
 * mode. The table ends as BINDINGS does. */
extern const Binding PRACTICE_BINDINGS[];
