/* Builds a playback's indexes and checkpoints from its log, in the playback's arena. A study's own
 * memory is freed when it is finished. */
#pragma once

#include "replay/playback.h"

typedef struct {
    Playback *playback;
    Arena *scratch;
    State checkpoint; /* The latest, whole. */
} LogIndexer;

LogIndexer indexer_begin(Playback *playback);

/* Takes in the events that are new since the last call, and leaves the state after them. */
void indexer_update(LogIndexer *indexer);

/* Likewise, once the log has ended. */
void indexer_finish(LogIndexer *indexer);
