/* The inside of a document, for the files of this folder. A document owns its arena, and that of
 * each version that it holds; an edit has an arena of its own. */
#pragma once

#include "base/platform.h"
#include "document/document.h"
#include "document/json_edit.h"

/* One text, parsed. It owns its arena. */
typedef struct {
    Arena *arena;
    const char *text;
    const Json *root;
} Version;

/* At `start`, `before` became `after`. */
typedef struct {
    int start;
    const char *before, *after;
    Field field;
} UndoStep;

/* The field that a run of typing, or a drag, is changing. */
typedef struct {
    Field field;
    bool is_drag; /* The field is then the dragged variable's name. */
} Focus;

/* What is known of the document's file. Its strings are in the document's arena. */
typedef struct {
    const char *name;     /* For messages. */
    const char *path;     /* Or NULL. */
    const char *original; /* The file that was imported, or NULL. */
    bool has_crlf;
    bool is_missing;
    FileStamp stamp;     /* When the file was last looked at, */
    uint64_t disk_hash;  /* what it held then, */
    uint64_t saved_hash; /* what it held when it was opened or saved, */
    uint64_t known_hash; /* and the last contents that the user was told of. */
} Origin;

struct Document {
    Arena *arena;
    Version *now;
    Version *settled; /* As of the last undo step: `now`, unless a run or group is open. */
    ARRAY(UndoStep) changes;
    int done; /* The changes after this many have been undone. */
    Focus focus;
    const char *typed; /* The run's text exactly as it was given; in now->arena. */
    int group_depth;
    int revision;
    uint64_t hash;          /* Of the text now, */
    uint64_t pristine_hash; /* and as it was last opened or saved. */
    Origin origin;
};

uint64_t hash_bytes(const char *bytes, size_t length);

/* A change begins, is worked out as an edit, and finishes, which frees the edit. With a focus it
 * starts from where that run of typing did. */
Edit *change_begin(Document *document, Focus focus);
void change_finish(Document *document, Edit *edit);

/* An edit that is only used to read the text. */
Edit *document_reader(const Document *document, Arena *arena);

/* The JSON of a list, and of one of its items; or NULL. */
const Json *list_json(const Json *root, ListKind list);
const Json *list_item(const Json *root, ListKind list, int index);

/* A variable's domain, a constraint's formula, and the array of its names or tuples; or NULL. */
const Json *domain_json(const Json *variable);
const Json *formula_json(const Json *constraint);
const Json *scope_json(const Json *constraint);
const Json *tuples_json(const Json *constraint);

/* The value that a field shows, or NULL. For a name it is the key. */
const Json *field_json(const Json *root, Field field);
