#include "view/dialogs/study_record.h"

#include "base/number.h"
#include "lesson/exercise/exercise.h"

#include <string.h>

/* Returns the lesson's index, or the number of lessons if it is absent. */
static int find_lesson(const StudyRecord *study, const char *key) {
    int i = 0;
    while (i < study->lessons.count && strcmp(study->lessons.items[i].key, key) != 0) {
        i++;
    }
    return i;
}

/* Scores compare by the share that was right, and then by length. */
static bool scores_better(Achievement a, Achievement b) {
    int64_t lead = (int64_t)a.right * b.asked - (int64_t)b.right * a.asked;
    return lead != 0 ? lead > 0 : a.asked > b.asked;
}

void study_add_lesson(StudyRecord *study, const char *key, Achievement achievement) {
    int index = find_lesson(study, key);
    if (index == study->lessons.count) {
        ARRAY_PUSH(study->arena, &study->lessons,
                   (LessonRecord){.key = arena_strdup(study->arena, key)});
    }
    Achievement *kept = &study->lessons.items[index].achievement;
    achievement.watched = kept->watched = kept->watched || achievement.watched;
    if (scores_better(achievement, *kept)) {
        *kept = achievement;
    }
}

void study_add_skill(StudyRecord *study, SkillTotal score) {
    int index = 0;
    while (index < study->skills.count && strcmp(study->skills.items[index].id, score.id) != 0) {
        index++;
    }
    if (index == study->skills.count) {
        ARRAY_PUSH(study->arena, &study->skills,
                   (SkillTotal){.id = arena_strdup(study->arena, score.id)});
    }
    SkillTotal *total = &study->skills.items[index];
    total->name = arena_strdup(study->arena, score.name);
    total->asked = min_int(total->asked + score.asked, MAX_STUDY_COUNT);
    total->right = min_int(total->right + score.right, MAX_STUDY_COUNT);
}

void study_add_all(StudyRecord *study, const StudyRecord *other) {
    for (int i = 0; i < other->lessons.count; i++) {
        study_add_lesson(study, other->lessons.items[i].key, other->lessons.items[i].achievement);
    }
    for (int i = 0; i < other->skills.count; i++) {
        study_add_skill(study, other->skills.items[i]);
    }
}

Achievement study_achievement(const StudyRecord *study, const char *key) {
    int index = find_lesson(study, key);
    return index < study->lessons.count ? study->lessons.items[index].achievement
                                        : (Achievement){0};
}

int study_exercises_done(const StudyRecord *study, int level) {
    int done = 0;
    for (int i = 0; i < study->lessons.count; i++) {
        const LessonRecord *record = &study->lessons.items[i];
        Exercise exercise;
        done += record->achievement.asked > 0 && exercise_read_name(record->key, &exercise) &&
                exercise.level == level;
    }
    return done;
}
