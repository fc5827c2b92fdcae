/* A queue of distinct small numbers, any of which may leave. It owns no memory: it lives in cells
 * that the caller provides. */
#pragma once

#include "base/number.h"

#include <assert.h>
#include <stdbool.h>

/* The list is a doubly linked ring, with one extra place that stands for both ends. */
typedef struct {
    int *next;
    int *previous;
    int limit; /* Members are below this. */
    int count;
} WaitList;

static inline int wait_list_cells(int limit) {
    return 2 * (limit + 1);
}

/* Every cell must hold NONE. */
static inline WaitList wait_list_create(int *cells, int limit) {
    int *previous = cells + limit + 1;
    cells[limit] = previous[limit] = limit;
    return (WaitList){cells, previous, limit, 0};
}

static inline bool wait_list_has(const WaitList *list, int member) {
    return list->next[member] != NONE;
}

static inline void wait_list_add(WaitList *list, int member) {
    assert(!wait_list_has(list, member));
    int last = list->previous[list->limit];
    list->next[last] = list->previous[list->limit] = member;
    list->previous[member] = last;
    list->next[member] = list->limit;
    list->count++;
}

static inline void wait_list_remove(WaitList *list, int member) {
    assert(wait_list_has(list, member));
    list->next[list->previous[member]] = list->next[member];
    list->previous[list->next[member]] = list->previous[member];
    list->next[member] = list->previous[member] = NONE;
    list->count--;
}

/* The member after this one, or NONE. After NONE comes the oldest. */
static inline int wait_list_next(const WaitList *list, int member) {
    int next = list->next[member == NONE ? list->limit : member];
    return next == list->limit ? NONE : next;
}
