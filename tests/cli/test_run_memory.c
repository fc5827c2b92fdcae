/* Under a cap of 1 GB, a run either fits and ends, or is refused. */
#include "cli/sandbox.h"

#include "base/array.h"
#include "base/string_builder.h"

#include <sys/resource.h>

static Outcome on_pair(const Sandbox *sandbox, int size, const char *arguments) {
    sandbox_write(
        sandbox, "pair.json",
        arena_printf(sandbox->arena,
                     "{`variables`: {`X`: `1..%d`, `Y`: `1..%d`}, `constraints`: [`X != Y`]}", size,
                     size));
    return sandbox_run(sandbox, arena_printf(sandbox->arena, "%s pair.json", arguments));
}

static void assert_refused(Outcome outcome, const char *advice) {
    assert_int_equal(outcome.status, 1);
    assert_string_equal(outcome.out, "");
    assert_holds(outcome.err, advice);
}

CLI_TEST(ac4_fills_its_lists_to_the_limit_and_is_refused_past_it) {
    assert_holds(on_pair(sandbox, 3160, "solve --algo ac4").out, "X = 1, Y = 2");
    assert_refused(on_pair(sandbox, 3170, "run --algo ac4"), "20 million supports; use AC-3");
    assert_refused(on_pair(sandbox, 10000, "solve --algo ac4"), "20 million supports; use AC-3");
}

static Outcome on_thirty_bits(const Sandbox *sandbox, const char *condition, const char *command) {
    Builder variables = {.arena = sandbox->arena};
    Builder sum = {.arena = sandbox->arena};
    for (int i = 0; i < 30; i++) {
        builder_printf(&variables, "`x%d`: `0..1`, ", i);
        builder_printf(&sum, "x%d + ", i);
    }
    sandbox_write(sandbox, "bits.json",
                  arena_printf(sandbox->arena,
                               "{`variables`: {%s}, `constraints`: [`2 * (%s0) %s`]}",
                               builder_text(&variables), builder_text(&sum), condition));
    return sandbox_run(sandbox, arena_printf(sandbox->arena, "%s bits.json", command));
}

CLI_TEST(a_formula_on_thirty_variables_is_refused_only_if_its_tuples_must_be_tried) {
    assert_refused(on_thirty_bits(sandbox, "= 31", "run"), "x0, x1 and 28 more has too many");
    assert_holds(on_thirty_bits(sandbox, "= 31", "solve").err, "split it into smaller formulas");
    assert_holds(on_thirty_bits(sandbox, "= 60", "solve").out, "x29 = 1");
}

CLI_TEST(the_largest_domains_suit_all_but_ac4_and_pc2) {
    static const char *const runs[] = {"solve", "solve --algo ac2001", "solve --algo ac6",
                                       "solve --algo ac3bit"};
    for (int i = 0; i < COUNT_OF(runs); i++) {
        assert_holds(on_pair(sandbox, 100000, runs[i]).out, "X = 1, Y = 2");
    }
    assert_refused(on_pair(sandbox, 100000, "run --algo pc2"), "pairs of values; use AC-3");
}

static int cap_memory(void **fixture) {
    (void)fixture;
#ifdef __SANITIZE_ADDRESS__
    return 0; /* The sanitizer reserves terabytes of addresses. */
#else
    const rlim_t cap = (rlim_t)1000000 * 1024;
    return setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap});
#endif
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_sandbox(ac4_fills_its_lists_to_the_limit_and_is_refused_past_it),
        in_sandbox(a_formula_on_thirty_variables_is_refused_only_if_its_tuples_must_be_tried),
        in_sandbox(the_largest_domains_suit_all_but_ac4_and_pc2),
    };
    return cmocka_run_group_tests(tests, cap_memory, NULL);
}
