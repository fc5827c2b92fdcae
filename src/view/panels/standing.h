/* The work that still stands. A backtrack undoes a node's revisions, but they stay in
 * the log, and the panels must not show them. Results belong to the frame's arena. */
#pragma once

#include "view/ui.h"

/* A borrowed copy of the playback, for replay/history.h to read about this arc and no other.
 * It knows nothing of undone nodes. */
const Playback *standing_history(const Ui *ui, int arc);

/* When the arc's latest revision in that history began; the present, if there is none. */
int latest_revision(const Playback *history, int arc);
