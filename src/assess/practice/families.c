/* The kinds of question that each family of methods has. */
#include "assess/practice/question_builder.h"

/* Each row ends at its first NULL. A run joins two rows. */
static const QuestionKind *const ROWS[FAMILY_COUNT][MAX_QUESTION_KINDS / 2] = {
    [FAMILY_PASSES] = {&ASK_UNARY, &ASK_REVISION, &ASK_CONCLUSION},
    [FAMILY_ARC_QUEUE] = {&ASK_UNARY, &ASK_REVISION, &ASK_REQUEUE, &ASK_CONCLUSION},
    [FAMILY_VALUE_QUEUE] = {&ASK_UNARY, &ASK_COUNT, &ASK_FALL, &ASK_ZERO, &ASK_FIRST_SUPPORT,
                            &ASK_LOOK_AGAIN, &ASK_RESUME, &ASK_NEXT_SUPPORT, &ASK_CONCLUSION},
    [FAMILY_SWEEP] = {&ASK_UNARY, &ASK_REVISION},
    [FAMILY_SEARCH] = {&ASK_VARIABLE, &ASK_CONFLICT, &ASK_FORWARD_CHECK},
};

static void add_row(QuestionKinds *kinds, Family family) {
    for (int i = 0; i < MAX_QUESTION_KINDS / 2 && ROWS[family][i]; i++) {
        kinds->items[kinds->count++] = ROWS[family][i];
    }
}

QuestionKinds question_kinds(const Playback *playback) {
    QuestionKinds kinds = {0};
    add_row(&kinds, playback->algorithm->family);
    if (kinds.count > 0 && playback->options.search) {
        add_row(&kinds, playback->options.search->family);
    }
    return kinds;
}
