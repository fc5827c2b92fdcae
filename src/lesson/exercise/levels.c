/* What each level requires. Drafts are drawn at random until one meets the requirements. */
#include "lesson/exercise/draft.h"

#include "base/number.h"

typedef enum { OUTCOME_OPEN, OUTCOME_SOLVED, OUTCOME_WIPEOUT, OUTCOME_UNSOLVABLE } DraftOutcome;

typedef struct {
    int variables;
    DraftRange rules;
    DraftRange removals;
    int max_revisions;
    bool prunes_late;
    DraftOutcome last_outcome; /* The level has the outcomes up to this one. */
} LevelRules;

/* With a fifth variable, the smallest window would have to shrink the graph. */
static const LevelRules LEVELS[EXERCISE_LEVELS] = {
    {3, {2, 2}, {2, 5}, 5, false, OUTCOME_OPEN},
    {4, {3, 3}, {4, 8}, 10, true, OUTCOME_OPEN},
    {4, {4, 5}, {4, 13}, 18, true, OUTCOME_UNSOLVABLE},
};

static void pick_domains(DraftProblem *draft, Random *random) {
    for (int x = 0; x < draft->variable_count; x++) {
        int low = max_int(1, random_below(random, 4));
        int size = random_in(random, (DraftRange){3, 5});
        draft->domains[x] = (DraftRange){low, low + size - 1};
    }
}

static bool are_joined(const DraftProblem *draft, int x, int y) {
    for (int r = 0; r < draft->rule_count; r++) {
        if (draft->rules[r].x == x && draft->rules[r].y == y) {
            return true;
        }
    }
    return false;
}

/* Rules are kept in the order of their variables, as a person would list them. */
static void join(DraftProblem *draft, int x, int y) {
    int r = draft->rule_count++;
    for (; r > 0 && draft->rules[r - 1].x * DRAFT_VARIABLES + draft->rules[r - 1].y >
                        x * DRAFT_VARIABLES + y;
         r--) {
        draft->rules[r] = draft->rules[r - 1];
    }
    draft->rules[r] = (Rule){.x = x, .y = y};
}

/* A tree, so that the graph is connected, and then the rules that close cycles. */
static void pick_graph(DraftProblem *draft, int rule_count, Random *random) {
    draft->rule_count = 0;
    for (int y = 1; y < draft->variable_count; y++) {
        join(draft, random_below(random, 2) == 0 ? y - 1 : random_below(random, y), y);
    }
    while (draft->rule_count < rule_count) {
        int x = random_below(random, draft->variable_count);
        int y = random_below(random, draft->variable_count);
        if (x < y && !are_joined(draft, x, y)) {
            join(draft, x, y);
        }
    }
}

static bool repeats_a_form(const DraftProblem *draft, int r) {
    for (int earlier = 0; earlier < r; earlier++) {
        if (draft->rules[earlier].form == draft->rules[r].form) {
            return true;
        }
    }
    return false;
}

static void pick_formulas(DraftProblem *draft, Random *random) {
    for (int r = 0; r < draft->rule_count;) {
        if (pick_formula(draft, r, random) && !repeats_a_form(draft, r)) {
            r++;
        }
    }
}

static DraftOutcome outcome_of(const DraftProblem *draft, const Ac3Result *run) {
    if (run->wiped_out) {
        return OUTCOME_WIPEOUT;
    }
    for (int x = 0; x < draft->variable_count; x++) {
        if (run->left[x] & (run->left[x] - 1)) {
            return is_solvable(draft) ? OUTCOME_OPEN : OUTCOME_UNSOLVABLE;
        }
    }
    return OUTCOME_SOLVED;
}

static bool is_worth_doing(const DraftProblem *draft, const LevelRules *level,
                           DraftOutcome outcome) {
    Ac3Result run = try_ac3(draft);
    return run.removals >= level->removals.low && run.removals <= level->removals.high &&
           run.revisions <= level->max_revisions && (run.late_prunings > 0) == level->prunes_late &&
           outcome_of(draft, &run) == outcome && needs_every_rule(draft) &&
           (!level->prunes_late || (exercises_ac4(draft) && exercises_ac6(draft)));
}

DraftProblem draft_exercise(Exercise exercise) {
    const LevelRules *level = &LEVELS[exercise.level - 1];
    Random random = {(uint64_t)exercise.level << 32 | (uint64_t)exercise.seed};

    /* These are drawn once, so that rare outcomes get their share and size is no clue to them. */
    DraftOutcome outcome = (DraftOutcome)random_below(&random, (int)level->last_outcome + 1);
    int rule_count = random_in(&random, level->rules);
    DraftProblem draft = {.variable_count = level->variables};
    do {
        pick_domains(&draft, &random);
        pick_graph(&draft, rule_count, &random);
        pick_formulas(&draft, &random);
    } while (!is_worth_doing(&draft, level, outcome));
    return draft;
}
