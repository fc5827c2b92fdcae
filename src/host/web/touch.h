/* Turns one finger's taps and swipes into the input of a mouse. Owns no memory. */
#pragma once

#include "app/app.h"

typedef enum { TOUCH_NONE, TOUCH_DRAG, TOUCH_TAP, TOUCH_SWIPE } TouchKind;

/* A zeroed touch passes input on as it is. */
typedef struct {
    TouchKind kind; /* A tap becomes a swipe when the finger moves up or down. */
    Point start;
    double last_y;
    Point shift; /* How far the press was moved, to reach a small control. */
} Touch;

/* It reads the app's scene, so the app must not be in the middle of long work. */
Touch touch_begin(App *app, Point finger);

/* Gives the app what an input of the pointer stands for. A release ends the touch. */
void touch_pass(Touch *touch, App *app, Input input);
