/* Explanations in search, on wide arcs and under PC-2. Each is replayed from its first causes, on
 * the lesson's untouched domains: if it is sound, every link follows from those before it. */
#include "base/string_builder.h"
#include "csp/path_triples.h"
#include "csp/wide_arcs.h"
#include "narrate/reason_text.h"
#include "replay/explain_removal.h"
#include "replay/find_step_by_event.h"
#include "support/sample_playbacks.h"
#include "support/sample_problems.h"
#include "support/testing.h"

#include <string.h>

typedef struct {
    const Problem *problem;
    Domains domains;
    bool *struck; /* By pair_id. */
} Proof;

static bool proof_allows(const Proof *proof, int arc, int a, int b) {
    return arc_allows(proof->problem, arc, a, b) &&
           !(proof->problem->pair_count > 0 && proof->struck[pair_id(proof->problem, arc, a, b)]);
}

static int next_candidate(const Domains *domains, int arc, int after) {
    int y = domains->problem->arcs.items[arc].y;
    return y == NONE ? wide_next_tuple(domains, arc, after) : domains_next(domains, y, after);
}

static void prove_strike(Proof *proof, Event event) {
    const Problem *problem = proof->problem;
    Path path = path_of(problem, event.subject);
    FOR_EACH_VALUE (c, &proof->domains, path.z) {
        assert_false(proof_allows(proof, arc_between(problem, path.x, path.z), event.a, c) &&
                     proof_allows(proof, arc_between(problem, path.y, path.z), event.b, c));
    }
    proof->struck[pair_id(problem, 2 * path.edge, event.a, event.b)] = true;
}

static void prove_decision(Proof *proof, const Reason *reason) {
    int high = reason->event.kind == EVENT_TRY ? reason->event.a : reason->event.b;
    assert_true(reason->values.count > 0);
    for (int i = 0; i < reason->values.count; i++) {
        int a = reason->values.items[i] - value_id(proof->problem, reason->x, 0);
        assert_in_range(a, 0, domain_size(proof->problem, reason->x) - 1);
        assert_true(a < reason->event.a || a > high);
        domains_remove(&proof->domains, reason->x, a);
    }
}

static void prove_removal(Proof *proof, const Reason *reason) {
    if (reason->kind == REASON_UNARY) {
        assert_false(
            constraint_allows(&proof->problem->constraints.items[reason->constraint], &reason->a));
    } else {
        for (int b = next_candidate(&proof->domains, reason->arc, NONE); b != NONE;
             b = next_candidate(&proof->domains, reason->arc, b)) {
            assert_false(proof_allows(proof, reason->arc, reason->a, b));
        }
    }
    domains_remove(&proof->domains, reason->x, reason->a);
}

static void assert_explanation_proves(const Playback *playback, int value, int at) {
    const Problem *problem = playback->problem;
    Arena *arena = arena_create();
    Explanation why = explain_removal(playback, value, at, arena);
    Proof proof = {problem, domains_create(arena, problem),
                   ARENA_NEW(arena, bool, problem->pair_count)};
    assert_true(why.complete);
    assert_int_equal(why.reasons.items[0].removed_at, at);
    assert_true(reason_is_first(&why.reasons.items[why.reasons.count - 1]));
    for (int i = why.reasons.count - 1; i >= 0; i--) {
        const Reason *reason = &why.reasons.items[i];
        assert_true(i == 0 || reason->removed_at < why.reasons.items[i - 1].removed_at);
        assert_true(tree_event_stands(&playback->tree, reason->removed_at, at + 1));
        assert_null(strstr(reason_text(problem, reason, arena), "(null)"));
        if (reason->kind == REASON_PAIR) {
            prove_strike(&proof, reason->event);
        } else if (reason->kind == REASON_DECISION) {
            prove_decision(&proof, reason);
        } else {
            prove_removal(&proof, reason);
        }
    }
    assert_true(proof.domains.removed[value]);
    arena_destroy(arena);
}

static void assert_every_loss_is_proved(Playback *playback, Arena *arena) {
    (void)arena;
    for (int at = 0; at < playback->log.count; at++) {
        playback_seek(playback, at + 1);
        for (int value = 0; value < playback->problem->value_count; value++) {
            if (playback->state.removed_at[value] == at) {
                assert_explanation_proves(playback, value, at);
            }
        }
    }
}

TEST(each_link_follows_from_earlier_ones_that_still_stood) {
    for_each_kind_of_run(200, assert_every_loss_is_proved);
}

