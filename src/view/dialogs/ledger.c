#include "view/dialogs/ledger.h"

#include "base/number.h"
#include "lesson/exercise/exercise.h"

#include <string.h>

/* Returns the lesson's index, or the number of lessons if it is absent. */
static int find_lesson(const Ledger *ledger, const char *key) {
    int i = 0;
    while (i < ledger->lessons.count && strcmp(ledger->lessons.items[i].key, key) != 0) {
        i++;
    }
    return i;
}

/* Scores compare by the share that was right, and then by length. */
static bool scores_better(Achievement a, Achievement b) {
    int64_t lead = (int64_t)a.right * b.asked - (int64_t)b.right * a.asked;
    return lead != 0 ? lead > 0 : a.asked > b.asked;
}

void ledger_add_lesson(Ledger *ledger, const char *key, Achievement achievement) {
    int index = find_lesson(ledger, key);
    if (index == ledger->lessons.count) {
        ARRAY_PUSH(ledger->arena, &ledger->lessons,
                   (LessonRecord){.key = arena_strdup(ledger->arena, key)});
    }
    Achievement *kept = &ledger->lessons.items[index].achievement;
    achievement.watched = kept->watched = kept->watched || achievement.watched;
    if (scores_better(achievement, *kept)) {
        *kept = achievement;
    }
}

void ledger_add_skill(Ledger *ledger, SkillTotal score) {
    int index = 0;
    while (index < ledger->skills.count && strcmp(ledger->skills.items[index].id, score.id) != 0) {
        index++;
    }
    if (index == ledger->skills.count) {
        ARRAY_PUSH(ledger->arena, &ledger->skills,
                   (SkillTotal){.id = arena_strdup(ledger->arena, score.id)});
    }
    SkillTotal *total = &ledger->skills.items[index];
    total->name = arena_strdup(ledger->arena, score.name);
    total->asked = min_int(total->asked + score.asked, LARGEST_COUNT);
    total->right = min_int(total->right + score.right, LARGEST_COUNT);
}

void ledger_add_all(Ledger *ledger, const Ledger *other) {
    for (int i = 0; i < other->lessons.count; i++) {
        ledger_add_lesson(ledger, other->lessons.items[i].key, other->lessons.items[i].achievement);
    }
    for (int i = 0; i < other->skills.count; i++) {
        ledger_add_skill(ledger, other->skills.items[i]);
    }
}

Achievement ledger_achievement(const Ledger *ledger, const char *key) {
    int index = find_lesson(ledger, key);
    return index < ledger->lessons.count ? ledger->lessons.items[index].achievement
                                         : (Achievement){0};
}

int ledger_exercises_done(const Ledger *ledger, int level) {
    int done = 0;
    for (int i = 0; i < ledger->lessons.count; i++) {
        const LessonRecord *record = &ledger->lessons.items[i];
        Exercise exercise;
        done += record->achievement.asked > 0 && exercise_read_name(record->key, &exercise) &&
                exercise.level == level;
    }
    return done;
}
