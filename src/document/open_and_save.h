/* A document and its file: opening, saving, and noticing that another program has saved it.
 * The caller frees a document with document_free; the paths returned belong to the document. */
#pragma once

#include "document/document.h"
#include "formats/import/import.h"

/* Opens whatever lesson_open does, and also a lesson file that is JSON but not yet valid.
 * On a fault it fills in `error` and returns NULL. */
Document *document_open(const char *path_or_name, Diagnostic *error);

/* Opens a document with the importers' options. */
Document *document_open_with(const char *path_or_name, ImportOptions options, Diagnostic *error);

/* The lesson file that it was opened from or last saved to. NULL if it is new, bundled or
 * imported: then the user must be asked where to save it. */
const char *document_path(const Document *document);

/* A file name to offer then, such as "australia.json". */
const char *document_suggested_name(const Document *document, Arena *arena);

typedef enum {
    SAVE_DONE,
    SAVE_CLASH, /* Another program changed the file, or a different file is there. */
    SAVE_FAILED
} SaveResult;

/* Saves to `path`, or to document_path if that is NULL, whether or not the lesson is valid.
 * `overwrite` settles a clash, but the file that was imported is never written over.
 * Unless it is done, `error` says why, and neither the file nor the document has changed. */
SaveResult document_save(Document *document, const char *path, bool overwrite, Diagnostic *error);

/* Whether its file now holds something other than what was last opened or saved. A missing file
 * does not count, but leaves the document modified until it is saved or the file is seen again.
 * It is cheap enough to ask several times a second. With no document, use platform_stamp
 * (base/platform.h). */
bool document_changed_on_disk(Document *document);

/* Takes the file's text, as a step that can be undone. If that is not a JSON object it fills in
 * `error`, changes nothing, and does not report this version of the file again. */
bool document_reload(Document *document, Diagnostic *error);

/* Keeps the edits, and does not report this version of the file again. Saving still asks. */
void document_ignore_disk(Document *document);
