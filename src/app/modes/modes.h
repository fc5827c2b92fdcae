/* The constant tables of the modes. Code outside the modes' folders includes only this header of
 * theirs, and only to give the tables to a new app. */
#pragma once

#include "app/mode.h"

extern const Mode WATCH_MODE, COMPARE_MODE, PRACTISE_MODE, EDIT_MODE, ANSWER_MODE;
