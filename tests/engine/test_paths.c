/* PC-2, against strong path consistency worked out from its definition. */
#include "engine/random_trials.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

/* Whether each value may stand beside each other. A value that is left may stand beside itself. */
typedef struct {
    const Problem *problem;
    bool *cells;
} Matrix;

static bool *cell(const Matrix *matrix, int u, int v) {
    return &matrix->cells[u * matrix->problem->value_count + v];
}

static bool suits_constraints(const Problem *problem, int x, int y, const int *assignment) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        int first = constraint->scope[0];
        int last = constraint->scope[constraint->arity - 1];
        if ((first == x || first == y) && (last == x || last == y) &&
            !naive_satisfies(constraint, assignment)) {
            return false;
        }
    }
    return true;
}

static Matrix matrix_of(const Problem *problem, Arena *arena) {
    Matrix matrix = {problem,
                     ARENA_NEW(arena, bool, (problem->value_count * problem->value_count))};
    int *assignment = ARENA_NEW(arena, int, problem->variables.count);
    for (int u = 0; u < problem->value_count; u++) {
        for (int v = 0; v < problem->value_count; v++) {
            int x = value_variable(problem, u);
            int y = value_variable(problem, v);
            assignment[x] = u - value_id(problem, x, 0);
            assignment[y] = v - value_id(problem, y, 0);
            *cell(&matrix, u, v) =
                (x != y || u == v) && suits_constraints(problem, x, y, assignment);
        }
    }
    return matrix;
}

static bool extends_everywhere(const Matrix *matrix, int u, int v) {
    for (int z = 0; z < matrix->problem->variables.count; z++) {
        bool extends = false;
        for (int c = 0; c < domain_size(matrix->problem, z) && !extends; c++) {
            int w = value_id(matrix->problem, z, c);
            extends = *cell(matrix, u, w) && *cell(matrix, w, w) && *cell(matrix, w, v);
        }
        if (!extends) {
            return false;
        }
    }
    return true;
}

/* Montanari's closure. On the diagonal it is arc consistency, and off it path consistency. */
static void close_matrix(const Matrix *matrix) {
    for (bool changed = true; changed;) {
        changed = false;
        for (int u = 0; u < matrix->problem->value_count; u++) {
            for (int v = 0; v < matrix->problem->value_count; v++) {
                if (*cell(matrix, u, v) && !extends_everywhere(matrix, u, v)) {
                    *cell(matrix, u, v) = false;
                    changed = true;
                }
            }
        }
    }
}

static bool has_same_relations(const Run *run, const Matrix *matrix) {
    const Problem *problem = run->problem;
    bool same = true;
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        FOR_EACH_VALUE (a, &run->domains, ends.x) {
            FOR_EACH_VALUE (b, &run->domains, ends.y) {
                same &= allows(run, arc, a, b) ==
                        *cell(matrix, value_id(problem, ends.x, a), value_id(problem, ends.y, b));
            }
        }
    }
    return same;
}

static bool is_closure(const Run *run, const Matrix *matrix) {
    int left = 0;
    bool same = true;
    for (int u = 0; u < run->problem->value_count; u++) {
        left += *cell(matrix, u, u);
        same &= run->domains.removed[u] != *cell(matrix, u, u);
    }
    if (left == 0) {
        return run->status == STATUS_WIPEOUT;
    }
    return run->status == STATUS_CONSISTENT && same && has_same_relations(run, matrix);
}

static void assert_closure(const Lesson *lesson, int seed, Arena *arena) {
    RunOptions options = {.order = (QueueOrder)(seed / 2 % ORDER_COUNT), .seed = (uint64_t)seed};
    Run run = planned_run(&PC2, lesson, options, (Sink){0}, arena);
    int n = run.problem->variables.count;
    assert_int_equal(run.problem->arcs.count, n * (n - 1));
    Matrix matrix = matrix_of(run.problem, arena);
    close_matrix(&matrix);
    if (!is_closure(&run, &matrix)) {
        fail_msg("problem %d", seed);
    }
    Solutions solutions = naive_solutions(&lesson->problem, arena);
    for (int value = 0; value < lesson->problem.value_count; value++) {
        assert_false(solutions.uses[value] && run.domains.removed[value]);
    }
}

TEST(pc2_leaves_the_strongly_path_consistent_domains_and_relations) {
    for_each_trial(3000, assert_closure);
}

static Run pc2_on(const Lesson *lesson) {
    return planned_run(&PC2, lesson, (RunOptions){0}, (Sink){0}, lesson->arena);
}

static void assert_reaches_closure(Lesson *lesson) {
    Run run = pc2_on(lesson);
    Matrix matrix = matrix_of(run.problem, lesson->arena);
    close_matrix(&matrix);
    assert_true(is_closure(&run, &matrix));
    lesson_free(lesson);
}

TEST(longer_chains_of_implied_constraints_are_followed) {
    for (int n = 4; n <= 7; n++) {
        assert_reaches_closure(sample_queens(n));
        assert_reaches_closure(sample_domino(2 * n, n));
    }
}

TEST(pc2_refutes_an_odd_ring_of_two_colours_but_not_four_variables_on_three) {
    Lesson *ring =
        sample_parse("{`domains`: {`d`: `1..2`}, `variables`: {`A`: `d`, `B`: `d`, `C`: `d`, `D`: "
                     "`d`, `E`: `d`},"
                     " `constraints`: [`A != B`, `B != C`, `C != D`, `D != E`, `E != A`]}");
    assert_int_equal(pc2_on(ring).status, STATUS_WIPEOUT);
    lesson_free(ring);
    Lesson *clique =
        sample_parse("{`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`, `D`: `1..3`},"
                     " `constraints`: [{`alldifferent`: [`A`, `B`, `C`, `D`]}]}");
    Run run = pc2_on(clique);
    assert_int_equal(run.status, STATUS_CONSISTENT);
    assert_int_equal(run.counts.struck_pairs + run.counts.removals, 0);
    lesson_free(clique);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pc2_leaves_the_strongly_path_consistent_domains_and_relations),
        cmocka_unit_test(longer_chains_of_implied_constraints_are_followed),
        cmocka_unit_test(pc2_refutes_an_odd_ring_of_two_colours_but_not_four_variables_on_three),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
