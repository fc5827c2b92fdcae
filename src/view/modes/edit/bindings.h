/* The editor's keys. Letters type there, so it has a constant table of its own. */
#pragma once

#include "view/commands.h"

/* Each ends with an entry that has no description. */
extern const Binding EDITOR_BINDINGS[];
extern const Binding CELL_BINDINGS[]; /* These come first while a table's cells are on show. */
