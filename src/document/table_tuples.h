/* A document's table constraint as cells to tick. They are a copy, owned by the arena given. */
#pragma once

#include "document/document.h"

typedef struct {
    int arity;
    const Variable *variables; /* Those of the scope, in its order, with their values. */
    const Table *table; /* table_allows (csp/table.h) says whether a tuple of indices is ticked. */
} Ticks;

/* Fails if the constraint is no table, or while its scope or one of their domains is at fault.
 * The rest of the document need not be valid. */
bool document_ticks(const Document *document, int constraint, Ticks *ticks, Arena *arena);

/* Allows or forbids one tuple, given as an index into each variable's values. */
void document_tick(Document *document, int constraint, const int *tuple, bool allowed);

void document_tick_all(Document *document, int constraint, bool allowed);
