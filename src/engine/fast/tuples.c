/* Seeks a supporting tuple. Those that bounds rule out are not tried, but count as checks. */
#include "engine/fast/fast.h"

#include "csp/wide_arcs.h"
#include "engine/fast/bounds.h"

#include <math.h>

enum { TRIALS_PER_ASKING = 4096 };

/* Its arrays are by place in the constraint's scope. */
typedef struct {
    Run *run;
    const Constraint *constraint;
    int x;
    int tuple[MAX_ARITY];
    int64_t trials;

    /* Worked out only once a prefix has failed, since many searches end before that. */
    bool has_box;
    Interval box[MAX_ARITY]; /* Round the values that are left. */
} Hunt;

static Interval interval_at(const Hunt *hunt, int place, int value) {
    const Variable *variables = hunt->run->problem->variables.items;
    return interval_of_value(&variables[hunt->constraint->scope[place]].values[value]);
}

static Interval interval_left(const Hunt *hunt, int place) {
    Interval all = {HUGE_VAL, -HUGE_VAL};
    FOR_EACH_VALUE (b, &hunt->run->domains, hunt->constraint->scope[place]) {
        Interval one = interval_at(hunt, place, b);
        all = (Interval){fmin(all.low, one.low), fmax(all.high, one.high)};
    }
    return all;
}

/* Whether no tuple can hold that begins as this one does, up to and including `last`. */
static bool is_hopeless(const Hunt *hunt, int last) {
    Interval box[MAX_ARITY];
    for (int place = 0; place < hunt->constraint->arity; place++) {
        bool is_fixed = place <= last || hunt->constraint->scope[place] == hunt->x;
        box[place] = is_fixed ? interval_at(hunt, place, hunt->tuple[place]) : hunt->box[place];
    }
    return is_false_throughout(hunt->constraint->formula, box);
}

static void measure_box(Hunt *hunt) {
    for (int place = 0; place < hunt->constraint->arity; place++) {
        if (hunt->constraint->scope[place] != hunt->x) {
            hunt->box[place] = interval_left(hunt, place);
        }
    }
    hunt->has_box = true;
}

/* How many ways there are to fill the places from this one on. */
static int64_t endings_from(const Hunt *hunt, int place) {
    int64_t count = 1;
    for (; place < hunt->constraint->arity; place++) {
        int y = hunt->constraint->scope[place];
        count *= y == hunt->x ? 1 : hunt->run->domains.size[y];
    }
    return count;
}

/* On so many variables, a formula that bounds do not help with would take minutes for each arc. */
static void give_up_if_endless(const Hunt *hunt) {
    if (hunt->constraint->formula && hunt->constraint->arity > FREE_ARITY &&
        hunt->trials > MAX_TRIALS && running(hunt->run)) {
        hunt->run->status = STATUS_TOO_LARGE;
        hunt->run->too_wide = hunt->constraint;
    }
}

/* Fills the places from this one on with the first values that satisfy the constraint. */
static bool complete(Hunt *hunt, int place) {
    Run *run = hunt->run;
    if (place == hunt->constraint->arity) {
        run->counts.checks++;
        return constraint_allows(hunt->constraint, hunt->tuple);
    }
    if (hunt->constraint->scope[place] == hunt->x) {
        return complete(hunt, place + 1);
    }
    int64_t endings = endings_from(hunt, place + 1);
    bool is_worth_bounding = endings > 1 && hunt->constraint->formula;
    FOR_EACH_VALUE (b, &run->domains, hunt->constraint->scope[place]) {
        if (++hunt->trials % TRIALS_PER_ASKING == 0) {
            stop_if_asked(run);
            give_up_if_endless(hunt);
        }
        if (!running(run)) {
            return false;
        }
        hunt->tuple[place] = b;
        if (is_worth_bounding && hunt->has_box && is_hopeless(hunt, place)) {
            run->counts.checks += endings;
        } else if (complete(hunt, place + 1)) {
            return true;
        } else if (is_worth_bounding && !hunt->has_box) {
            measure_box(hunt);
        }
    }
    return false;
}

int seek_tuple_in_silence(Run *run, int arc, int a) {
    const Constraint *constraint = wide_constraint(run->problem, arc);
    Hunt hunt = {.run = run, .constraint = constraint, .x = run->problem->arcs.items[arc].x};
    wide_tuple(run->problem, arc, a, 0, hunt.tuple);
    if (!complete(&hunt, 0)) {
        return NONE;
    }
    int number = 0;
    for (int place = 0; place < constraint->arity; place++) {
        if (constraint->scope[place] != hunt.x) {
            number =
                number * domain_size(run->problem, constraint->scope[place]) + hunt.tuple[place];
        }
    }
    return number;
}
