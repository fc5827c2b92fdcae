/* Each method in the registry states all that the other layers ask of it. */
#include "engine/method.h"
#include "support/testing.h"

TEST(every_method_states_its_family_and_what_it_establishes) {
    for (int id = 0; id < METHOD_COUNT; id++) {
        const Method *method = METHODS[id];
        assert_non_null(method);
        assert_int_equal(method_id(method), id);
        assert_true(method->id && method->name && method->idea && method->code_lines > 0);
        assert_int_not_equal(method->establishes, ESTABLISHES_NOTHING);
        assert_int_equal(is_search(method), method->establishes == ESTABLISHES_SOLUTION);
    }
}

TEST(every_search_states_its_inference) {
    MethodList searches = methods_where(is_search);
    assert_true(searches.count > 0);
    for (int i = 0; i < searches.count; i++) {
        const Method *search = searches.items[i];
        assert_int_not_equal(search->inference, INFERENCE_NOT_STATED);
        assert_true(search->infer && search->short_name && search->node_rule);
        assert_null(algorithm_find(search->id));
    }
}

TEST(a_search_that_states_no_inference_is_not_taken_for_mac) {
    const Method unstated = {.family = FAMILY_SEARCH};
    assert_false(maintains_consistency((RunOptions){.search = &unstated}));
    assert_false(uses_algorithm((RunOptions){.search = &unstated}));
}

/* The sentences of MAC say "arc consistent again", and lessons pair only these with a search. */
TEST(only_the_algorithms_for_arc_consistency_go_with_search) {
    MethodList algorithms = methods_where(is_algorithm);
    for (int i = 0; i < algorithms.count; i++) {
        const Method *algorithm = algorithms.items[i];
        assert_true(algorithm->propagate && algorithm->time && algorithm->space);
        assert_int_equal(algorithm->resume != NULL, is_arc_consistency(algorithm));
        assert_ptr_equal(algorithm_find(algorithm->id), algorithm);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_states_its_family_and_what_it_establishes),
        cmocka_unit_test(every_search_states_its_inference),
        cmocka_unit_test(a_search_that_states_no_inference_is_not_taken_for_mac),
        cmocka_unit_test(only_the_algorithms_for_arc_consistency_go_with_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
