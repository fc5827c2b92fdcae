/* The kinds of question that each family of methods has. */
#include "assess/practice/draft.h"

/* Each row ends at its first NULL. A run joins two rows. */
static const Asker *const ROWS[FAMILY_COUNT][MAX_ASKERS / 2] = {
    [FAMILY_PASSES] = {&ASK_UNARY, &ASK_REVISION, &ASK_CONCLUSION},
    [FAMILY_ARC_QUEUE] = {&ASK_UNARY, &ASK_REVISION, &ASK_REQUEUE, &ASK_CONCLUSION},
    [FAMILY_VALUE_QUEUE] = {&ASK_UNARY, &ASK_COUNT, &ASK_FALL, &ASK_ZERO, &ASK_FIRST_SUPPORT,
                            &ASK_LOOK_AGAIN, &ASK_RESUME, &ASK_NEXT_SUPPORT, &ASK_CONCLUSION},
    [FAMILY_SWEEP] = {&ASK_UNARY, &ASK_REVISION},
    [FAMILY_SEARCH] = {&ASK_VARIABLE, &ASK_CONFLICT, &ASK_FORWARD_CHECK},
};

static void add_row(Askers *askers, Family family) {
    for (int i = 0; i < COUNT_OF(ROWS[family]) && ROWS[family][i]; i++) {
        askers->items[askers->count++] = ROWS[family][i];
    }
}

Askers askers_of_run(const Playback *playback) {
    Askers askers = {0};
    add_row(&askers, playback->algorithm->family);
    if (askers.count > 0 && playback->options.search) {
        add_row(&askers, playback->options.search->family);
    }
    return askers;
}
