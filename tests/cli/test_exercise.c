/* arcstep exercise, and an exercise's name in the other commands. */
#include "cli/sandbox.h"

#include <stdlib.h>
#include <string.h>

CLI_TEST(the_file_is_the_problem_that_the_name_opens) {
    Outcome printed = sandbox_run(sandbox, "exercise --level 2 --seed 4711");
    assert_int_equal(printed.status, 0);
    assert_string_equal(printed.err, "");
    assert_holds(printed.out, "\"title\": \"Exercise 4711, level 2\"");
    assert_string_equal(sandbox_run(sandbox, "exercise --level 2 --seed 4711 -o a.json").out, "");
    assert_string_equal(sandbox_read(sandbox, "a.json"), printed.out);
    assert_int_equal(sandbox_run(sandbox, "convert exercise-2-4711 -o b.json").status, 0);
    assert_string_equal(sandbox_read(sandbox, "b.json"), printed.out);
    Outcome by_name = sandbox_run(sandbox, "run exercise-2-4711 --json");
    assert_holds(by_name.out, "consistent");
    assert_string_equal(sandbox_run(sandbox, "run a.json --json").out, by_name.out);
}

CLI_TEST(a_seed_that_it_picks_is_told) {
    Outcome picked = sandbox_run(sandbox, "exercise --level 3");
    assert_holds(picked.err, "the seed is ");
    long seed = strtol(strpbrk(picked.err, "0123456789"), NULL, 10);
    const char *again = arena_printf(sandbox->arena, "exercise --level 3 --seed %ld", seed);
    assert_string_equal(sandbox_run(sandbox, again).out, picked.out);
}

CLI_TEST(what_cannot_be_done_is_refused) {
    const struct {
        const char *arguments, *advice;
        int status;
    } cases[] = {{"exercise sheet.json", "reads no file", 2},
                 {"exercise exercise-2-5", "--level 2 --seed 5", 2},
                 {"exercise --seed 5 -o sheet.pdf", "exercise-1-5 to export", 2},
                 {"exercise -o nowhere/sheet.json", "cannot be written", 1},
                 {"run exercise-7-5", "level is 1, 2 or 3", 1}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Outcome outcome = sandbox_run(sandbox, cases[i].arguments);
        assert_int_equal(outcome.status, cases[i].status);
        assert_holds(outcome.err, cases[i].advice);
        assert_string_equal(outcome.out, "");
    }
}

CLI_TEST(exporting_the_end_of_a_lesson_is_not_watching_it) {
    assert_int_equal(sandbox_run(sandbox, "export exercise-1-5 --step end -o a.png").status, 0);
    assert_int_equal(sandbox_run(sandbox, "export chain --step end -o a.png").status, 0);
    assert_null(sandbox_read(sandbox, "state/arcstep/progress.json"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_sandbox(the_file_is_the_problem_that_the_name_opens),
        in_sandbox(a_seed_that_it_picks_is_told),
        in_sandbox(what_cannot_be_done_is_refused),
        in_sandbox(exporting_the_end_of_a_lesson_is_not_watching_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
