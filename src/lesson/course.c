#include "lesson/course.h"

#include "base/number.h"
#include "base/spelling.h"
#include "lesson/bundled_lessons.h"
#include "lesson/exercise/exercise.h"

#include <string.h>

static const BundledLesson *find(const char *name) {
    for (int i = 0; i < bundled_lesson_count; i++) {
        if (strcmp(bundled_lessons[i].name, name) == 0) {
            return &bundled_lessons[i];
        }
    }
    return NULL;
}

Course course_list(Arena *arena) {
    Course course = {0};
    for (int i = 0; i < bundled_lesson_count; i++) {
        ARRAY_PUSH(arena, &course,
                   (CourseEntry){bundled_lessons[i].name, bundled_lessons[i].chapter});
    }
    return course;
}

bool course_has(const char *name) {
    Exercise unused;
    return find(name) || exercise_read_name(name, &unused);
}

const char *course_advice(Arena *arena, const char *name) {
    const char *advice = exercise_advice(name, arena);
    if (advice) {
        return advice;
    }
    TextArray names = {0};
    for (int i = 0; i < bundled_lesson_count; i++) {
        ARRAY_PUSH(arena, &names, bundled_lessons[i].name);
    }
    const char *stem = arena_strndup(arena, name, strcspn(name, "."));
    return spelling_advice(arena, stem, names.items, names.count);
}

Lesson *course_open(const char *name, Diagnostic *error) {
    const BundledLesson *lesson = find(name);
    if (lesson) {
        return lesson_parse(name, (const char *)lesson->bytes, lesson->length, error);
    }
    Arena *scratch = arena_create();
    Lesson *generated = NULL;
    Exercise exercise;
    if (exercise_read_name(name, &exercise)) {
        const char *text = exercise_text(exercise, scratch);
        generated = lesson_parse(exercise_name(exercise, scratch), text, strlen(text), error);
    } else {
        source_fail(&(Source){.name = name, .error = error}, NONE,
                    "there is no such bundled lesson; %s", course_advice(scratch, name));
    }
    arena_destroy(scratch);
    return generated;
}
