#include "app/storage/progress.h"

#include "base/number.h"
#include "base/platform.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MAX_STORED_BYTES = 16 * 1024 * 1024 };

/* Another window holds the lock for only one write. A change that has to wait is saved later. */
static const double LOCK_SECONDS = 0.5;

struct ProgressStore {
    Arena *arena;
    const char *path;
    StudyRecord known;    /* The file as it was last read, with `unsaved` added. */
    StudyRecord unsaved;  /* What is yet to be added to the file. */
    const char *trouble;  /* Why the file cannot be used, or NULL. `known` owns it. */
    const char *rescue;   /* Says where a damaged file was put, or is NULL. */
    const char *finished; /* The lesson that is at its end, or NULL. */
    bool has_complained;
};

/* A file that has to be copied before it is replaced. */
typedef struct {
    const char *bytes; /* NULL if the file is not damaged. */
    size_t length;
} DamagedFile;

const char *progress_usual_path(Arena *arena) {
    const char *folder = platform_state_folder(arena);
    return folder ? arena_printf(arena, "%s/arcstep/progress.json", folder) : NULL;
}

static void empty(StudyRecord *study) {
    arena_destroy(study->arena);
    *study = (StudyRecord){.arena = arena_create()};
}

static bool fail(ProgressStore *progress, const char *cause) {
    progress->trouble =
        arena_printf(progress->known.arena, "Progress is not being saved in %s: %s.",
                     utf8_printable(progress->known.arena, progress->path), cause);
    return false;
}

/* Returns whether the file may be replaced. */
static bool load(ProgressStore *progress, DamagedFile *damaged) {
    empty(&progress->known);
    progress->trouble = NULL;
    if (!progress->path) {
        return true;
    }
    size_t length = 0;
    const char *bytes =
        platform_read_file(progress->known.arena, progress->path, MAX_STORED_BYTES, &length);
    if (!bytes) {
        return errno == ENOENT || fail(progress, strerror(errno));
    }
    ProgressReading reading = progress_parse(&progress->known, bytes, length);
    *damaged = (DamagedFile){reading == PROGRESS_DAMAGED ? bytes : NULL, length};
    return reading != PROGRESS_LATER_FORMAT || fail(progress, "a later Arcstep wrote that file");
}

static bool keep_damaged_copy(ProgressStore *progress, DamagedFile damaged) {
    Arena *arena = progress->known.arena;
    const char *copy = arena_printf(arena, "%s.damaged", progress->path);
    for (int n = 2; platform_stamp(copy).exists; n++) {
        copy = arena_printf(arena, "%s.damaged-%d", progress->path, n);
    }
    if (!platform_write_file(copy, damaged.bytes, damaged.length)) {
        return false;
    }
    progress->rescue = arena_printf(progress->arena, "A damaged progress file was kept as %s.",
                                    utf8_printable(arena, copy));
    fprintf(stderr, "arcstep: %s\n", progress->rescue);
    return true;
}

static bool store(ProgressStore *progress, const StudyRecord *study, DamagedFile damaged) {
    const char *text = progress_text(study);
    return ((!damaged.bytes || keep_damaged_copy(progress, damaged)) &&
            platform_write_file(progress->path, text, strlen(text))) ||
           fail(progress, strerror(errno));
}

/* Returns a handle, or −1. Only EWOULDBLOCK is a reason not to write: some disks have no locks. */
static int wait_for_lock(const char *path) {
    double give_up_at = platform_seconds() + LOCK_SECONDS;
    int lock = -1;
    do {
        lock = platform_lock(path);
    } while (lock < 0 && errno == EWOULDBLOCK && platform_seconds() < give_up_at);
    return lock;
}

/* Reads the file and writes it again, with no other window in between. */
static void rewrite(ProgressStore *progress, bool forgets) {
    Arena *scratch = arena_create();
    const char *lock_path = arena_printf(scratch, "%s.lock", progress->path);
    int lock = platform_make_parents(scratch, progress->path) ? wait_for_lock(lock_path) : -1;
    bool is_busy = lock < 0 && errno == EWOULDBLOCK;
    DamagedFile damaged = {0};
    bool may_write =
        load(progress, &damaged) && (!is_busy || fail(progress, "another window is using it"));
    study_add_all(&progress->known, &progress->unsaved);
    if (may_write &&
        store(progress, forgets ? &(StudyRecord){.arena = scratch} : &progress->known, damaged)) {
        empty(&progress->unsaved);
        if (forgets) {
            empty(&progress->known);
        }
    } else if (!progress->has_complained) {
        fprintf(stderr, "arcstep: %s\n", progress->trouble);
        progress->has_complained = true;
    }
    if (lock >= 0) {
        platform_unlock(lock, lock_path);
    }
    arena_destroy(scratch);
}

