/* Lets long work say how far it has got, and be told to give up. Owns no memory. */
#pragma once

#include <stdbool.h>

#define SHARE_UNKNOWN (-1.0)

/* A zeroed one never runs out. Once one has, it stays so until the work has returned. */
typedef struct {
    bool (*lasts)(void *context, double share);
    void *context;
} Patience;

/* Ask every millisecond or so. `share` is the part done, from 0 to 1, or SHARE_UNKNOWN. */
static inline bool patience_lasts(Patience patience, double share) {
    return !patience.lasts || patience.lasts(patience.context, share);
}
