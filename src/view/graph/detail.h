/* How much of a graph can be shown without burying it in ink. This depends on the camera, and never
 * on the step. The array belongs to the frame's arena. */
#pragma once

#include "view/ui.h"

/* What stands for a route that plays no part in the step. */
typedef enum { SHOWN_NOT, SHOWN_AS_THREAD, SHOWN_AS_ARROWS } Shown;

typedef struct {
    Shown *routes;
    double thread_opacity;
    bool has_threads;
    double arrow_scale; /* Among threads, arrows stay fine however close the camera is. */
    bool has_gauges;    /* In place of the values on each card. */
} Detail;

/* For the scene's present transform and clip. */
Detail choose_detail(const Ui *ui, const Diagram *diagram);
