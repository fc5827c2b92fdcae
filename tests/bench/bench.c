#include "bench/bench.h"

#include "base/number.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

static int compare_samples(const void *one, const void *other) {
    double a = *(const double *)one;
    double b = *(const double *)other;
    return (a > b) - (a < b);
}

double samples_percentile(Samples *samples, int percent) {
    assert(samples->count > 0);
    qsort(samples->items, (size_t)samples->count, sizeof(double), compare_samples);
    int rank = (int)(((int64_t)samples->count * percent + 99) / 100);
    return samples->items[max_int(rank, 1) - 1];
}

static void print_amount(Unit unit, double amount) {
    if (unit == UNIT_COUNT) {
        printf("%.15g", amount);
    } else if (unit == UNIT_BYTES) {
        printf(amount < 1000 ? "%.3g B" : "%.1f MB", amount < 1000 ? amount : amount / 1e6);
    } else {
        printf(amount < 0.9995 ? "%.3g ms" : "%.3g s", amount < 0.9995 ? amount * 1000 : amount);
    }
}

static void print_target(Row row) {
    if (row.target == TARGET_RATIO_AT_MOST) {
        printf("ratio ≤ %g", row.limit);
    } else {
        printf(row.target == TARGET_EXACTLY ? "= " : "≤ ");
        print_amount(row.unit, row.limit);
    }
}

static bool holds(Row row) {
    if (row.target == TARGET_EXACTLY) {
        return row.figure == row.limit;
    }
    return row.figure <= row.limit * (row.target == TARGET_RATIO_AT_MOST ? row.baseline : 1);
}

void row_print(Row row) {
    printf("| %s | ", row.measure);
    print_amount(row.unit, row.figure);
    if (row.against) {
        printf(" | %s: ", row.against);
        print_amount(row.unit, row.baseline);
        printf(" | %.2f | ", row.figure / row.baseline);
    } else {
        printf(" | | | ");
    }
    if (row.target == TARGET_NONE) {
        puts("| |");
    } else {
        print_target(row);
        printf(" | %s |\n", holds(row) ? "yes" : "**no**");
    }
    fflush(stdout);
}

void row_skip(const char *measure, const char *reason) {
    printf("| %s | skipped | %s | | | |\n", measure, reason);
    fflush(stdout);
}
