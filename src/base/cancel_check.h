/* Lets long work report its progress and learn that it has been cancelled. Owns no memory. */
#pragma once

#include <stdbool.h>

#define SHARE_UNKNOWN (-1.0)

/* A zeroed check never cancels. Once a check cancels, it does so until the work has returned. */
typedef struct {
    bool (*goes_on)(void *context, double share);
    void *context;
} CancelCheck;

/* Call this about every millisecond. `share` is the part done, from 0 to 1, or SHARE_UNKNOWN. */
static inline bool may_continue(CancelCheck cancel, double share) {
    return !cancel.goes_on || cancel.goes_on(cancel.context, share);
}
