#include "engine/search/value_order.h"

void weigh_values(Search *search, int x) {
    Run *run = search->run;
    if (run->options.value_order == VALUE_STATIC) {
        return;
    }
    FOR_EACH_VALUE (a, &run->domains, x) {
        stop_if_asked(run);
        if (running(run)) {
            search->ruled_out[value_id(run->problem, x, a)] =
                score_ruled_out(&search->scorer, x, a);
        }
    }
}

static bool comes_before(Candidate first, Candidate second) {
    return first.score != second.score ? first.score < second.score : first.index < second.index;
}

Candidate next_value(const Search *search, int x, Candidate previous) {
    const Domains *domains = &search->run->domains;
    if (search->run->options.value_order == VALUE_STATIC) {
        return (Candidate){domains_next(domains, x, previous.index), NONE};
    }
    Candidate best = {NONE, INT32_MAX};
    FOR_EACH_VALUE (a, domains, x) {
        Candidate candidate = {a, search->ruled_out[value_id(domains->problem, x, a)]};
        best =
            comes_before(previous, candidate) && comes_before(candidate, best) ? candidate : best;
    }
    return best;
}

Decision half_with(const Domains *domains, int x, int a, bool holding) {
    Decision halves[2] = {{x, NONE, NONE, true}, {x, NONE, NONE, true}};
    int seen = 0;
    FOR_EACH_VALUE (value, domains, x) {
        Decision *half = &halves[seen++ >= (domains->size[x] + 1) / 2];
        half->low = half->low == NONE ? value : half->low;
        half->high = value;
    }
    return halves[(a > halves[0].high) == holding];
}

const char *variable_order_name(VariableOrder order) {
    static const char *const names[VARIABLE_ORDER_COUNT] = {"static", "mrv", "degree", "domwdeg"};
    return names[order];
}

const char *value_order_name(ValueOrder order) {
    return order == VALUE_LCV ? "lcv" : "static";
}
