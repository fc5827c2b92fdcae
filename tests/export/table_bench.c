#include "table_bench.h"

#include "base/platform.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 26 };

const char *const TABLE_HOSTILE[] = {"</script>",     "a|b",
                                     "50% & _x_",     "\\input",
                                     "^^5c",          "[1]",
                                     "a--b---c",      "\"q\" 'r'",
                                     "$x$",           "#1",
                                     "*s* **t**",     "`c` ``d",
                                     "&amp;",         "http://a.example/b",
                                     "www.a.example", "me@a.example",
                                     "1. one",        "- dash",
                                     "~~u~~",         "{v}}",
                                     "a\\|b\\",       "![i](j)",
                                     "<<k>>,,",       "!`?`",
                                     ":smile:",       "<b>w</b>"};
const int TABLE_HOSTILE_COUNT = COUNT_OF(TABLE_HOSTILE);

TableBench table_bench_start(void) {
    const char *failure = NULL;
    TableBench bench = {.arena = arena_create(), .painter = painter_create(&failure)};
    assert_non_null(bench.painter);
    bench.folder = make_folder(bench.arena);
    return bench;
}

void table_bench_stop(TableBench *bench) {
    remove_folder(bench->folder);
    painter_destroy(bench->painter);
    arena_destroy(bench->arena);
}

static Lesson *opened(Lesson *lesson, const Diagnostic *error) {
    if (!lesson) {
        fail_msg("%s", diagnostic_text(error, arena_create()));
    }
    return lesson;
}

Lesson *table_lesson(const char *name) {
    Diagnostic error;
    return opened(lesson_open(name, &error), &error);
}

static const char *as_json(Arena *arena, const char *text) {
    Builder json = {.arena = arena};
    for (; *text; text++) {
        builder_add(&json, strchr("\"\\\n", *text) ? "\\" : "");
        builder_add_bytes(&json, *text == '\n' ? "n" : text, 1);
    }
    return builder_text(&json);
}

Lesson *table_lesson_of_texts(const TableBench *bench, const char *const *texts, int count) {
    Builder title = {.arena = bench->arena};
    Builder values = {.arena = bench->arena};
    Builder variables = {.arena = bench->arena};
    for (int i = 0; i < count; i++) {
        const char *text = as_json(bench->arena, texts[i]);
        builder_printf(&title, "%s%s", i == 0 ? "" : " ", text);
        builder_printf(&values, "\"%s\", ", text);
        builder_printf(&variables, ", \"%s\": {\"domain\": [%d], \"label\": \"%s\"}", text, i,
                       text);
    }
    const char *json = arena_printf(
        bench->arena,
        "{\"title\": \"%s\", \"variables\": {\"V\": [%s\"last\"]%s}, \"constraints\": [{\"label\": "
        "\"%s\", \"scope\": [\"V\", \"%s\"], \"allowed\": [[\"last\", 0]]}]}",
        builder_text(&title), builder_text(&values), builder_text(&variables), builder_text(&title),
        as_json(bench->arena, texts[0]));
    Diagnostic error;
    return opened(lesson_parse("test", json, strlen(json), &error), &error);
}

static const char *read_back(const TableBench *bench, const char *path) {
    size_t length = 0;
    const char *text = platform_read_file(bench->arena, path, LARGEST_FILE, &length);
    assert_non_null(text);
    return text;
}

const char *table_export(const TableBench *bench, Lesson *lesson, Setup setup,
                         ExportRequest request) {
    request.path = arena_printf(bench->arena, "%s/%s", bench->folder, request.path);
    request.format = format_of_path(request.path);
    request.last = request.last == 0 ? LAST_STEP : request.last;
    request.width = 1280;
    request.height = 720;
    App *app = app_create(painter_measurer(bench->painter), lesson, setup, NULL);
    Export *job = export_begin(app, bench->painter, request);
    while (export_advance(job)) {
    }
    const char *text =
        job->refusal ? arena_strdup(bench->arena, job->refusal) : read_back(bench, request.path);
    export_end(job);
    return text;
}

static bool succeeds(const char *command) {
    return system(command) == 0; /* NOLINT(cert-env33-c): the commands are the tests' own. */
}

const char *table_run(const TableBench *bench, const char *command) {
    const char *path = arena_printf(bench->arena, "%s/printed", bench->folder);
    return succeeds(arena_printf(bench->arena, "cd '%s' && (%s) </dev/null >printed 2>&1",
                                 bench->folder, command))
               ? read_back(bench, path)
               : NULL;
}

bool table_has_tool(const char *command) {
    Arena *arena = arena_create();
    bool found = succeeds(arena_printf(arena, "(%s) >/dev/null 2>&1", command));
    arena_destroy(arena);
    return found;
}

int table_count(const char *text, const char *part) {
    int count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

void table_assert_has(const char *text, const char *part) {
    if (!text || !strstr(text, part)) {
        fail_msg("no “%s” in: %s", part, text ? text : "a command that failed");
    }
}
