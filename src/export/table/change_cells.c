/* The cells that say what a step found, and what it changed. */
#include "export/table/step_rows.h"

#include "csp/path_triples.h"
#include "events/event_subject.h"
#include "export/table/item_list.h"
#include "replay/bit_word_checks.h"

enum { MAX_QUEUE_SHOWN = 24 };

/* Gives a dash where the step could have changed something and did not; else nothing. */
static const char *unchanged(const Step *step, EventSet could) {
    return step->grain <= GRAIN_ARC && step_has(step, could) ? "–" : "";
}

static const char *candidate_text(const Step *step, Event check, Arena *arena) {
    const Problem *problem = step->playback->problem;
    int y = event_y(problem, check);
    if (y == NONE) {
        return arena_printf(arena, "(%s)", phrase_tuple(arena, problem, check.subject, check.b));
    }
    if (is_checking_words(step->playback)) {
        return check.kind == EVENT_CHECK_FAILS
                   ? arena_printf(arena, "word %d", word_number(check.b))
                   : arena_printf(arena, "word %d: %s", word_number(check.b),
                                  phrase_tag(arena, problem, y, check.b));
    }
    return step->heading.kind == EVENT_REVISE_PATH
               ? phrase_pair(arena, problem, event_x(problem, check), check.a, y, check.b)
               : phrase_tag(arena, problem, y, check.b);
}

const char *cell_checks(const Step *step, Arena *arena) {
    EventArray checks = step_events(step, step->first, EVENTS(ANY_CHECK), arena);
    ItemList list = comma_list(arena);
    for (int i = 0; i < checks.count; i++) {
        items_add(&list, "%s %s", candidate_text(step, checks.items[i], arena),
                  checks.items[i].kind == EVENT_CHECK_HOLDS ? "✓" : "×");
    }
    return items_text(&list, "");
}

/* Says whose counter or support it is, as far as the rest of the row does not. */
static void add_entry(ItemList *list, const Step *step, Event event, const char *entry) {
    const Problem *problem = step->playback->problem;
    Arena *arena = list->text.arena;
    const char *owner = phrase_tag(arena, problem, event_x(problem, event), event.a);
    if (step->grain > GRAIN_ARC) {
        items_add(list, "%s", entry);
    } else if (event.subject == step->arc) {
        items_add(list, "%s (%s)", owner, entry);
    } else {
        items_add(list, "%s on %s (%s)", owner, phrase_arc(arena, problem, event.subject), entry);
    }
}

const char *cell_counters(const Step *step, Arena *arena) {
    const State *state = &step->playback->state;
    EventSet kinds = EVENTS(EVENT_EXAMINE, EVENT_DECREMENT,
                            step->grain == GRAIN_CHECK ? EVENT_COUNT : EVENT_NONE,
                            step->grain > GRAIN_ARC ? EVENT_SKIP : EVENT_NONE);
    EventArray events = step_events(step, step->first, kinds, arena);
    ItemList list = comma_list(arena);
    /* Forward checking examines values too, and counts nothing. */
    for (int i = 0; i < events.count && step->heading.kind != EVENT_REVISE; i++) {
        Event event = events.items[i];
        int count = state->counter[slot_id(state->problem, event.subject, event.a)];
        if (event.kind == EVENT_DECREMENT) {
            add_entry(&list, step, event, arena_printf(arena, "%d → %d", count + 1, count));
        } else if (event.kind == EVENT_SKIP) {
            add_entry(&list, step, event, "already gone");
        } else if (event.kind == EVENT_COUNT || step->grain < GRAIN_CHECK ||
                   !step_has(step, EVENTS(EVENT_COUNT))) {
            add_entry(&list, step, event, phrase_number(arena, count));
        }
    }
    return items_text(&list, unchanged(step, EVENTS(EVENT_PROPAGATE)));
}

static const char *support_text(const Problem *problem, Event event, Arena *arena) {
    if (event.kind == EVENT_REMOVE || event.kind == EVENT_SKIP) {
        return event.kind == EVENT_REMOVE ? "none" : "already gone";
    }
    const char *support = phrase_tag(arena, problem, event_y(problem, event), event.b);
    return event.kind == EVENT_SUPPORT
               ? support
               : arena_printf(arena, "%s %s", support,
                              event.kind == EVENT_LOSE_SUPPORT ? "lost" : "kept");
}

const char *cell_supports(const Step *step, Arena *arena) {
    const State *state = &step->playback->state;
    if (state->depth > 0 && !state->maintained) {
        return "";
    }
    EventSet kinds = EVENTS(EVENT_SUPPORT, EVENT_STILL_SUPPORTED, EVENT_REMOVE, EVENT_LOSE_SUPPORT,
                            step->grain > GRAIN_ARC ? EVENT_SKIP : EVENT_NONE);
    EventArray events = step_events(step, step->first, kinds, arena);
    ItemList list = comma_list(arena);
    for (int i = 0; i < events.count; i++) {
        const char *entry = support_text(state->problem, events.items[i], arena);
        if (events.items[i].kind == EVENT_LOSE_SUPPORT && i + 1 < events.count) {
            entry = arena_printf(arena, "%s, now %s", entry,
                                 support_text(state->problem, events.items[++i], arena));
        }
        add_entry(&list, step, events.items[i], entry);
    }
    return items_text(&list, unchanged(step, EVENTS(EVENT_PROPAGATE)));
}

