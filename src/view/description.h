/* What is on the screen, in words, for a screen reader. It belongs to the arena given. */
#pragma once

#include "view/view.h"

typedef enum { SWITCH_NONE = -1, SWITCH_OFF, SWITCH_ON } SwitchState;

typedef struct {
    const char *label; /* A control with a NULL label is left out. */
    Action action;
    Rect bounds;
    SwitchState state;
} DescribedControl;

typedef struct {
    const char *caption; /* What has just happened, or what is being asked. */
    const char *domains; /* A line for each variable. */
    const char *texts;   /* The other text of the frontmost cards. */
    ARRAY(DescribedControl) controls;
} Description;

/* The scene must be the view's. */
Description describe_screen(const View *view, const Scene *scene, Arena *arena);