void progress_refresh(ProgressStore *progress) {
    if (progress->path && !study_is_empty(&progress->unsaved)) {
        rewrite(progress, false);
        return;
    }
    DamagedFile damaged = {0};
    load(progress, &damaged);
    study_add_all(&progress->known, &progress->unsaved);
    if (damaged.bytes) {
        progress->trouble = "The progress file is damaged. It will be kept beside the next one.";
    }
}

ProgressStore *progress_open(const char *path) {
    Arena *arena = arena_create();
    ProgressStore *progress = ARENA_NEW(arena, ProgressStore, 1);
    *progress = (ProgressStore){.arena = arena, .path = path ? arena_strdup(arena, path) : NULL};
    empty(&progress->unsaved);
    progress_refresh(progress);
    return progress;
}

void progress_close(ProgressStore *progress) {
    if (progress) {
        progress_refresh(progress);
        arena_destroy(progress->known.arena);
        arena_destroy(progress->unsaved.arena);
        arena_destroy(progress->arena);
    }
}

const StudyRecord *progress_record(const ProgressStore *progress) {
    return &progress->known;
}

const char *progress_notice(const ProgressStore *progress) {
    return progress->trouble ? progress->trouble : progress->rescue;
}

void progress_watch(ProgressStore *progress, const char *key) {
    if (!key) {
        progress->finished = NULL;
    } else if (!progress->finished || strcmp(progress->finished, key) != 0) {
        progress->finished = arena_strdup(progress->arena, key);
        progress_refresh(progress);
        if (!study_achievement(&progress->known, key).watched) {
            study_add_lesson(&progress->unsaved, key, (Achievement){.watched = true});
            progress_refresh(progress);
        }
    }
}

void progress_add_skill(ProgressStore *progress, SkillTotal score) {
    study_add_skill(&progress->unsaved, score);
    progress_refresh(progress);
}

void progress_add_round(ProgressStore *progress, const char *key, Achievement score) {
    study_add_lesson(&progress->unsaved, key, score);
    progress_refresh(progress);
}

/* What has to be added to the record's total for the skill to reach this one. */
static SkillTotal skill_gain(const StudyRecord *record, SkillTotal total) {
    for (int i = 0; i < record->skills.count; i++) {
        const SkillTotal *known = &record->skills.items[i];
        if (strcmp(known->id, total.id) == 0) {
            total.asked -= known->asked;
            total.right = clamp_int(total.right - known->right, 0, max_int(total.asked, 0));
        }
    }
    return total;
}

const char *progress_merge_file(ProgressStore *progress, const char *path) {
    StudyRecord other = {.arena = arena_create()};
    size_t length = 0;
    const char *bytes = platform_read_file(other.arena, path, MAX_STORED_BYTES, &length);
    ProgressReading reading = bytes ? progress_parse(&other, bytes, length) : PROGRESS_DAMAGED;
    progress_refresh(progress);
    for (int i = 0; reading == PROGRESS_WHOLE && i < other.lessons.count; i++) {
        study_add_lesson(&progress->unsaved, other.lessons.items[i].key,
                         other.lessons.items[i].achievement);
    }
    for (int i = 0; reading == PROGRESS_WHOLE && i < other.skills.count; i++) {
        SkillTotal gain = skill_gain(&progress->known, other.skills.items[i]);
        if (gain.asked > 0) {
            study_add_skill(&progress->unsaved, gain);
        }
    }
    progress_refresh(progress);
    arena_destroy(other.arena);
    if (reading == PROGRESS_LATER_FORMAT) {
        return "A later Arcstep wrote this file. Your progress is unchanged.";
    }
    return reading == PROGRESS_WHOLE ? NULL
                                     : "This is not a whole progress file. Choose a progress.json "
                                       "that Arcstep wrote. Your progress is unchanged.";
}

void progress_reset(ProgressStore *progress) {
    if (progress->path) {
        rewrite(progress, true);
    } else {
        empty(&progress->unsaved);
        empty(&progress->known);
    }
}
