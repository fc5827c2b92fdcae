#include "view/view.h"

#include "view/answer.h"
#include "view/bars.h"
#include "view/compare/compare.h"
#include "view/dialogs/dialogs.h"
#include "view/editor/editor.h"
#include "view/framing.h"
#include "view/menu.h"
#include "view/panels/inspector.h"
#include "view/panels/ladder.h"
#include "view/panels/panels.h"
#include "view/practice/practice.h"
#include "view/screen.h"
#include "view/tree/tree_panel.h"

#include <math.h>

const double SPEEDS[SPEED_COUNT] = {0.5, 1, 2, 4, 10, 30, 100};

const Preferences USUAL_PREFERENCES = {
    .scale_percent = 100, .speed = USUAL_SPEED, .show_code = true, .show_memory = true};

bool offers_grain(const Playback *playback, Grain grain) {
    if (grain == GRAIN_NODE) {
        return playback->tree.nodes.count > 0;
    }
    return grain < (playback->replay ? GRAIN_CHECK : GRAIN_COUNT) && !playback->sieved;
}

bool offers_merge(const View *view) {
    return view->lesson->problem.shares_pairs && !view->answer_name &&
           (view->comparison || view->playback->algorithm->agenda != AGENDA_PATHS);
}

static void draw_with_ladder(const Ui *ui, const Screen *screen) {
    /* A rung that has been picked out acts as if the pointer were on it. */
    View view = *ui->view;
    if (view.rung != NONE && view.hover.command != COMMAND_RUNG) {
        view.hover = action(COMMAND_RUNG, view.rung);
    }
    Ui picked = *ui;
    picked.view = &view;
    Lighting lighting = ladder_lighting(&picked, view.ladder);
    draw_stage(ui, screen->graph_card, screen->graph_room, &lighting);
    draw_ladder(&picked, view.ladder, screen->side);
}

static void draw_lesson(const Ui *ui, const Screen *screen) {
    Inspection inspection = inspect(ui);
    if (inspection.kind != INSPECT_NOTHING) {
        draw_stage(ui, screen->graph_card, screen->graph_room, &inspection.lighting);
        draw_inspector(ui, &inspection, screen->side);
    } else if (ui->view->show_ladder) {
        draw_with_ladder(ui, screen);
    } else if (ui->view->answer_name) {
        draw_stage(ui, screen->graph_card, screen->graph_room, blunder_lighting(ui));
        draw_answer(ui, screen->side);
    } else {
        draw_stage(ui, screen->graph_card, screen->graph_room, NULL);
        if (screen->tree.width > 0) {
            draw_tree_panel(ui, screen->tree);
        }
        draw_side(ui, screen->panels);
    }
    draw_narration(ui, screen->narration);
    draw_transport(ui, screen->transport);
}

static void draw_tooltip(const Ui *ui, Rect whole) {
    const Region *region = scene_region_at(ui->scene, ui->view->pointer);
    if (!region || !region->tooltip) {
        return;
    }
    Type type = {FACE_TEXT, 14, ui->theme->surface};
    Size size = {fmin(text_width(ui->scene, type, region->tooltip) + 20, whole.width - 16), 28};
    Point pointer = from_pixels(ui->scene->transform, ui->view->pointer);
    double top = from_pixels(ui->scene->transform, (Point){0, region->bounds.y}).y;
    double below = top + region->bounds.height / ui->scene->transform.scale + 6;
    Rect box = {clamp(pointer.x - size.width / 2, 8, whole.width - size.width - 8),
                below + size.height < whole.height ? below : top - size.height - 6, size.width,
                size.height};
    ui->scene->layer++;
    scene_box(ui->scene, box, 7, (Style){.fill = ui->theme->ink});
    scene_text(ui->scene, rect_inset(box, 8, 0), ALIGN_CENTRE, type, region->tooltip);
}

static void copy_texts(Scene *scene) {
    for (int i = 0; i < scene->items.count; i++) {
        Item *item = &scene->items.items[i];
        if (item->kind == ITEM_TEXT) {
            item->text.string = arena_strdup(scene->arena, item->text.string);
        }
    }
}

Scene *view_draw(const View *view, Measurer measurer, Arena *arena) {
    Scene *scene = scene_create(arena, measurer, view->width, view->height);
    if (view->blank) {
        scene->background = 0x000000FF;
        return scene;
    }
    Screen screen = view->form ? editor_screen(view) : screen_divide(view);
    Ui ui = ui_create(scene, view);
    scene->background = ui.theme->background;
    scene->transform = screen.transform;
    if (screen.top_bar.width > 0 && !view->form) {
        draw_top_bar(&ui, screen.top_bar);
    }
    if (view->framing != FRAME_SCREEN) {
        draw_framed(&ui, &screen);
    } else if (view->form) {
        draw_editor(&ui, &screen);
    } else if (view->comparison) {
        draw_comparison(&ui, &screen);
    } else if (view->round) {
        draw_practice(&ui, &screen);
    } else {
        draw_lesson(&ui, &screen);
    }
    draw_menu(&ui, screen.whole);
    draw_dialog(&ui, screen.whole);
    if (view->show_tooltip) {
        draw_tooltip(&ui, screen.whole);
    }
    copy_texts(scene);
    return scene;
}
