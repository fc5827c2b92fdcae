/* Runs AC-3, AC-4, AC-6 and a search on a draft, in the orders of docs/algorithms.md. */
#include "lesson/exercise/draft.h"

#include "base/number.h"

enum { ARCS = 2 * DRAFT_RULES };

static void fill_domains(const DraftProblem *draft, ValueSet *left) {
    for (int x = 0; x < draft->variable_count; x++) {
        left[x] = range_values(draft->domains[x]);
    }
}

/* ---- AC-3 ---- */

static bool revise(const DraftArc *arc, Ac3Result *run) {
    int before = run->removals;
    for (int a = 0; a < DRAFT_VALUES; a++) {
        if (set_has(run->left[arc->x], a) && !(arc->supports[a] & run->left[arc->y])) {
            run->left[arc->x] &= ~(1U << a);
            run->removals++;
        }
    }
    run->wiped_out = run->left[arc->x] == 0;
    return run->removals > before;
}

Ac3Result try_ac3(const DraftProblem *draft) {
    Ac3Result run = {0};
    fill_domains(draft, run.left);
    int arc_count = 2 * draft->rule_count;
    int ring[ARCS] = {0};
    bool waits[ARCS] = {false};
    int queued = 0;
    for (; queued < arc_count; queued++) {
        ring[queued] = queued;
        waits[queued] = true;
    }
    while (run.revisions < queued && !run.wiped_out) {
        int arc = ring[run.revisions++ % ARCS];
        waits[arc] = false;
        if (!revise(&draft->arcs[arc], &run)) {
            continue;
        }
        run.late_prunings += run.revisions > arc_count;
        for (int other = 0; other < arc_count; other++) {
            if (draft->arcs[other].y == draft->arcs[arc].x && other != (arc ^ 1) && !waits[other]) {
                ring[queued++ % ARCS] = other;
                waits[other] = true;
            }
        }
    }
    return run;
}

/* ---- AC-4 and AC-6, which differ in how many of a value's supports they list ---- */

typedef struct {
    int arc, a, b;
} DraftSupport;

typedef struct {
    const DraftProblem *draft;
    bool lists_all;
    ValueSet left[DRAFT_VARIABLES];
    bool wiped_out;
    ValueSet listed[ARCS][DRAFT_VALUES];
    DraftSupport
        entries[ARCS * DRAFT_VALUES * DRAFT_VALUES]; /* All the lists, oldest entry first. */
    struct {
        int y, b;
    } removed[DRAFT_VARIABLES * DRAFT_VALUES];
    int entry_count, removed_count;
} DraftSupportLists;

static void list_supports(DraftSupportLists *lists, int arc, int a) {
    const DraftArc *ends = &lists->draft->arcs[arc];
    for (int b = 0; b < DRAFT_VALUES && (lists->lists_all || !lists->listed[arc][a]); b++) {
        if (set_has(ends->supports[a] & lists->left[ends->y], b)) {
            lists->listed[arc][a] |= 1U << b;
            lists->entries[lists->entry_count++] = (DraftSupport){arc, a, b};
        }
    }
}

/* Removes the value if it has no support listed. */
static bool survives(DraftSupportLists *lists, int arc, int a) {
    int x = lists->draft->arcs[arc].x;
    if (!lists->listed[arc][a]) {
        lists->left[x] &= ~(1U << a);
        lists->wiped_out = lists->left[x] == 0;
        lists->removed[lists->removed_count].y = x;
        lists->removed[lists->removed_count++].b = a;
    }
    return lists->listed[arc][a] != 0;
}

static void set_up(DraftSupportLists *lists) {
    fill_domains(lists->draft, lists->left);
    for (int arc = 0; arc < 2 * lists->draft->rule_count; arc++) {
        for (int a = 0; a < DRAFT_VALUES && !lists->wiped_out; a++) {
            if (set_has(lists->left[lists->draft->arcs[arc].x], a)) {
                list_supports(lists, arc, a);
                survives(lists, arc, a);
            }
        }
    }
}

static bool exercises_lists(const DraftProblem *draft, bool lists_all) {
    DraftSupportLists lists = {.draft = draft, .lists_all = lists_all};
    set_up(&lists);
    int losses = 0;
    int survivals = 0;
    for (int gone = 0; gone < lists.removed_count; gone++) {
        for (int i = 0; i < lists.entry_count && !lists.wiped_out; i++) {
            int arc = lists.entries[i].arc;
            int a = lists.entries[i].a;
            int b = lists.entries[i].b;
            if (draft->arcs[arc].y == lists.removed[gone].y && b == lists.removed[gone].b &&
                set_has(lists.left[draft->arcs[arc].x], a)) {
                lists.listed[arc][a] &= ~(1U << b);
                if (!lists_all) {
                    list_supports(&lists, arc, a);
                }
                losses++;
                survivals += survives(&lists, arc, a);
            }
        }
    }
    return survivals > 0 && survivals < losses;
}

bool exercises_ac4(const DraftProblem *draft) {
    return exercises_lists(draft, true);
}

bool exercises_ac6(const DraftProblem *draft) {
    return exercises_lists(draft, false);
}

/* ---- Solutions ---- */

/* Whether the values before x extend to an assignment that breaks the rule `broken`, which may be
 * NONE, and no other. */
static bool extends(const DraftProblem *draft, int *values, int x, int broken) {
    if (x == draft->variable_count) {
        return true;
    }
    ValueSet open = range_values(draft->domains[x]);
    for (int arc = 0; arc < 2 * draft->rule_count; arc++) {
        const DraftArc *ends = &draft->arcs[arc];
        if (ends->y == x && ends->x < x) {
            ValueSet supports = ends->supports[values[ends->x]];
            open &= arc / 2 == broken ? ~supports : supports;
        }
    }
    for (values[x] = 0; values[x] < DRAFT_VALUES; values[x]++) {
        if (set_has(open, values[x]) && extends(draft, values, x + 1, broken)) {
            return true;
        }
    }
    return false;
}

bool is_solvable(const DraftProblem *draft) {
    int values[DRAFT_VARIABLES] = {0};
    return extends(draft, values, 0, NONE);
}

bool needs_every_rule(const DraftProblem *draft) {
    int values[DRAFT_VARIABLES] = {0};
    for (int r = 0; r < draft->rule_count; r++) {
        if (!extends(draft, values, 0, r)) {
            return false;
        }
    }
    return true;
}
