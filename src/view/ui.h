/* The small parts that the screen is made of, and what drawing any of them needs.
 * A Ui lasts for one frame; its strings belong to the scene's arena. */
#pragma once

#include "replay/step.h"
#include "scene/text.h"
#include "view/theme.h"
#include "view/view.h"

typedef struct {
    Scene *scene;
    Arena *arena;
    const Theme *theme;
    const View *view;
    const Problem *problem;
    const State *state;
    Step step;
    double progress; /* The view's, eased. */
} Ui;

/* At the view's step, in its theme. It allocates from the scene's arena. */
Ui ui_create(Scene *scene, const View *view);

enum { GAP = 12, PADDING = 16, TITLE_HEIGHT = 34, CONTROL_HEIGHT = 36 };

Type type_title(const Ui *ui);
Type type_small(const Ui *ui);
Type type_math(double size, Colour colour);

/* A line of text that need not last: it is copied to the scene's arena. */
double ui_printf(const Ui *ui, Rect box, Align align, Type type, const char *format, ...)
    PRINTF_LIKE(5, 6);

/* A title in bold. One that is much too long for a line takes two small ones. */
void draw_title(const Ui *ui, Rect rect, double size, const char *title);

/* The tone of the run's ending, or NULL until it is reached. */
const Tone *ending_tone(const Ui *ui);

void draw_card(const Ui *ui, Rect rect);

/* A card with a title and, on the right, a note. */
void draw_panel(const Ui *ui, Rect rect, const char *title, const char *note);
Rect panel_inside(Rect rect);

/* Makes a rectangle answer the mouse. Its tooltip names the action and its key. */
void add_control(const Ui *ui, Rect rect, Action action);
bool is_hovered(const Ui *ui, Action action);

typedef enum { BUTTON_PLAIN, BUTTON_QUIET, BUTTON_STRONG, BUTTON_DISABLED } ButtonLook;

/* Draws a button with nothing on it, and returns the colour for what goes there. */
Colour draw_button_face(const Ui *ui, Rect rect, Action action, ButtonLook look);

double button_width(const Ui *ui, const char *label);
void draw_button(const Ui *ui, Rect rect, const char *label, Action action, ButtonLook look);

/* A row of buttons of which one is chosen. The i-th sends `command` with the argument i.
 * One whose label is NULL is left out. */
typedef struct {
    const char *const *labels;
    int count;
    Command command;
    unsigned chosen; /* A bit for each. */
} Segments;

int segments_shown(Segments segments);
double segments_width(const Ui *ui, Segments segments);
void draw_segments(const Ui *ui, Rect rect, Segments segments);

/* A name or value on a rounded patch. */
typedef enum { TAG_SOFT, TAG_SOLID, TAG_OUTLINED, TAG_STRUCK } TagLook;
void draw_tag(const Ui *ui, Rect rect, const char *text, Tone tone, TagLook look);
double tag_width(const Ui *ui, const char *text);

/* Strikes through a rectangle, as far as `progress`. */
void draw_strike(const Ui *ui, Rect rect, Colour colour, double progress);
