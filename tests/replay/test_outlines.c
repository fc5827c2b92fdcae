/* The tree of a search, and logs that have only its outline or only its beginning. */
#include "base/random.h"
#include "support/search_playbacks.h"
#include "support/testing.h"

enum { PROBLEMS = 2500 };

static void assert_path_matches(const Playback *playback) {
    const State *state = &playback->state;
    const Tree *tree = &playback->tree;
    assert_int_equal(tree_size_at(tree, state->position), state->counts.nodes);
    int node = tree_node_at(tree, state->position);
    for (int depth = state->depth; depth > 0; depth--) {
        assert_int_equal(tree->nodes.items[node].depth, depth);
        assert_int_equal(tree->nodes.items[node].opened_at, state->nodes[depth - 1]);
        node = tree->nodes.items[node].parent;
    }
    assert_int_equal(node, NONE);
}

static void assert_subtree_matches(const Playback *playback, int index) {
    const Node *node = &playback->tree.nodes.items[index];
    Node found = {.failed_at = NONE, .solved_at = NONE, .undone_at = NONE, .end = index};
    int depth = 0;
    for (int at = node->opened_at; at < playback->log.count && found.undone_at == NONE; at++) {
        Event event = log_at(&playback->log, at);
        depth += event_in(event, EVENTS(ANY_NODE)) - (event.kind == EVENT_BACKTRACK);
        found.end += event_in(event, EVENTS(ANY_NODE));
        found.has_solution |= event.kind == EVENT_SOLUTION;
        if (depth == 0) {
            found.undone_at = at;
        } else if (depth == 1 && event.kind == EVENT_SOLUTION) {
            found.solved_at = at;
        } else if (depth == 1 && (event.kind == EVENT_WIPEOUT || event.kind == EVENT_CONFLICT)) {
            found.failed_at = at;
        }
    }
    assert_int_equal(node->end, found.end);
    assert_int_equal(node->has_solution, found.has_solution);
    assert_int_equal(node->failed_at, found.failed_at);
    assert_int_equal(node->solved_at, found.solved_at);
    assert_int_equal(node->undone_at, found.undone_at);
}

static void assert_only_live_removals_stand(const Playback *playback) {
    const State *state = &playback->state;
    int standing = 0;
    for (int i = 0; i < count_below(&playback->removals, state->position); i++) {
        standing +=
            tree_event_stands(&playback->tree, playback->removals.items[i], state->position);
    }
    for (int value = 0; value < state->problem->value_count; value++) {
        int at = state->removed_at[value];
        standing -= at != NONE && event_in(log_at(&playback->log, at), EVENTS(ANY_REMOVAL));
    }
    assert_int_equal(standing, 0);
}

static void assert_tree_matches(Playback *playback, const Lesson *lesson) {
    (void)lesson;
    for (int position = 0; position <= playback->log.count; position++) {
        playback_seek(playback, position);
        assert_path_matches(playback);
        if (position % 64 == 0) {
            assert_only_live_removals_stand(playback);
        }
    }
    for (int node = 0; node < playback->tree.nodes.count; node++) {
        assert_subtree_matches(playback, node);
    }
}

TEST(the_tree_matches_the_log) {
    for_each_search(PROBLEMS, assert_tree_matches);
}

static void assert_same_outline(const State *one, const State *other) {
    assert_int_equal(one->depth, other->depth);
    assert_int_equal(one->counts.nodes, other->counts.nodes);
    assert_int_equal(one->counts.checks, other->counts.checks);
    assert_int_equal(one->counts.revisions, other->counts.revisions);
    assert_int_equal(one->counts.removals, other->counts.removals);
    assert_int_equal(one->counts.solutions, other->counts.solutions);
    for (int value = 0; value < one->problem->value_count; value++) {
        assert_int_equal(one->removed_at[value] == NONE, other->removed_at[value] == NONE);
    }
}

static void assert_sieve_keeps_the_outline(Playback *playback, const Lesson *lesson) {
    Playback *outline = playback_record_outline(&lesson->problem, playback->algorithm,
                                                playback->options, MAX_RECORDED_EVENTS, INT64_MAX);
    int steps = playback_step_count(playback, GRAIN_NODE);
    assert_int_equal(playback_step_count(outline, GRAIN_NODE), steps);
    assert_int_equal(outline->ending, playback->ending);
    for (int step = 0; step <= steps; step++) {
        playback_go(playback, GRAIN_NODE, step);
        playback_go(outline, GRAIN_NODE, step);
        assert_same_outline(&outline->state, &playback->state);
    }
    for (int node = 0; node < outline->tree.nodes.count; node++) {
        assert_subtree_matches(outline, node);
    }
    playback_destroy(outline);
}

TEST(a_sieved_log_has_the_same_nodes_domains_and_counts) {
    for_each_search(PROBLEMS, assert_sieve_keeps_the_outline);
}

static void assert_plays_to_its_end(Playback *part) {
    assert_int_equal(part->ending, ENDING_CUT_SHORT);
    playback_go(part, GRAIN_NODE, playback_step_count(part, GRAIN_NODE));
    assert_true(playback_at_end(part));
    assert_path_matches(part);
    for (int node = 0; node < part->tree.nodes.count; node++) {
        assert_subtree_matches(part, node);
    }
}

static void assert_cut_plays(Playback *whole, const Lesson *lesson, int cut) {
    Playback *part = playback_record(&lesson->problem, whole->algorithm, whole->options, cut);
    assert_int_equal(part->log.count, cut);
    assert_plays_to_its_end(part);
    playback_seek(whole, cut);
    assert_memory_equal(part->state.cells, whole->state.cells,
                        (size_t)whole->state.cell_count * sizeof(int));
    playback_destroy(part);

    part = playback_record_outline(&lesson->problem, whole->algorithm, whole->options,
                                   MAX_RECORDED_EVENTS, cut - 1);
    assert_plays_to_its_end(part);
    playback_destroy(part);
}

/* A short log is cut everywhere, and a long one here and there. */
static void assert_cuts_play(Playback *playback, const Lesson *lesson) {
    Random random = {(uint64_t)playback->log.count};
    int stride = playback->log.count < 60 ? 1 : playback->log.count / 2;
    for (int cut = 1 + random_below(&random, stride); cut < playback->log.count;
         cut += 1 + random_below(&random, stride)) {
        assert_cut_plays(playback, lesson, cut);
    }
}

TEST(a_log_cut_short_anywhere_plays_like_the_beginning_of_the_whole) {
    for_each_search(1000, assert_cuts_play);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tree_matches_the_log),
        cmocka_unit_test(a_sieved_log_has_the_same_nodes_domains_and_counts),
        cmocka_unit_test(a_log_cut_short_anywhere_plays_like_the_beginning_of_the_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
