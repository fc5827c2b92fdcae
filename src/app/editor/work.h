/* Keeping the user's work: saving it, asking before it would be lost, and following its file.
 * It is a part of the App, which owns all that it points to. */
#pragma once

#include "app/app.h"
#include "base/platform.h"
#include "document/recovery.h"
#include "document/starters.h"

/* Something that puts an end to the open lesson, and so may have to wait for an answer. */
typedef struct {
    enum { ERRAND_NONE, ERRAND_QUIT, ERRAND_OPEN, ERRAND_BUNDLED, ERRAND_MEND, ERRAND_NEW } kind;
    const char *source; /* What to open, or to open in the editor. */
    int starter;        /* A StarterKind, or NONE for an empty lesson. */
    int size;
    uint64_t seed;
} Errand;

/* What a file is being chosen for. */
typedef struct {
    const char *title;
    const char *(*name)(const App *app, Arena *arena); /* The one to offer, with its ending. */
    const char *(*near)(const App *app); /* A file in the folder to start in, or NULL. */
    void (*write)(App *app, const char *path, bool overwrite);
} Destination;

typedef struct {
    Document *document; /* NULL until the lesson is first edited or saved. */
    ImportOptions import;

    Errand errand;
    Arena *errand_arena;
    const char *target; /* The file that a question about saving is about; in the dialog's arena. */

    const Destination *destination;

    const char *recovery_folder;
    Recovery *recovery;
    bool may_recover; /* Whether to look for work that was left behind. */
    Document *found;  /* Such work, while it is on offer. */
    bool keeps;       /* Whether the recovery copy is to be brought up to date, */
    double keep_at;   /* and when. */

    FileStamp stamp, failed_stamp; /* Of the open file, and of another that would not open. */
    double look_at;
} Work;

/* work.c */
bool has_unsaved_work(const App *app);
bool open_document(App *app); /* That of the lesson. A failure is shown. */
void forget_work(App *app);
void request(App *app, Errand errand); /* Asks first, if work would be lost. */
void run_errand(App *app);
bool perform_on_work(App *app, Command command, int argument);
double tend_work(App *app); /* Returns when it next needs to be called. */

/* questions.c */
typedef enum {
    ASK_UNSAVED,
    ASK_REPLACE,
    ASK_CLASH,
    ASK_FAILED,
    ASK_RECOVER,
    ASK_EXPORTED,
    ASK_EXPORT_FAILED
} Asking;
void ask(App *app, Asking asking, const char *format, ...) PRINTF_LIKE(3, 4);
void answer(App *app, int index);
void question_key(App *app, Key key);

/* saving.c */
void save(App *app);
void save_as(App *app);

/* choosing_file.c */
void choose_file(App *app); /* For the work's destination. */
void ask_to_replace(App *app, const char *path);
void browse_to_save(App *app, const char *folder, const char *name);
void choose_for_saving(App *app, int index);
void confirm_saving(App *app);
void saving_key(App *app, Key key);

/* recovering.c */
void keep_copy(App *app);
double tend_recovery(App *app);
void settle_found_work(App *app, bool restores);
void put_back_found_work(App *app);

/* watching.c */
const char *open_path(const App *app); /* Or NULL. */
bool reports_other_file(const App *app);
double watch_file(App *app);
void reload(App *app);
void take_file_version(App *app);

/* keeping_place.c */
Setup setup_after_edit(Setup setup, const Lesson *old, const Lesson *edited);

/* Takes over another version of the open lesson, and keeps the step, the camera and the cards that
 * were dragged. New positions in it move the cards, unless `pinned`. */
void replace_lesson(App *app, Lesson *lesson, Setup setup, bool pinned);

/* Makes a lesson that was read from the document known by the open lesson's name and file. */
void name_after_document(const App *app, Lesson *lesson);
