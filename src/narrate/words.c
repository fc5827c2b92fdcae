/* A check of AC-3bit: one word of a value's row, ANDed with that word of the domain. */
#include "narrate/teller.h"

#include "replay/word_checks.h"

static bool has_one_word(const Teller *teller) {
    return domain_size(teller->problem, teller->step->y) <= WORD_VALUES;
}

/* "D(Y)", or "word 2 of D(Y)". */
static const char *tell_word(const Teller *teller) {
    return has_one_word(teller) ? say(teller, "D({Y})")
                                : say(teller, "word %d of D({Y})", word_number(teller->step->b));
}

static const char *tell_reach(const Teller *teller, const IntArray *left) {
    int end = word_number(teller->step->b) * WORD_VALUES;
    int count = count_below(left, end) - count_below(left, end - WORD_VALUES);
    return say(teller, "One AND of its row with %s tested %s.", tell_word(teller),
               tell_count(teller, count, "value"));
}

static const char *tell_next_word(const Teller *teller, const IntArray *left) {
    int next = count_below(left, teller->step->b + 1);
    if (next < left->count) {
        return say(teller, "The scan goes on, with word %d.", word_number(left->items[next]));
    }
    return has_one_word(teller) ? "None of them is a support." : "No later word has any left.";
}

Narration tell_word_check(const Teller *teller) {
    const Step *step = teller->step;
    IntArray left = state_values(teller->state, step->y, step->end, teller->arena);
    if (step_has(step, EVENTS(EVENT_CHECK_HOLDS))) {
        return (Narration){
            say(teller, "The AND is not 0: {Y=b} supports {X=a}."),
            say(teller, "%s Any 1 in the result is a support.", tell_reach(teller, &left))};
    }
    return (Narration){
        or_shorter(say(teller, "The AND is 0: {X=a} has no support in %s.", tell_word(teller)),
                   HEADLINE_ROOM, say(teller, "The AND is 0 for {X=a}.")),
        say(teller, "%s %s", tell_reach(teller, &left), tell_next_word(teller, &left))};
}

const char *tell_word_search(const Teller *teller) {
    return say(teller,
               "Finding it took {checks}: its row is ANDed with D({Y}), up to %d values at a time.",
               WORD_VALUES);
}
