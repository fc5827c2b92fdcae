/* The text of a progress file: see docs/exercises.md. Results belong to the ledger's arena. */
#pragma once

#include "view/dialogs/ledger.h"

typedef enum { PROGRESS_WHOLE, PROGRESS_DAMAGED, PROGRESS_LATER_FORMAT } ProgressReading;

/* Adds to the ledger all that is sound, and nothing of a later format. */
ProgressReading progress_parse(Ledger *ledger, const char *bytes, size_t length);

const char *progress_text(const Ledger *ledger);
