/* Draws the graph or a panel of a recorded run by itself, and reads the result. Text is measured by
 * a rule of thumb, so no fonts are needed. A fixture owns all that it makes, until fixture_stop. */
#pragma once

#include "support/testing.h"
#include "view/graph/graph.h"
#include "view/panels/panels.h"

typedef struct {
    Arena *arena;
    Lesson *lesson;
    Playback *playback;
    Diagram *diagram;
    View view;
} GraphFixture;

/* `json` has ' for ". */
GraphFixture fixture_start(const char *json, const Method *algorithm, RunOptions options,
                           Grain grain);
void fixture_stop(GraphFixture *graph);

/* Goes on to the next step with an event of this kind. The test fails if there is none. */
void fixture_go_to(GraphFixture *graph, EventKind kind);

/* Takes one step, unless the run is over. */
bool fixture_step(GraphFixture *graph);

/* At the fixture's step, with a blank scene. */
Ui fixture_ui(const GraphFixture *graph);

/* `highlights` may be NULL. */
const Scene *fixture_graph(const GraphFixture *graph, const Highlights *highlights);
const Scene *fixture_panel(const GraphFixture *graph, Panel (*panel)(const Ui *));

/* All the text, in the order it is drawn, with a bar before and after each piece. */
const char *all_text(const Scene *scene);

/* The last text item that reads just so, or NULL. */
const Item *text_item(const Scene *scene, const char *text);

/* How many items of a kind are outlined in a colour. */
int count_stroked(const Scene *scene, ItemKind kind, Colour stroke);

#define assert_reads(scene, part) check_reads(scene, part, true, __FILE__, __LINE__)
#define assert_lacks(scene, part) check_reads(scene, part, false, __FILE__, __LINE__)
void check_reads(const Scene *scene, const char *part, bool wanted, const char *file, int line);
