#include "host/web/own_course.h"

#include "base/name_set.h"
#include "base/platform.h"
#include "base/string_builder.h"
#include "base/text.h"
#include "base/text_encoding.h"
#include "formats/open.h"
#include "host/web/page.h"
#include "lesson/lesson_limits.h"

#include <string.h>

/* The list of lessons has room for eight chapters of six. */
enum { MAX_OWN_LESSONS = 48 };

/* The file as a lesson's text in UTF-8, or NULL on a fault. */
static const char *lesson_text(const char *path, Diagnostic *error, Arena *arena) {
    Import import;
    Lesson *lesson = lesson_import(path, (ImportOptions){0}, &import, error);
    const char *text = lesson && import.json ? arena_strdup(arena, import.json) : NULL;
    if (lesson && !text) {
        size_t length = 0;
        const char *bytes = platform_read_file(arena, path, MAX_FILE_BYTES, &length);
        Source source = {.name = path, .error = error};
        text = bytes && decode_text(&source, arena, bytes, length) ? source.text : NULL;
    }
    lesson_free(lesson);
    return text;
}

/* Returns NULL, or what is wrong. */
static const char *add_lesson(const char *path, Names *names, Arena *arena) {
    const char *file = file_name_of(path);
    const char *dot = strrchr(file, '.');
    const char *name = dot && dot != file ? arena_strndup(arena, file, (size_t)(dot - file)) : file;
    if (names->texts.count == MAX_OWN_LESSONS) {
        return arena_printf(arena, "A page holds at most %d lessons. Choose fewer.",
                            MAX_OWN_LESSONS);
    }
    if (names_find(names, name) != NONE) {
        return arena_printf(arena, "Two files are named %s. Rename one of them.", name);
    }
    Diagnostic error;
    const char *text = lesson_text(path, &error, arena);
    if (!text) {
        return diagnostic_text(&error, arena) + (file - path);
    }
    names_add(names, arena, name);
    page_add_to_course(arena_printf(arena, "%s.json", name), text);
    return NULL;
}

void save_own_course(const char *paths) {
    Arena *arena = arena_create();
    Names names = {0};
    const char *fault = NULL;
    while (*paths && !fault) {
        size_t length = strcspn(paths, "\n");
        fault = add_lesson(arena_strndup(arena, paths, length), &names, arena);
        paths += length + (paths[length] == '\n');
    }
    Builder list = {.arena = arena};
    for (int i = 0; i < names.texts.count; i++) {
        builder_printf(&list, "%s\n", names.texts.items[i]);
    }
    if (fault) {
        page_show_message("The page was not saved", fault);
    } else {
        page_add_to_course("course.txt", builder_text(&list));
        page_save_course();
    }
    arena_destroy(arena);
}