/* The values that a node sets aside do not count as removed. */
static IntArray removed_from(const Step *step, int x, Arena *arena) {
    const Playback *playback = step->playback;
    IntArray removed = {0};
    for (int a = 0; a < domain_size(playback->problem, x); a++) {
        int at = playback->state.removed_at[value_id(playback->problem, x, a)];
        if (step_holds(step, at) && event_in(log_at(&playback->log, at), EVENTS(ANY_REMOVAL))) {
            ARRAY_PUSH(arena, &removed, a);
        }
    }
    return removed;
}

typedef enum { VALUES_REMOVED, VALUES_LEFT } WhichValues;

static ItemList list_shrunk(const Step *step, WhichValues which, Arena *arena) {
    const Problem *problem = step->playback->problem;
    ItemList list = items_start(arena, "; ", problem->variables.count);
    for (int x = 0; x < problem->variables.count && step_has(step, EVENTS(ANY_REMOVAL)); x++) {
        IntArray removed = removed_from(step, x, arena);
        if (removed.count > 0) {
            items_add(&list, "%s: %s", variable_name(problem, x),
                      which == VALUES_REMOVED ? items_of_values(arena, problem, x, &removed)
                                              : items_of_domain(arena, &step->playback->state, x));
        }
    }
    return list;
}

const char *cell_removed(const Step *step, Arena *arena) {
    ItemList list = list_shrunk(step, VALUES_REMOVED, arena);
    EventSet could = EVENTS(EVENT_UNARY, EVENT_REVISE, EVENT_SET_UP, EVENT_PROPAGATE);
    if (step->grain == GRAIN_NODE) {
        could = event_set_union(could, EVENTS(ANY_NODE));
    }
    return items_text(&list, unchanged(step, could));
}

const char *cell_domains(const Step *step, Arena *arena) {
    ItemList list = list_shrunk(step, VALUES_LEFT, arena);
    return items_text(&list, "");
}

const char *cell_struck(const Step *step, Arena *arena) {
    const Problem *problem = step->playback->problem;
    EventArray struck = step_events(step, step->first, EVENTS(EVENT_STRIKE_PAIR), arena);
    ItemList list = comma_list(arena);
    for (int i = 0; i < struck.count; i++) {
        Event pair = struck.items[i];
        Path path = path_of(problem, pair.subject);
        items_add(&list, "%s", phrase_pair(arena, problem, path.x, pair.a, path.y, pair.b));
    }
    return items_text(&list, unchanged(step, EVENTS(EVENT_REVISE_PATH)));
}

const char *cell_queued(const Step *step, Arena *arena) {
    const Problem *problem = step->playback->problem;
    if (step_has(step, EVENTS(EVENT_QUEUE_ALL))) {
        return "all";
    }
    EventArray queued =
        step_events(step, step->first, EVENTS(EVENT_REQUEUE, EVENT_QUEUE_PATH), arena);
    ItemList list = comma_list(arena);
    for (int i = 0; i < queued.count; i++) {
        Event event = queued.items[i];
        items_add(&list, "%s",
                  event.kind == EVENT_REQUEUE ? phrase_arc(arena, problem, event.subject)
                                              : phrase_path(arena, problem, event.subject));
    }
    return items_text(&list, unchanged(step, EVENTS(EVENT_REVISE, EVENT_REVISE_PATH)));
}

static const char *name_value(Arena *arena, const Problem *problem, int value) {
    int x = value_variable(problem, value);
    return phrase_tag(arena, problem, x, value - value_id(problem, x, 0));
}

static void add_waiting(ItemList *list, const Problem *problem, const WaitList *queue, int skipped,
                        const char *name(Arena *, const Problem *, int)) {
    int member = NONE;
    int place = 0;
    for (; place < queue->count && list->count < list->most; place++) {
        member = wait_list_next(queue, member);
        if (place >= skipped) {
            items_add(list, "%s", name(list->text.arena, problem, member));
        }
    }
    list->count += queue->count - place;
}

/* Of a long queue, it shows the end that is taken from. */
const char *cell_queue(const Step *step, Arena *arena) {
    const State *state = &step->playback->state;
    int waiting = state->arcs.count + state->paths.count + state->values.count;
    int shown = waiting > MAX_QUEUE_SHOWN ? MAX_QUEUE_SHOWN / 2 : waiting;
    int skipped =
        step->playback->options.order == ORDER_STACK ? max_int(0, state->arcs.count - shown) : 0;
    ItemList list = items_start(arena, ", ", shown);
    add_waiting(&list, state->problem, &state->arcs, skipped, phrase_arc);
    add_waiting(&list, state->problem, &state->paths, 0, phrase_path);
    add_waiting(&list, state->problem, &state->values, 0, name_value);
    bool unused = step->number == 0 || step->heading.kind == EVENT_UNARY;
    const char *text = items_text(&list, unused ? "" : "empty");
    return skipped == 0
               ? text
               : arena_printf(arena, "%s older, then %s", phrase_number(arena, skipped), text);
}