static void assert_supports_are_those_left(Playback *playback, Arena *arena) {
    playback_seek(playback, playback->log.count * 2 / 3);
    Domains domains = state_domains(&playback->state, arena);
    for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
        Supports supports = find_supports(&playback->state, arc, 0, arena);
        int seen = 0;
        for (int b = next_candidate(&domains, arc, NONE); b != NONE;
             b = next_candidate(&domains, arc, b)) {
            if (state_allows(&playback->state, arc, 0, b)) {
                assert_true(seen < supports.found.count && supports.found.items[seen++] == b);
            }
        }
        assert_true(supports.complete);
        assert_int_equal(supports.found.count, seen);
    }
}

TEST(supports_are_tuples_on_wide_arcs_and_never_struck_pairs) {
    for_each_kind_of_run(60, assert_supports_are_those_left);
}

/* The chain behind the first removal of x = a, a link to a line. */
static const char *chain(Lesson *lesson, const Method *algorithm, RunOptions options, int x,
                         int a) {
    Playback *playback = playback_record(&lesson->problem, algorithm, options, 1000 * 1000);
    int at = cue_position(playback, (Cue){.kind = CUE_LEAVES, .x = x, .a = a}) - 1;
    assert_true(at >= 0);
    Explanation why =
        explain_removal(playback, value_id(playback->problem, x, a), at, playback->arena);
    Builder text = {.arena = lesson->arena};
    for (int i = 0; i < why.reasons.count; i++) {
        builder_printf(&text, "%s\n",
                       reason_text(playback->problem, &why.reasons.items[i], playback->arena));
    }
    playback_destroy(playback);
    return builder_text(&text);
}

TEST(a_chain_in_search_ends_at_a_choice) {
    Lesson *lesson = sample_case("triangle.json");
    assert_string_equal(chain(lesson, &AC3, (RunOptions){.search = &MAC}, 2, 1),
                        "C loses green: under B ≠ C, its only support, B = red, had gone.\n"
                        "B loses red: under A ≠ B, its only support, A = green, had gone.\n"
                        "The choice A = red sets aside A = green.\n");
    lesson_free(lesson);
}

TEST(a_struck_pair_is_a_cause_and_is_explained) {
    Lesson *lesson = sample_case("triangle.json");
    assert_string_equal(chain(lesson, &PC2, (RunOptions){0}, 1, 0),
                        "B loses red: under B ≠ C, its pair with C = green had been struck out.\n"
                        "Pair (B=red, C=green) is struck out: no value of A ever suited both.\n");
    lesson_free(lesson);
}

TEST(a_wide_arc_blames_the_values_that_its_supports_needed) {
    Lesson *lesson = sample_parse("{`variables`: {`X`: `1..4`, `Y`: `1..3`, `Z`: `1..3`},"
                                  " `constraints`: [`Y < 3`, `Z < 2`, `X = Y + Z`]}");
    assert_string_equal(chain(lesson, &AC3, (RunOptions){0}, 0, 3),
                        "X loses 4: under X = Y + Z, each of its supports needed a value that had "
                        "gone: Y = 3; Z = 2 and 3.\n"
                        "Z loses 3: it does not satisfy Z < 2.\n"
                        "Z loses 2: it does not satisfy Z < 2.\n"
                        "Y loses 3: it does not satisfy Y < 3.\n");
    lesson_free(lesson);
}

TEST(too_many_tuples_are_not_all_tried) {
    Lesson *lesson = sample_parse("{`variables`: {`X`: [2, 400], `Y`: `1..200`, `Z`: `1..200`},"
                                  " `constraints`: [`Y < 200`, `X = Y + Z`]}");
    assert_string_equal(
        chain(lesson, &AC3, (RunOptions){0}, 0, 1),
        "X loses 400: under X = Y + Z, no tuple supported it, after the loss of Y = 200.\n"
        "Y loses 200: it does not satisfy Y < 200.\n");
    State start = state_create(lesson->arena, &lesson->problem, true);
    assert_false(find_supports(&start, 0, 0, lesson->arena).complete);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_link_follows_from_earlier_ones_that_still_stood),
        cmocka_unit_test(supports_are_tuples_on_wide_arcs_and_never_struck_pairs),
        cmocka_unit_test(a_chain_in_search_ends_at_a_choice),
        cmocka_unit_test(a_struck_pair_is_a_cause_and_is_explained),
        cmocka_unit_test(a_wide_arc_blames_the_values_that_its_supports_needed),
        cmocka_unit_test(too_many_tuples_are_not_all_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
