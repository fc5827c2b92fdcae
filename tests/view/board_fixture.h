/* Draws a lesson's board and looks at the scene. Text is measured by a rule of thumb, so no fonts
 * are needed. A bench owns its lesson, playback and scenes, and bench_stop frees them. */
#pragma once

#include "support/testing.h"
#include "view/boards/draw_board.h"

static const Rect ROOM = {20, 30, 880, 460};

typedef struct {
    Arena *arena;
    Lesson *lesson;
    Playback *playback;
    View view;
    Grain grain;
    const Lighting *lighting;
} Bench;

/* `source` is a bundled name, or JSON with ' for ". The run is AC-3's, until another is recorded.
 */
Bench bench_start(const char *source, Grain grain);
void bench_record(Bench *bench, const Method *algorithm, RunOptions options);
void bench_stop(Bench *bench);

Ui blank_ui(const Bench *bench);
const Scene *draw_step(Bench *bench, int step, bool interactive, Rect room);

int last_step(const Bench *bench);
int step_removing(const Bench *bench, int x, int a);
int first_step_with(const Bench *bench, EventKind kind);

/* The first region that stands for a value. The test fails if there is none. */
Rect value_place(const Bench *bench, const Scene *scene, int x, int a);

/* All the text whose centre is within a rectangle. */
const char *text_in(const Scene *scene, Rect rect);

/* How many shapes of a kind, filled or stroked in a colour, have their centre in a rectangle. */
int count_shapes(const Scene *scene, ItemKind kind, Colour colour, Rect rect);
