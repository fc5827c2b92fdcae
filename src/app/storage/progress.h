/* What a user has watched and practised, kept from one day to the next. Each change is added to
 * what the file holds at that moment, so that several windows can share it. The caller closes a
 * store, which owns all that it returns. */
#pragma once

#include "view/dialogs/study_record.h"

typedef struct ProgressStore ProgressStore;

/* The usual place for the file, or NULL if the user has none. */
const char *progress_usual_path(Arena *arena);

/* Never fails. With a NULL path, or a file that cannot be used, progress lasts until it is closed.
 * Nothing is written until there is something to keep. */
ProgressStore *progress_open(const char *path);
void progress_close(ProgressStore *progress); /* Accepts NULL. */

/* Reads what other windows have saved, and saves any change that could not be saved before. */
void progress_refresh(ProgressStore *progress);

/* The record stays where it is, but what it holds lasts only until the next change or refresh. */
const StudyRecord *progress_record(const ProgressStore *progress);

/* What the user should know about the file, or NULL. It lasts until the next change or refresh. */
const char *progress_notice(const ProgressStore *progress);

/* Says which lesson has its last step on show; NULL for none. The lesson is ticked only when
 * the user arrives there, so that a reset is not undone at once. */
void progress_watch(ProgressStore *progress, const char *key);

/* Adds answers to the total of their skill. */
void progress_add_skill(ProgressStore *progress, SkillTotal score);

/* Ticks a lesson with the score of a whole round of practice. */
void progress_add_round(ProgressStore *progress, const char *key, Achievement score);

/* Takes in the progress of another device. Of two totals for a skill, the larger stands, so loading
 * the same file twice changes nothing. Returns NULL, or a constant that says why it cannot. */
const char *progress_merge_file(ProgressStore *progress, const char *path);

/* Forgets all progress. If the file cannot be written, it forgets nothing. */
void progress_reset(ProgressStore *progress);

typedef enum { PROGRESS_WHOLE, PROGRESS_DAMAGED, PROGRESS_LATER_FORMAT } ProgressReading;

/* Adds each undamaged entry to the record. It adds nothing from a file of a later format. */
ProgressReading progress_parse(StudyRecord *study, const char *bytes, size_t length);

const char *progress_text(const StudyRecord *study); /* The text belongs to the record's arena. */
