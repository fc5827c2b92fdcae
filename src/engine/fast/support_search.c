/* Seeks a support a word at a time, or skips the tuples that bounds rule out. Either way it counts
 * the checks that a plain scan would make. */
#include "engine/fast/fast_versions.h"

#include "csp/wide_arcs.h"
#include "engine/fast/interval_bounds.h"

#include <math.h>

enum { TRIALS_PER_POLL = 4096 };

/* Its arrays are by place in the constraint's scope. */
typedef struct {
    Run *run;
    const Constraint *constraint;
    int x;
    int tuple[MAX_ARITY];
    int64_t trials;

    /* Worked out only once a prefix has failed, since many searches end before that. */
    bool has_box;
    Interval box[MAX_ARITY]; /* Bounds on the values that are left. */
} TupleSearch;

static Interval interval_at(const TupleSearch *search, int place, int value) {
    const Variable *variables = search->run->problem->variables.items;
    return interval_of_value(&variables[search->constraint->scope[place]].values[value]);
}

static Interval interval_left(const TupleSearch *search, int place) {
    Interval all = {HUGE_VAL, -HUGE_VAL};
    FOR_EACH_VALUE (b, &search->run->domains, search->constraint->scope[place]) {
        Interval one = interval_at(search, place, b);
        all = (Interval){fmin(all.low, one.low), fmax(all.high, one.high)};
    }
    return all;
}

/* Whether no tuple can hold that begins as this one does, up to and including `last`. */
static bool is_hopeless(const TupleSearch *search, int last) {
    Interval box[MAX_ARITY];
    for (int place = 0; place < search->constraint->arity; place++) {
        bool is_fixed = place <= last || search->constraint->scope[place] == search->x;
        box[place] =
            is_fixed ? interval_at(search, place, search->tuple[place]) : search->box[place];
    }
    return is_false_throughout(search->constraint->formula, box);
}

static void measure_box(TupleSearch *search) {
    for (int place = 0; place < search->constraint->arity; place++) {
        if (search->constraint->scope[place] != search->x) {
            search->box[place] = interval_left(search, place);
        }
    }
    search->has_box = true;
}

/* How many ways there are to fill the places from this one on. */
static int64_t endings_from(const TupleSearch *search, int place) {
    int64_t count = 1;
    for (; place < search->constraint->arity; place++) {
        int y = search->constraint->scope[place];
        count *= y == search->x ? 1 : search->run->domains.size[y];
    }
    return count;
}

/* On so many variables, a formula that bounds do not help with would take minutes for each arc. */
static void give_up_if_endless(const TupleSearch *search) {
    if (search->constraint->formula && search->constraint->arity > FREE_ARITY &&
        search->trials > MAX_TRIALS && running(search->run)) {
        search->run->status = STATUS_TOO_LARGE;
        search->run->too_wide = search->constraint;
    }
}

/* Fills the places from this one on with the first values that satisfy the constraint. */
static bool complete(TupleSearch *search, int place) {
    Run *run = search->run;
    if (place == search->constraint->arity) {
        run->counts.checks++;
        return constraint_allows(search->constraint, search->tuple);
    }
    if (search->constraint->scope[place] == search->x) {
        return complete(search, place + 1);
    }
    int64_t endings = endings_from(search, place + 1);
    bool is_worth_bounding = endings > 1 && search->constraint->formula;
    FOR_EACH_VALUE (b, &run->domains, search->constraint->scope[place]) {
        if (++search->trials % TRIALS_PER_POLL == 0) {
            stop_if_asked(run);
            give_up_if_endless(search);
        }
        if (!running(run)) {
            return false;
        }
        search->tuple[place] = b;
        if (is_worth_bounding && search->has_box && is_hopeless(search, place)) {
            run->counts.checks += endings;
        } else if (complete(search, place + 1)) {
            return true;
        } else if (is_worth_bounding && !search->has_box) {
            measure_box(search);
        }
    }
    return false;
}

static int seek_tuple_fast(Run *run, int arc, int a) {
    const Constraint *constraint = wide_constraint(run->problem, arc);
    TupleSearch search = {
        .run = run, .constraint = constraint, .x = run->problem->arcs.items[arc].x};
    wide_tuple(run->problem, arc, a, 0, search.tuple);
    if (!complete(&search, 0)) {
        return NONE;
    }
    int number = 0;
    for (int place = 0; place < constraint->arity; place++) {
        if (constraint->scope[place] != search.x) {
            number =
                number * domain_size(run->problem, constraint->scope[place]) + search.tuple[place];
        }
    }
    return number;
}

static int seek_in_row(Run *run, const Word *row, int y, int after) {
    for (int w = (after + 1) / WORD_VALUES; w < words_for(domain_size(run->problem, y)); w++) {
        Word candidates = domain_words(run, y)[w] & ~bits_below(after + 1, w);
        if ((candidates & row[w]) != 0) {
            int b = first_value_in(candidates & row[w], w);
            run->counts.checks += count_values_in(candidates & bits_below(b + 1, w));
            return b;
        }
        run->counts.checks += count_values_in(candidates);
    }
    return NONE;
}

bool seek_support_fast(Run *run, int arc, int a, int after, int *found) {
    if (run->struck || !running(run)) {
        return false;
    }
    if (arc_is_wide(run->problem, arc) && after == NONE) {
        *found = seek_tuple_fast(run, arc, a);
        return true;
    }
    const BitMatrix *matrix = relations_matrix(run->relations, arc);
    if (matrix) {
        *found = seek_in_row(run, matrix_row(matrix, a), run->problem->arcs.items[arc].y, after);
    }
    return matrix != NULL;
}
