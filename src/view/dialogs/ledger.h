/* What a user has watched and practised, as the dialogs show it. A record copies what it is
 * given into its arena, which its owner destroys. */
#pragma once

#include "base/array.h"

#include <stdbool.h>

/* No count goes higher, so that sums of them cannot overflow. */
enum { LARGEST_COUNT = 10 * 1000 * 1000 };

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
} Ledger;

/* A tick is never taken away, the better score stands, and skills add up. */
void ledger_add_lesson(Ledger *ledger, const char *key, Achievement achievement);
void ledger_add_skill(Ledger *ledger, SkillTotal score);
void ledger_add_all(Ledger *ledger, const Ledger *other);

Achievement ledger_achievement(const Ledger *ledger, const char *key);

/* How many different exercises of a level have been practised. */
int ledger_exercises_done(const Ledger *ledger, int level);

static inline bool ledger_is_empty(const Ledger *ledger) {
    return ledger->lessons.count == 0 && ledger->skills.count == 0;
}
