#include "export/table_fixture.h"
#include "formats/open.h"

#include <string.h>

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

TableFixture table_fixture_start(void) {
    const char *failure = NULL;
    TableFixture sandbox = {.arena = arena_create(), .painter = painter_create(&failure)};
    assert_non_null(sandbox.painter);
    sandbox.folder = make_folder(sandbox.arena);
    return sandbox;
}

void table_fixture_stop(TableFixture *sandbox) {
    remove_folder(sandbox->folder);
    painter_destroy(sandbox->painter);
    arena_destroy(sandbox->arena);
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

Lesson *table_lesson_of_texts(const TableFixture *sandbox, const char *const *texts, int count) {
    Builder title = {.arena = sandbox->arena};
    Builder values = {.arena = sandbox->arena};
    Builder variables = {.arena = sandbox->arena};
    for (int i = 0; i < count; i++) {
        const char *text = as_json(sandbox->arena, texts[i]);
        builder_printf(&title, "%s%s", i == 0 ? "" : " ", text);
        builder_printf(&values, "\"%s\", ", text);
        builder_printf(&variables, ", \"%s\": {\"domain\": [%d], \"label\": \"%s\"}", text, i,
                       text);
    }
    const char *json = arena_printf(
        sandbox->arena,
        "{\"title\": \"%s\", \"variables\": {\"V\": [%s\"last\"]%s}, \"constraints\": [{\"label\": "
        "\"%s\", \"scope\": [\"V\", \"%s\"], \"allowed\": [[\"last\", 0]]}]}",
        builder_text(&title), builder_text(&values), builder_text(&variables), builder_text(&title),
        as_json(sandbox->arena, texts[0]));
    Diagnostic error;
    return opened(lesson_parse("test", json, strlen(json), &error), &error);
}

const char *table_export(const TableFixture *sandbox, Lesson *lesson, Setup setup,
                         ExportRequest request) {
    request.path = arena_printf(sandbox->arena, "%s/%s", sandbox->folder, request.path);
    request.format = format_of_path(request.path);
    request.last = request.last == 0 ? LAST_STEP : request.last;
    request.width = 1280;
    request.height = 720;
    App *app = app_create(painter_measurer(sandbox->painter), lesson, setup, NULL);
    Export *job = export_begin(app, sandbox->painter, request);
    while (export_advance(job)) {
    }
    const char *text = job->refusal ? arena_strdup(sandbox->arena, job->refusal)
                                    : read_file(sandbox->arena, request.path);
    export_end(job);
    return text;
}
