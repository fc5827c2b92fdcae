/* Copies of unsaved work, which outlive a crash. Each running program holds a lock on its own copy,
 * and the system lets go of it however the program ends; a copy with no lock was left behind.
 * The caller frees a recovery with recovery_close, and a document with document_free. */
#pragma once

#include "document/document.h"

typedef struct Recovery Recovery;

/* The user's folder for such copies, or NULL if there is no home. It belongs to the arena. */
const char *recovery_folder(Arena *arena);

/* Touches nothing on disk until there is something to keep. With no folder, nothing is kept. */
Recovery *recovery_open(const char *folder);

/* Brings the copy up to date: it is removed if the document is NULL or has no unsaved changes.
 * It costs little if nothing has changed. On failure it fills in `error`. */
bool recovery_keep(Recovery *recovery, const Document *document, Diagnostic *error);

/* The newest work that was left behind, or NULL. The document has its path and its unsaved changes,
 * and the copy becomes this recovery's own, so recovery_keep with NULL discards it. Call it before
 * keeping anything. Copies that are damaged, or in a later format, are left alone. */
Document *recovery_take(Recovery *recovery);

/* Leaves the copy, if there is one, to be found again. Accepts NULL. */
void recovery_close(Recovery *recovery);
