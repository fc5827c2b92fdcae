/* The names of the skills and of the classic mistakes, and a line of advice on each. */
#include "assess/practice/quiz.h"

#include <assert.h>

static const QuizTopic SKILLS[SKILL_COUNT] = {
    [SKILL_UNARY] = {"unary", "Node consistency",
                     "Put each value into the constraint, and remove those that make it false."},
    [SKILL_REVISE] = {"revise", "Revising an arc",
                      "On X→Y, keep a value of X only if something left in Y supports it."},
    [SKILL_REQUEUE] = {"requeue", "Queueing arcs",
                       "When X shrinks, queue the arcs into X from its other constraints."},
    [SKILL_COUNT_SUPPORTS] = {"count-supports", "Counting supports",
                              "Count every compatible value that is left, one arc at a time."},
    [SKILL_COUNTERS_FALL] = {"counters-fall", "Lowering counters",
                             "A removed value lowers the counter of each value that counted it."},
    [SKILL_COUNTERS_ZERO] = {"counters-zero", "Counters at zero",
                             "A value goes as soon as any one of its counters reaches zero."},
    [SKILL_LOOK_AGAIN] = {"look-again", "Losing a support",
                          "Only a value whose stored support has gone needs to look again."},
    [SKILL_RESUME] = {"resume", "Resuming a search",
                      "Carry on just after the lost support, passing over values that have gone."},
    [SKILL_NEXT_SUPPORT] =
        {"next-support", "Finding a support",
         "Check the values that are left in order, and stop at the first that fits."},
    [SKILL_CHOOSE_VARIABLE] =
        {"choose-variable", "Choosing a variable",
         "Score each open variable as things stand now; a tie goes to the first."},
    [SKILL_CONFLICT] = {"conflict", "Finding conflicts",
                        "Check the new value against each neighbour that is already assigned."},
    [SKILL_FORWARD_CHECK] =
        {"forward-check", "Forward checking",
         "Remove what clashes from the unassigned neighbours, and go no further."},
    [SKILL_CONCLUDE] = {"conclude", "Drawing conclusions",
                        "An empty domain means no solution, and one value each means solved."},
};

static const QuizTopic MISTAKES[MISTAKE_COUNT] = {
    [MISTAKE_WRONG_END] = {"wrong-end", "Pruning the wrong end of the arc",
                           "Revising X→Y changes only X. Y has its turn with Y→X."},
    [MISTAKE_REMOVED_SUPPORTED] = {"removed-supported", "Removing a supported value",
                                   "One support is enough, however many other values clash."},
    [MISTAKE_KEPT_UNSUPPORTED] = {"kept-unsupported", "Keeping an unsupported value",
                                  "For each value that you keep, name its support."},
    [MISTAKE_GONE_SUPPORT] = {"gone-support", "Relying on a value that has gone",
                              "A value that has been struck out supports nothing."},
    [MISTAKE_UNARY_BACKWARDS] = {"unary-backwards", "Picking the values that stay",
                                 "The values that go are those that make the constraint false."},
    [MISTAKE_QUEUED_OUTWARDS] =
        {"queued-outwards", "Queueing arcs the wrong way round",
         "When X shrinks, queue Z→X, not X→Z: it is Z that may have lost supports."},
    [MISTAKE_FORGOT_TO_QUEUE] =
        {"forgot-to-queue", "Forgetting to queue",
         "An arc that was consistent may not be, once the variable it points to shrinks."},
    [MISTAKE_QUEUED_REVERSE] =
        {"queued-reverse", "Queueing the reverse arc needlessly",
         "It does no harm, but what X→Y removes was no support for anything in Y."},
    [MISTAKE_STOPPED_COUNTING] = {"stopped-counting", "Stopping at the first support",
                                  "AC-3 and AC-6 stop at one support, but AC-4 counts them all."},
    [MISTAKE_OWN_COUNTER] =
        {"own-counter", "Lowering the removed value's own counter",
         "The counters that fall are its neighbours', on the arcs into its variable."},
    [MISTAKE_NEVER_COUNTED] =
        {"never-counted", "Taking off what was never counted",
         "A counter falls only if the removed value was counted in it at set-up."},
    [MISTAKE_MISSED_DEPENDANT] = {"missed-dependant", "Missing a value that relied on it",
                                  "Go through every arc into the variable that lost the value."},
    [MISTAKE_REMOVED_EARLY] =
        {"removed-early", "Removing a value before zero",
         "Losing a support is not losing the last: wait for the counter to reach zero."},
    [MISTAKE_MISSED_ZERO] = {"missed-zero", "Missing a counter at zero",
                             "Zero on one arc is enough, whatever the value's other counters say."},
    [MISTAKE_NOT_ITS_SUPPORT] = {"not-its-support", "Looking again needlessly",
                                 "AC-6 disturbs only the values that had stored the removed one."},
    [MISTAKE_RESTARTED] = {"restarted", "Starting the search from the beginning",
                           "Everything before the lost support was ruled out, so resume after it."},
    [MISTAKE_SKIPPED_SUPPORT] =
        {"skipped-support", "Passing over the first support",
         "AC-6 must store the first support, or resuming after it would miss some."},
    [MISTAKE_TIE] = {"tie", "Breaking a tie the wrong way",
                     "Books differ on ties. Here a tie goes to the variable listed first."},
    [MISTAKE_ORDER_BACKWARDS] =
        {"order-backwards", "Taking the least constrained variable",
         "Take the variable that is likeliest to fail, so that it fails early."},
    [MISTAKE_LOOKED_AHEAD] =
        {"looked-ahead", "Looking ahead while backtracking",
         "Plain backtracking notices a clash only once both variables are assigned."},
    [MISTAKE_PROPAGATED_ON] =
        {"propagated-on", "Pruning further than forward checking does",
         "It uses only the new variable's constraints that have one variable left open."},
    [MISTAKE_CONSISTENT_FOR_SOLVABLE] =
        {"consistent-for-solvable", "Taking “arc consistent” for “solvable”",
         "Supports are found one constraint at a time, and need not fit together."},
    [MISTAKE_CONSISTENT_FOR_SOLVED] =
        {"consistent-for-solved", "Taking “arc consistent” for “solved”",
         "A problem is solved only when every variable has exactly one value left."},
};

const QuizTopic *skill_topic(Skill skill) {
    return &SKILLS[skill];
}

const QuizTopic *mistake_topic(Mistake mistake) {
    assert(mistake != MISTAKE_NONE);
    return &MISTAKES[mistake];
}
