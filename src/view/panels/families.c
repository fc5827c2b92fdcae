#include "view/panels/families.h"

#include <assert.h>

static const char *count_arcs(const Ui *ui) {
    return count_text(ui, ui->state->arcs.count, "arc");
}

static const char *count_values(const Ui *ui) {
    return count_text(ui, ui->state->values.count, "value");
}

static const char *count_arcs_and_paths(const Ui *ui) {
    return ui_format(ui, "%s, then %s", count_arcs(ui),
                     count_text(ui, ui->state->paths.count, "path"));
}

static const FamilyPanels ROWS[FAMILY_COUNT] = {
    [FAMILY_PASSES] = {.next_work = queue_panel,
                       .queue_title = "Still to come in this pass",
                       .count_waiting = count_arcs},
    [FAMILY_ARC_QUEUE] = {.next_work = queue_panel,
                          .queue_title = "Queue",
                          .count_waiting = count_arcs,
                          .takes_picks = true},
    [FAMILY_VALUE_QUEUE] = {.next_work = queue_panel,
                            .support_lists = lists_panel,
                            .queue_title = "Queue of removed values",
                            .count_waiting = count_values,
                            .queues_values = true,
                            .second_count = SHOW_ARCS_SET_UP},
    [FAMILY_SWEEP] = {.next_work = variable_order_panel},
    [FAMILY_PATHS] = {.next_work = queue_panel,
                      .queue_title = "Queue",
                      .count_waiting = count_arcs_and_paths,
                      .second_count = SHOW_STRUCK_PAIRS},
};

const FamilyPanels *family_panels(const Playback *playback) {
    assert(ROWS[playback->algorithm->family].next_work);
    return &ROWS[playback->algorithm->family];
}
