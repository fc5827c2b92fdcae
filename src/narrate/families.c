#include "narrate/families.h"

#include <assert.h>

extern const FamilyWording PASSES_WORDING, ARC_QUEUE_WORDING, VALUE_QUEUE_WORDING, SWEEP_WORDING,
    PATHS_WORDING, SEARCH_WORDING;
extern const VerdictWording DIRECTIONAL_VERDICT, ARC_VERDICT, PATH_VERDICT;

const FamilyWording *family_wording(Family family) {
    static const FamilyWording *const rows[FAMILY_COUNT] = {
        [FAMILY_PASSES] = &PASSES_WORDING,
        [FAMILY_ARC_QUEUE] = &ARC_QUEUE_WORDING,
        [FAMILY_VALUE_QUEUE] = &VALUE_QUEUE_WORDING,
        [FAMILY_SWEEP] = &SWEEP_WORDING,
        [FAMILY_PATHS] = &PATHS_WORDING,
        [FAMILY_SEARCH] = &SEARCH_WORDING,
    };
    assert(rows[family]);
    return rows[family];
}

const VerdictWording *verdict_wording(const Method *algorithm) {
    static const VerdictWording *const rows[GUARANTEE_COUNT] = {
        [ESTABLISHES_DIRECTIONAL_CONSISTENCY] = &DIRECTIONAL_VERDICT,
        [ESTABLISHES_ARC_CONSISTENCY] = &ARC_VERDICT,
        [ESTABLISHES_PATH_CONSISTENCY] = &PATH_VERDICT,
    };
    assert(rows[algorithm->establishes]);
    return rows[algorithm->establishes];
}
