#include "support/testing.h"

#include "paint/keyed_cache.h"

TEST(values_are_found_by_tag_and_text) {
    enum { COUNT = 50000 }; /* There are enough keys for some to share a bucket. */
    Cache cache = {.budget = SIZE_MAX};
    assert_null(cache_find(&cache, (CacheKey){0, "ab", 2}));
    for (int tag = 0; tag < COUNT; tag++) {
        *(int *)cache_add(&cache, (CacheKey){tag, "ab", 2}, sizeof(int)) = tag;
    }
    for (int tag = 0; tag < COUNT; tag++) {
        assert_int_equal(*(int *)cache_find(&cache, (CacheKey){tag, "abc", 2}), tag);
        assert_null(cache_find(&cache, (CacheKey){tag, "ab", 1}));
        assert_null(cache_find(&cache, (CacheKey){tag, "ac", 2}));
    }
    cache_clear(&cache);
}

TEST(a_full_cache_forgets_rather_than_grows) {
    Cache cache = {.budget = 10000};
    for (int tag = 0; tag < 100; tag++) {
        const void *value = cache_add(&cache, (CacheKey){tag, "", 0}, 1000);
        assert_ptr_equal(cache_find(&cache, (CacheKey){tag, "", 0}), value);
        assert_null(cache_find(&cache, (CacheKey){tag - 10, "", 0}));
    }
    cache_clear(&cache);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_are_found_by_tag_and_text),
        cmocka_unit_test(a_full_cache_forgets_rather_than_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
