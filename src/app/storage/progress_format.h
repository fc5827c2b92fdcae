/* Reads and writes the text of a progress file. Results belong to the ledger's arena. */
#pragma once

#include "view/dialogs/ledger.h"

typedef enum { PROGRESS_WHOLE, PROGRESS_DAMAGED, PROGRESS_LATER_FORMAT } ProgressReading;

/* Adds each undamaged entry to the ledger. It adds nothing from a file of a later format. */
ProgressReading progress_parse(Ledger *ledger, const char *bytes, size_t length);

const char *progress_text(const Ledger *ledger);
