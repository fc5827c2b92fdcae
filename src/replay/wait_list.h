/* A queue of distinct small numbers, any of which may leave. It owns no memory: it lives in cells
 * that the caller provides. */
#pragma once

#include "base/number.h"

#include <stdbool.h>

/* The list is a doubly linked ring, with one extra place that stands for both ends. */
typedef struct {
    int *next;
    int *previous;
    int limit; /* Members are below this. */
    int count;
} WaitList;

/* How many cells a list of numbers below `limit` needs. */
int wait_list_cells(int limit);
/* Every cell must hold NONE. */
WaitList wait_list_create(int *cells, int limit);

bool wait_list_has(const WaitList *list, int member);
void wait_list_add(WaitList *list, int member);
void wait_list_remove(WaitList *list, int member);

/* The member after this one, or NONE. After NONE comes the oldest. */
int wait_list_next(const WaitList *list, int member);
