#include "cli/sandbox.h"

#include "base/array.h"

static const char TRIANGLE[] = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n";

CLI_TEST(a_converted_file_runs_like_its_original) {
    sandbox_add_case(sandbox, "aispace-tables.xml");
    assert_int_equal(sandbox_run(sandbox, "convert aispace-tables.xml -o a.json").status, 0);
    assert_string_equal(sandbox_run(sandbox, "trace a.json").out,
                        sandbox_run(sandbox, "trace aispace-tables.xml").out);
    assert_int_equal(sandbox_run(sandbox, "convert x-even -o b.JSON").status, 0);
    assert_holds(sandbox_read(sandbox, "b.JSON"), "\"notes\"");
    sandbox_write(sandbox, "c.json", "// Mine\r\n{`variables`: {`X`: `1..2`},}");
    assert_int_equal(sandbox_run(sandbox, "convert c.json -o d.json").status, 0);
    assert_string_equal(sandbox_read(sandbox, "d.json"),
                        "// Mine\n{\"variables\": {\"X\": \"1..2\"},}");
}

CLI_TEST(a_model_says_what_its_solver_needs) {
    Outcome plain = sandbox_run(sandbox, "convert x-even -o a.mzn");
    assert_int_equal(plain.status, 0);
    assert_string_equal(plain.err, "");
    assert_holds(sandbox_read(sandbox, "a.mzn"), "constraint v_X + v_Y = 4;");

    sandbox_write(
        sandbox, "b.json",
        "{`variables`: {`X`: `1..99999`, `Y`: `1..99999`}, `constraints`: [`X * Y > 5`]}");
    assert_holds(sandbox_run(sandbox, "convert b.json -o b.mzn").err, "64-bit integers");
    assert_holds(sandbox_read(sandbox, "b.mzn"), "64-bit integers");

    sandbox_write(sandbox, "c.json",
                  "{`variables`: {`X`: `1..9999, no`, `Y`: `1..9999`}, `constraints`: [`X = Y`]}");
    Outcome refused = sandbox_run(sandbox, "convert c.json -o c.mzn");
    assert_int_equal(refused.status, 1);
    assert_holds(refused.err, "'X = Y' needs a table");
    assert_null(sandbox_read(sandbox, "c.mzn"));
}

CLI_TEST(colors_and_puzzle_go_with_every_command) {
    static const char *const commands[] = {
        "run", "solve", "trace", "check", "compare", "convert -o out.json", "export -o out.png"};
    sandbox_write(sandbox, "g.col", TRIANGLE);
    for (int i = 0; i < COUNT_OF(commands); i++) {
        Outcome good =
            sandbox_run(sandbox, arena_printf(sandbox->arena, "%s g.col --colors 2", commands[i]));
        assert_int_equal(good.status, 0);
        assert_string_equal(good.err, "");
        Outcome bad =
            sandbox_run(sandbox, arena_printf(sandbox->arena, "%s g.col --puzzle 2", commands[i]));
        assert_int_equal(bad.status, 1);
        assert_holds(bad.err, "leave out --puzzle");
    }
    assert_holds(sandbox_run(sandbox, "solve g.col --colors=4 --count --json").out,
                 "\"solution_count\": 24");
    assert_holds(sandbox_run(sandbox, "run g.col").err, "--colors");
    sandbox_write(sandbox, "s.txt", arena_printf(sandbox->arena, "1%080d\n2%080d\n", 0, 0));
    assert_holds(sandbox_run(sandbox, "run s.txt --puzzle 2 --json").out, "\"A1\": [2]");
}

CLI_TEST(a_refusal_writes_nothing) {
    static const struct {
        const char *arguments;
        int status;
        const char *message;
    } cases[] = {
        {"convert x-even", 2, "needs a file to write"},
        {"convert x-even -o out.txt", 2, "needs a file to write"},
        {"convert g.json -o ./g.json", 2, "is the file to convert"},
        {"convert g.json --colors 0 -o out.json", 2, "whole number from 1"},
        {"--colors 3", 2, "go with a file"},
        {"convert none.json -o out.json", 1, "no such file"},
        {"convert x-even -o none/out.json", 1, "cannot be written"},
    };
    sandbox_write(sandbox, "g.json", TRIANGLE);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Outcome outcome = sandbox_run(sandbox, cases[i].arguments);
        assert_int_equal(outcome.status, cases[i].status);
        assert_holds(outcome.err, cases[i].message);
    }
    assert_null(sandbox_read(sandbox, "out.json"));
    assert_string_equal(sandbox_read(sandbox, "g.json"), TRIANGLE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_sandbox(a_converted_file_runs_like_its_original),
        in_sandbox(a_model_says_what_its_solver_needs),
        in_sandbox(colors_and_puzzle_go_with_every_command),
        in_sandbox(a_refusal_writes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
