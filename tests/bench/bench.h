/* What the benchmarks share: samples, and the rows of the one table that scripts/bench prints.
 * Samples belong to the arena they grow in. */
#pragma once

#include "base/array.h"
#include "base/platform.h"

typedef ARRAY(double) Samples;

/* The sample that `percent` in a hundred are no greater than: 100 is the worst. There must be
 * at least one. This sorts them. */
double samples_percentile(Samples *samples, int percent);

static inline double samples_median(Samples *samples) {
    return samples_percentile(samples, 50);
}

/* Times are given in seconds and memory in bytes; each is printed in a unit that suits it. */
typedef enum { UNIT_SECONDS, UNIT_BYTES, UNIT_COUNT } Unit;

typedef enum { TARGET_NONE, TARGET_AT_MOST, TARGET_EXACTLY, TARGET_RATIO_AT_MOST } Target;

typedef struct {
    const char *measure;
    Unit unit;
    double figure;
    const char *against; /* What it is compared with, or NULL. */
    double baseline;     /* The figure for `against`, from the same run. */
    Target target;
    double limit;
} Row;

/* Prints a line of Markdown: measure, figure, compared with, ratio, target, whether it holds. */
void row_print(Row row);

/* Stands in for a row that could not be measured. */
void row_skip(const char *measure, const char *reason);
