#include "view/rig.h"

#include "base/string_builder.h"
#include "base/utf8.h"
#include "view/modes/modes.h"

#include <string.h>

static const Rect ROOM = {0, 0, 880, 500};

static double rule_of_thumb(void *context, Face face, int pixels, const char *text) {
    (void)context;
    (void)face;
    return 0.55 * pixels * utf8_length(text);
}

static const Measurer MEASURER = {rule_of_thumb, NULL};

Rig rig_start(const char *json, const Method *algorithm, RunOptions options, Grain grain) {
    Rig rig = {.arena = arena_create(),
               .view = {.mode = &WATCH_VIEW, .grain = grain, .progress = 1}};
    char *text = arena_strdup(rig.arena, json);
    for (char *mark = strchr(text, '\''); mark; mark = strchr(mark, '\'')) {
        *mark = '"';
    }
    Diagnostic error = {0};
    rig.lesson = lesson_parse("t.json", text, strlen(text), &error);
    assert_string_equal(error.message, "");
    rig.playback = playback_record(&rig.lesson->problem, algorithm, options, MAX_RECORDED_EVENTS);
    rig.diagram = diagram_create(rig.playback->problem, MEASURER, (CancelCheck){0});
    diagram_arrange(rig.diagram, (Size){ROOM.width, ROOM.height}, (CancelCheck){0});
    return rig;
}

void rig_stop(Rig *rig) {
    diagram_destroy(rig->diagram);
    playback_destroy(rig->playback);
    lesson_free(rig->lesson);
    arena_destroy(rig->arena);
}

bool rig_step(Rig *rig) {
    bool moves = !playback_at_end(rig->playback);
    if (moves) {
        playback_go(rig->playback, rig->view.grain,
                    step_current(rig->playback, rig->view.grain).number + 1);
    }
    return moves;
}

void rig_go_to(Rig *rig, EventKind kind) {
    do {
        assert_true(rig_step(rig));
    } while (!event_sets_meet(step_current(rig->playback, rig->view.grain).kinds, EVENTS(kind)));
}

Ui rig_ui(const Rig *rig) {
    return (Ui){.scene = scene_create(rig->arena, MEASURER, (int)ROOM.width, (int)ROOM.height),
                .arena = rig->arena,
                .theme = &THEMES[0],
                .view = &rig->view,
                .problem = rig->playback->problem,
                .state = &rig->playback->state,
                .step = step_current(rig->playback, rig->view.grain),
                .progress = rig->view.progress};
}

const Scene *rig_graph(const Rig *rig, const Lighting *lighting) {
    Ui ui = rig_ui(rig);
    View view = rig->view;
    view.camera = (Camera){.zoom = 1};
    ui.view = &view;
    draw_graph(&ui, rig->diagram, lighting, true, ROOM);
    return ui.scene;
}

const Scene *rig_panel(const Rig *rig, Panel (*panel)(const Ui *)) {
    Ui ui = rig_ui(rig);
    panel(&ui).draw(&ui, (Rect){0, 0, 440, 320});
    return ui.scene;
}

const char *all_text(const Scene *scene) {
    Builder text = {.arena = scene->arena};
    builder_add(&text, "|");
    for (int i = 0; i < scene->items.count; i++) {
        if (scene->items.items[i].kind == ITEM_TEXT) {
            builder_printf(&text, "%s|", scene->items.items[i].text.string);
        }
    }
    return builder_text(&text);
}

const Item *text_item(const Scene *scene, const char *text) {
    for (int i = scene->items.count - 1; i >= 0; i--) {
        const Item *item = &scene->items.items[i];
        if (item->kind == ITEM_TEXT && strcmp(item->text.string, text) == 0) {
            return item;
        }
    }
    return NULL;
}

int count_stroked(const Scene *scene, ItemKind kind, Colour stroke) {
    int count = 0;
    for (int i = 0; i < scene->items.count; i++) {
        count += scene->items.items[i].kind == kind && scene->items.items[i].style.stroke == stroke;
    }
    return count;
}

void check_reads(const Scene *scene, const char *part, bool wanted, const char *file, int line) {
    const char *text = all_text(scene);
    if ((strstr(text, part) != NULL) != wanted) {
        print_error("\"%s\" is %s %s\n", part, wanted ? "not in" : "in", text);
        _fail(file, line);
    }
}
