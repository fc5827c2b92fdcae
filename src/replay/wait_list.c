#include "replay/wait_list.h"

#include <assert.h>

int wait_list_cells(int limit) {
    return 2 * (limit + 1);
}

WaitList wait_list_create(int *cells, int limit) {
    WaitList list = {cells, cells + limit + 1, limit, 0};
    list.next[limit] = list.previous[limit] = limit;
    return list;
}

bool wait_list_has(const WaitList *list, int member) {
    return list->next[member] != NONE;
}

void wait_list_add(WaitList *list, int member) {
    assert(!wait_list_has(list, member));
    int last = list->previous[list->limit];
    list->next[last] = list->previous[list->limit] = member;
    list->previous[member] = last;
    list->next[member] = list->limit;
    list->count++;
}

void wait_list_remove(WaitList *list, int member) {
    assert(wait_list_has(list, member));
    list->next[list->previous[member]] = list->next[member];
    list->previous[list->next[member]] = list->previous[member];
    list->next[member] = list->previous[member] = NONE;
    list->count--;
}

int wait_list_next(const WaitList *list, int member) {
    int next = list->next[member == NONE ? list->limit : member];
    return next == list->limit ? NONE : next;
}
