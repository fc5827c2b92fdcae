#include "support/testing.h"

#include "csp/generate.h"

static int allowed_pairs(const Problem *problem, int arc) {
    int d = domain_size(problem, 0);
    int allowed = 0;
    for (int pair = 0; pair < d * d; pair++) {
        allowed += arc_allows(problem, arc, pair / d, pair % d);
    }
    return allowed;
}

/* A hash of the edges and of all the pairs that they allow. */
static uint32_t fingerprint(const Problem *problem) {
    int d = domain_size(problem, 0);
    uint32_t print = 0;
    for (int edge = 0; edge < problem->edges.count; edge++) {
        print = print * 31 + (uint32_t)problem->edges.items[edge].x;
        print = print * 31 + (uint32_t)problem->edges.items[edge].y;
        for (int pair = 0; pair < d * d; pair++) {
            print = print * 31 + arc_allows(problem, 2 * edge, pair / d, pair % d);
        }
    }
    return print;
}

TEST(domino_is_a_chain_of_equalities_closed_by_a_shift) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 4, 5);
    assert_int_equal(problem.value_count, 20);
    assert_int_equal(problem.edges.count, 4);
    assert_string_equal(variable_name(&problem, 3), "x4");
    assert_string_equal(value_text(&problem, 3, 4), "4");
    for (int edge = 0; edge < 4; edge++) {
        assert_int_equal(problem.edges.items[edge].x, edge % 3);
        assert_int_equal(problem.edges.items[edge].y, edge < 3 ? edge + 1 : 3);
        assert_int_equal(allowed_pairs(&problem, 2 * edge), 5);
        for (int a = 0; a < 5; a++) {
            assert_true(arc_allows(&problem, 2 * edge, a, edge == 3 && a < 4 ? a + 1 : a));
        }
    }
    arena_destroy(arena);
}

TEST(the_smallest_domino_is_one_edge_with_one_pair) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 2, 1);
    assert_int_equal(problem.edges.count, 1);
    assert_int_equal(allowed_pairs(&problem, 0), 1);
    arena_destroy(arena);
}

TEST(a_random_problem_has_exactly_the_edges_and_tightness_asked_for) {
    const int allowed[] = {25, 19, 12, 6, 0};
    Arena *arena = arena_create();
    for (int edges = 0; edges <= 15; edges++) {
        int quarters = edges % 5;
        Problem problem =
            generate_random(arena, (RandomModel){6, 5, edges, quarters / 4.0, (uint64_t)edges});
        assert_int_equal(problem.edges.count, edges);
        assert_false(problem.shares_pairs);
        for (int arc = 0; arc < problem.arcs.count; arc++) {
            assert_int_equal(allowed_pairs(&problem, arc), allowed[quarters]);
        }
    }
    arena_destroy(arena);
}

TEST(the_seed_decides_the_problem) {
    Arena *arena = arena_create();
    Problem first = generate_random(arena, (RandomModel){8, 4, 10, 0.5, 1});
    Problem again = generate_random(arena, (RandomModel){8, 4, 10, 0.5, 1});
    Problem other = generate_random(arena, (RandomModel){8, 4, 10, 0.5, 2});
    assert_int_equal(fingerprint(&first), fingerprint(&again));
    assert_int_not_equal(fingerprint(&first), fingerprint(&other));
    arena_destroy(arena);
}

TEST(every_edge_is_about_as_likely) {
    int drawn[4][4] = {0};
    for (uint64_t seed = 0; seed < 1200; seed++) {
        Arena *arena = arena_create();
        Edge edge = generate_random(arena, (RandomModel){4, 1, 1, 0, seed}).edges.items[0];
        drawn[edge.x][edge.y]++;
        arena_destroy(arena);
    }
    for (int x = 0; x < 4; x++) {
        for (int y = x + 1; y < 4; y++) {
            assert_in_range(drawn[x][y], 150, 250);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(domino_is_a_chain_of_equalities_closed_by_a_shift),
        cmocka_unit_test(the_smallest_domino_is_one_edge_with_one_pair),
        cmocka_unit_test(a_random_problem_has_exactly_the_edges_and_tightness_asked_for),
        cmocka_unit_test(the_seed_decides_the_problem),
        cmocka_unit_test(every_edge_is_about_as_likely),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
