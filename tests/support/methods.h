/* The registry's methods by number, for loops and for seeded choices. Owns no memory. */
#pragma once

#include "engine/method.h"

static inline int algorithm_count(void) {
    return methods_where(is_algorithm).count;
}

static inline const Method *algorithm_at(int index) {
    return methods_where(is_algorithm).items[index];
}

static inline int ac_algorithm_count(void) {
    return methods_where(is_arc_consistency).count;
}

static inline const Method *ac_algorithm(int index) {
    return methods_where(is_arc_consistency).items[index];
}

static inline int search_count(void) {
    return methods_where(is_search).count;
}

/* The searches count from 1. Any other number gives NULL, which stands for no search. */
static inline const Method *search_or_none(int number) {
    return number < 1 || number > search_count() ? NULL
                                                 : methods_where(is_search).items[number - 1];
}

/* NULL after the last. */
static inline const Method *next_search(const Method *search) {
    MethodList searches = methods_where(is_search);
    return search_or_none(method_place(&searches, search) + 2);
}
