#include "export/vector_bench.h"

TEST(it_looks_like_the_screen) {
    for (int i = 0; i < COUNT_OF(VECTOR_SAMPLES); i++) {
        VectorSample sample = VECTOR_SAMPLES[i];
        VectorBench bench = vector_start(sample.lesson, sample.keys, "step.svg");
        const char *png = arena_printf(bench.driver.arena, "%s.png", bench.request.path);
        bench.request.first = bench.request.last = sample.step;
        assert_null(vector_export(&bench));
        vector_run(&bench, "rsvg-convert", "-o", png, bench.request.path);
        vector_assert_alike(&bench, sample.step, png);
        vector_stop(&bench);
    }
}

int main(void) {
    if (!tool_works(WORDS("rsvg-convert", "--version"))) {
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_looks_like_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
