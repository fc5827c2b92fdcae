/* arcstep run and arcstep trace. */
#include "base/array.h"
#include "cli/sandbox.h"

#include <cJSON.h>
#include <string.h>

static const char AWKWARD_NAMES[] =
    "{`variables`: {`say \\`é\\``: [`a\\\\b`, `\\``], `back\\\\slash`: [`a\\\\b`, `c`]}, "
    "`constraints`:"
    " [{`scope`: [`say \\`é\\``, `back\\\\slash`], `allowed`: [[`\\``, `a\\\\b`]]}]}";

static const char *output_of(const Sandbox *sandbox, const char *arguments) {
    Outcome outcome = sandbox_run(sandbox, arguments);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

static cJSON *parse(const char *text) {
    cJSON *json = cJSON_ParseWithOpts(text, NULL, true);
    if (!json) {
        fail_msg("not JSON: %s", text);
    }
    return json;
}

static const cJSON *member(const cJSON *object, const char *key) {
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
    assert_non_null(item);
    return item;
}

CLI_TEST(run_prints_the_domains_the_verdict_and_the_work) {
    sandbox_add_case(sandbox, "x-even.json");
    sandbox_add_case(sandbox, "chain.json");
    assert_string_equal(output_of(sandbox, "run x-even.json"),
                        "X is even and X + Y = 4\n"
                        "AC-3: arc consistent, but not solved. Search is still needed.\n\n"
                        "  X = {0, 2, 4}\n"
                        "  Y = {0, 2, 4}\n\n"
                        "36 checks, 2 revisions, 10 values removed\n");
    assert_holds(output_of(sandbox, "run --algo=AC-6 chain.json"), "AC-6: solved.");
}

CLI_TEST(run_json_has_its_documented_shape) {
    sandbox_add_case(sandbox, "x-even.json");
    const char *text = output_of(sandbox, "run x-even.json --json --algo ac4");
    cJSON_Delete(parse(text));
    assert_string_equal(
        text, "{\"status\": \"consistent\", \"domains\": {\"X\": [0, 2, 4], \"Y\": [0, 2, 4]}, "
              "\"counts\": {\"checks\": 60, \"revisions\": 2, \"removals\": 10}}\n");
}

CLI_TEST(a_wipe_out_is_a_result_and_separate_edges_avoid_this_one) {
    sandbox_add_case(sandbox, "same-pair-merged.json");
    assert_holds(output_of(sandbox, "run same-pair-merged.json"), "wipe-out. X has no values left");
    assert_holds(output_of(sandbox, "run same-pair-merged.json --json"),
                 "\"status\": \"wipeout\", \"domains\": {\"X\": []");
    assert_holds(output_of(sandbox, "run same-pair-merged.json --json --separate"),
                 "\"status\": \"consistent\"");
}

CLI_TEST(quotes_and_backslashes_survive_in_json) {
    sandbox_write(sandbox, "names.json", AWKWARD_NAMES);
    cJSON *result = parse(output_of(sandbox, "run names.json --json"));
    const cJSON *domains = member(result, "domains");
    assert_string_equal(cJSON_GetArrayItem(member(domains, "say \"é\""), 0)->valuestring, "\"");
    assert_string_equal(cJSON_GetArrayItem(member(domains, "back\\slash"), 0)->valuestring, "a\\b");
    cJSON_Delete(result);
}

static void assert_trace_adds_up(const Sandbox *sandbox, const char *arguments) {
    Arena *arena = sandbox->arena;
    char *trace =
        arena_strdup(arena, output_of(sandbox, arena_printf(arena, "trace %s", arguments)));
    int checks = 0;
    int revisions = 0;
    int removals = 0;
    const char *name = "";
    for (const char *line = strtok(trace, "\n"); line; line = strtok(NULL, "\n")) {
        cJSON *event = parse(line);
        name = arena_strdup(arena, member(event, "event")->valuestring);
        checks += strcmp(name, "check") == 0 && cJSON_IsBool(member(event, "holds"));
        revisions += strcmp(name, "revise") == 0 || strcmp(name, "set_up") == 0;
        removals += strcmp(name, "remove") == 0;
        cJSON_Delete(event);
    }
    cJSON *result = parse(output_of(sandbox, arena_printf(arena, "run --json %s", arguments)));
    assert_int_equal(checks, member(member(result, "counts"), "checks")->valueint);
    assert_int_equal(revisions, member(member(result, "counts"), "revisions")->valueint);
    assert_int_equal(removals, member(member(result, "counts"), "removals")->valueint);
    bool wiped_out = strcmp(member(result, "status")->valuestring, "wipeout") == 0;
    assert_string_equal(name, wiped_out ? "wipeout" : "fixpoint");
    cJSON_Delete(result);
}

CLI_TEST(each_line_of_a_trace_is_json_and_they_add_up_to_the_counts) {
    const char *const files[] = {"sketch.json", "same-pair-requeue.json", "names.json"};
    const char *const algorithms[] = {"ac1", "ac3", "ac2001", "ac4", "ac6"};
    sandbox_add_case(sandbox, files[0]);
    sandbox_add_case(sandbox, files[1]);
    sandbox_write(sandbox, files[2], AWKWARD_NAMES);
    for (int file = 0; file < COUNT_OF(files); file++) {
        for (int i = 0; i < COUNT_OF(algorithms); i++) {
            assert_trace_adds_up(
                sandbox, arena_printf(sandbox->arena, "%s --algo %s", files[file], algorithms[i]));
        }
    }
}

CLI_TEST(a_trace_has_its_documented_fields) {
    sandbox_write(sandbox, "t.json",
                  "{`variables`: {`X`: [7, 8], `Y`: [7]}, `constraints`: [`X != Y`, `X < 8`]}");
    assert_string_equal(
        output_of(sandbox, "trace t.json"),
        "{\"event\": \"unary\", \"constraint\": 1, \"x\": \"X\"}\n"
        "{\"event\": \"keep\", \"constraint\": 1, \"x\": \"X\", \"a\": 7}\n"
        "{\"event\": \"remove\", \"constraint\": 1, \"x\": \"X\", \"a\": 8}\n"
        "{\"event\": \"queue_all\", \"number\": 2}\n"
        "{\"event\": \"revise\", \"arc\": 0, \"x\": \"X\", \"y\": \"Y\"}\n"
        "{\"event\": \"examine\", \"arc\": 0, \"x\": \"X\", \"y\": \"Y\", \"a\": 7}\n"
        "{\"event\": \"check\", \"arc\": 0, \"x\": \"X\", \"y\": \"Y\", \"a\": 7, \"b\": 7, "
        "\"holds\": false}\n"
        "{\"event\": \"remove\", \"arc\": 0, \"x\": \"X\", \"y\": \"Y\", \"a\": 7}\n"
        "{\"event\": \"wipeout\", \"x\": \"X\"}\n");
}

CLI_TEST(the_order_and_seed_reach_the_engine) {
    sandbox_add_case(sandbox, "sketch.json");
    const char *seeded = output_of(sandbox, "trace sketch.json --order random --seed 5");
    assert_string_equal(seeded, output_of(sandbox, "trace sketch.json --order random --seed 5"));
    assert_string_not_equal(seeded,
                            output_of(sandbox, "trace sketch.json --order random --seed 6"));
    assert_string_not_equal(output_of(sandbox, "trace sketch.json"),
                            output_of(sandbox, "trace sketch.json --order stack"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_sandbox(run_prints_the_domains_the_verdict_and_the_work),
        in_sandbox(run_json_has_its_documented_shape),
        in_sandbox(a_wipe_out_is_a_result_and_separate_edges_avoid_this_one),
        in_sandbox(quotes_and_backslashes_survive_in_json),
        in_sandbox(each_line_of_a_trace_is_json_and_they_add_up_to_the_counts),
        in_sandbox(a_trace_has_its_documented_fields),
        in_sandbox(the_order_and_seed_reach_the_engine),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
