#include "engine/arc_queue.h"

static int *place(const ArcQueue *queue, int index) {
    return &queue->ring[(queue->front + index) % queue->run->problem->arcs.count];
}

static void add(ArcQueue *queue, int arc) {
    *place(queue, queue->count++) = arc;
    queue->waiting[arc] = queue->in_use[arc] = true;
}

static bool has_constraint(const Problem *problem, int arc) {
    return arc_is_wide(problem, arc) || problem->edges.items[arc_edge(arc)].constraints.count > 0;
}

ArcQueue *queue_every_arc(Run *run) {
    int arcs = run->problem->arcs.count;
    ArcQueue *queue = ARENA_NEW(run->arena, ArcQueue, 1);
    *queue = (ArcQueue){.run = run,
                        .ring = ARENA_NEW(run->arena, int, arcs),
                        .waiting = ARENA_NEW(run->arena, bool, arcs),
                        .in_use = ARENA_NEW(run->arena, bool, arcs),
                        .random = {run->options.seed}};
    for (int arc = 0; arc < arcs && has_constraint(run->problem, arc); arc++) {
        add(queue, arc);
    }
    emit(run, EVENT_QUEUE_ALL, queue->count, NONE, NONE);
    return queue;
}

void queue_arc(ArcQueue *queue, int arc) {
    if (!queue->waiting[arc]) {
        add(queue, arc);
        emit(queue->run, EVENT_REQUEUE, arc, NONE, NONE);
    }
}

void queue_only_arcs_into(ArcQueue *queue, int x) {
    while (queue->count > 0) { /* A wipe-out leaves some behind. */
        queue->waiting[*place(queue, --queue->count)] = false;
    }
    const IntArray *into_x = &queue->run->problem->arcs_into[x];
    for (int i = 0; i < into_x->count; i++) {
        queue_arc(queue, into_x->items[i]);
    }
}

/* A wide arc has tuples to look through, so it comes after any other. */
static int supporting_size(const ArcQueue *queue, int index) {
    int y = queue->run->problem->arcs.items[*place(queue, index)].y;
    return y == NONE ? INT32_MAX : queue->run->domains.size[y];
}

/* The arc (x, y) with the fewest values in y is the likeliest to leave one of x's unsupported. */
static int smallest(const ArcQueue *queue) {
    int best = 0;
    for (int index = 1; index < queue->count; index++) {
        if (supporting_size(queue, index) < supporting_size(queue, best)) {
            best = index;
        }
    }
    return best;
}

static int choose(ArcQueue *queue) {
    int picked = picked_arc(queue->run->options, queue->run->counts.revisions);
    for (int index = 0; picked != NONE && index < queue->count; index++) {
        if (*place(queue, index) == picked) {
            return index;
        }
    }
    switch (queue->run->options.order) {
    case ORDER_STACK:
        return queue->count - 1;
    case ORDER_SMALLEST:
        return smallest(queue);
    case ORDER_RANDOM:
        return random_below(&queue->random, queue->count);
    default:
        return 0;
    }
}

int take_arc(ArcQueue *queue) {
    int index = choose(queue);
    int arc = *place(queue, index);
    queue->waiting[arc] = false;
    queue->count--;
    if (index == 0) {
        queue->front = (queue->front + 1) % queue->run->problem->arcs.count;
        return arc;
    }
    for (; index < queue->count; index++) {
        *place(queue, index) = *place(queue, index + 1);
    }
    return arc;
}

void queue_arcs_affected_by(ArcQueue *queue, int arc) {
    const Problem *problem = queue->run->problem;
    const IntArray *into_x = &problem->arcs_into[problem->arcs.items[arc].x];
    for (int i = 0; i < into_x->count; i++) {
        int affected = into_x->items[i];
        if (!arcs_are_siblings(problem, arc, affected) && queue->in_use[affected]) {
            queue_arc(queue, affected);
        }
    }
}

const char *queue_order_name(QueueOrder order) {
    static const char *const names[ORDER_COUNT] = {"fifo", "stack", "smallest", "random"};
    return names[order];
}
