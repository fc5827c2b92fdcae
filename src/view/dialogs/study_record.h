/* What a user has watched and practised, as the dialogs show it. A record copies what it is
 * given into its arena, which its owner destroys. */
#pragma once

#include "base/array.h"

#include <stdbool.h>

/* No count goes higher, so that sums of them cannot overflow. */
enum { MAX_STUDY_COUNT = 10 * 1000 * 1000 };

/* How the questions of one skill went. */
typedef struct {
    const char *id;   /* As it is stored, so it never changes: "revise". */
    const char *name; /* As it is shown. */
    int asked;
    int right; /* At the first try, with no hint. */
} SkillTotal;

typedef struct {
    bool watched;     /* Whether it was watched to the end. */
    int asked, right; /* In the best round of practice; 0 if there has been none. */
} Achievement;

typedef struct {
    const char *key; /* The name of a bundled lesson or an exercise, or the real path of a file. */
    Achievement achievement;
} LessonRecord;

/* Start one as `StudyRecord study = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    ARRAY(LessonRecord) lessons;
    ARRAY(SkillTotal) skills; /* Totals, in the order that they were first met. */
} StudyRecord;

/* A tick is never taken away, the better score stands, and skills add up. */
void study_add_lesson(StudyRecord *study, const char *key, Achievement achievement);
void study_add_skill(StudyRecord *study, SkillTotal score);
void study_add_all(StudyRecord *study, const StudyRecord *other);

Achievement study_achievement(const StudyRecord *study, const char *key);

/* How many different exercises of a level have been practised. */
int study_exercises_done(const StudyRecord *study, int level);

static inline bool study_is_empty(const StudyRecord *study) {
    return study->lessons.count == 0 && study->skills.count == 0;
}
