/* What the screen shows for each family of algorithms. The table is constant. */
#pragma once

#include "view/panels/panels.h"

/* The count that stands beside the checks. */
typedef enum { SHOW_REVISIONS, SHOW_ARCS_SET_UP, SHOW_STRUCK_PAIRS } SecondCount;

typedef struct {
    Panel (*next_work)(const Ui *ui);     /* Shows what the algorithm will do next. */
    Panel (*support_lists)(const Ui *ui); /* NULL if the family has none. */

    /* These describe the queue. The title is NULL if no work ever waits. */
    const char *queue_title;
    const char *(*count_waiting)(const Ui *ui);
    bool takes_picks; /* Whether the user may choose the queue's order, or the next arc. */
    bool queues_values;

    SecondCount second_count;
} FamilyPanels;

const FamilyPanels *family_panels(const Playback *playback);
