/* The panel of a sweep: the variables in their order, and whose turn it is. Owns no memory. */
#pragma once

#include "view/panels/panels.h"

Panel variable_order_panel(const Ui *ui);
