#include "support/temp_folder.h"

#include "base/platform.h"
#include "support/lesson_strings.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int temp_open(void **fixture) {
    Arena *arena = arena_create();
    TempFolder *temp = ARENA_NEW(arena, TempFolder, 1);
    *temp = (TempFolder){arena, make_folder(arena)};
    *fixture = temp;
    return 0;
}

int temp_close(void **fixture) {
    const TempFolder *temp = *fixture;
    remove_folder(temp->folder);
    arena_destroy(temp->arena);
    return 0;
}

const char *temp_path(const TempFolder *temp, const char *file) {
    return path_in(temp->arena, temp->folder, file);
}

const char *temp_write(const TempFolder *temp, const char *file, const char *text) {
    const char *path = temp_path(temp, file);
    FILE *stream = fopen(path, "wb");
    assert_non_null(stream);
    fputs(text, stream);
    assert_int_equal(fclose(stream), 0);
    return path;
}

const char *temp_read(const TempFolder *temp, const char *file) {
    return read_file_if_any(temp->arena, temp_path(temp, file));
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

TextArray all_lesson_files(Arena *arena) {
    static const char *const folders[] = {SOURCE_DIR "/lessons", SOURCE_DIR "/tests/cases"};
    TextArray paths = {0};
    for (int i = 0; i < COUNT_OF(folders); i++) {
        Folder folder;
        assert_true(platform_list_folder(arena, folders[i], &folder));
        for (int j = 0; j < folder.count; j++) {
            const char *name = folder.items[j].name;
            if (strstr(name, ".json") && strcmp(name, "expected.json") != 0) {
                ARRAY_PUSH(arena, &paths, arena_printf(arena, "%s/%s", folders[i], name));
            }
        }
    }
    assert_true(paths.count > 30);
    if (paths.items) {
        qsort(paths.items, (size_t)paths.count, sizeof *paths.items, by_text);
    }
    return paths;
}

TextArray blocks_of(Arena *arena, const char *page, const char *language) {
    const char *opening = arena_printf(arena, "\n```%s\n", language);
    TextArray blocks = {0};
    for (const char *at = strstr(source_file(arena, page), opening); at; at = strstr(at, opening)) {
        at += strlen(opening);
        ARRAY_PUSH(arena, &blocks,
                   arena_strndup(arena, at, (size_t)(strstr(at, "\n```") + 1 - at)));
    }
    return blocks;
}

Document *document_of(Arena *arena, const char *json) {
    char *text = arena_strdup(arena, with_quotes(arena, json));
    for (char *mark = strchr(text, '~'); mark; mark = strchr(mark, '~')) {
        *mark = '`';
    }
    Diagnostic error;
    Document *document = document_from_text("t.json", text, &error);
    if (!document) {
        fail_msg("%s", diagnostic_text(&error, arena));
    }
    return document;
}
