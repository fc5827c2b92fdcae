#include "base/random.h"
#include "csp/formula/rational.h"
#include "support/testing.h"

static Rational random_fraction_of(Random *random) {
    Rational number = rational_whole(random_below(random, 81) - 40);
    assert_int_equal(rational_divide(&number, rational_whole(random_below(random, 12) + 1)),
                     FAULT_NONE);
    return number;
}

static void assert_is(Rational number, int64_t numerator, int64_t denominator) {
    assert_true(number.denominator > 0);
    assert_true(number.numerator * denominator == numerator * number.denominator);
    for (int64_t factor = 2; factor <= number.denominator; factor++) {
        assert_false(number.numerator % factor == 0 && number.denominator % factor == 0);
    }
}

static void check_div_and_mod(Rational a, Rational b) {
    Rational whole = a;
    Rational rest = a;
    assert_int_equal(rational_div(&whole, b), FAULT_NONE);
    assert_int_equal(rational_mod(&rest, b), FAULT_NONE);
    assert_int_equal(whole.denominator, 1);
    Rational share = rest;
    rational_divide(&share, b);
    assert_true(share.numerator >= 0 && share.numerator < share.denominator);
    rational_multiply(&whole, b);
    rational_add(&whole, rest);
    assert_is(whole, a.numerator, a.denominator);
}

TEST(arithmetic_agrees_with_cross_multiplying) {
    Random random = {2};
    for (int round = 0; round < 20000; round++) {
        Rational a = random_fraction_of(&random);
        Rational b = random_fraction_of(&random);
        int64_t left = a.numerator * b.denominator;
        int64_t right = b.numerator * a.denominator;
        assert_true(rational_compare(a, b) == (left > right) - (left < right));
        Rational sum = a;
        rational_add(&sum, b);
        assert_is(sum, left + right, a.denominator * b.denominator);
        Rational product = a;
        rational_multiply(&product, b);
        assert_is(product, a.numerator * b.numerator, a.denominator * b.denominator);
        if (b.numerator != 0) {
            check_div_and_mod(a, b);
        }
    }
}

TEST(overflow_starts_just_past_64_bits) {
    Rational number = rational_whole(INT64_MAX - 1);
    assert_int_equal(rational_add(&number, rational_whole(1)), FAULT_NONE);
    assert_int_equal(rational_add(&number, rational_whole(1)), FAULT_OVERFLOW);
    number = rational_whole(3);
    assert_int_equal(rational_power(&number, rational_whole(39)), FAULT_NONE);
    assert_true(number.numerator == 4052555153018976267);
    assert_int_equal(rational_multiply(&number, rational_whole(3)), FAULT_OVERFLOW);
    number = rational_whole(-2);
    assert_int_equal(rational_power(&number, rational_whole(63)), FAULT_OVERFLOW);
}

TEST(huge_powers_of_minus_one_and_zero_follow_the_exponent) {
    static const int64_t exponents[] = {2, 3, -2, -3, INT64_MAX, INT64_MAX - 1, -INT64_MAX};
    for (size_t i = 0; i < sizeof exponents / sizeof *exponents; i++) {
        Rational sign = rational_whole(-1);
        Rational zero = rational_whole(0);
        assert_int_equal(rational_power(&sign, rational_whole(exponents[i])), FAULT_NONE);
        assert_is(sign, exponents[i] % 2 == 0 ? 1 : -1, 1);
        assert_int_equal(rational_power(&zero, rational_whole(exponents[i])),
                         exponents[i] < 0 ? FAULT_UNDEFINED : FAULT_NONE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_agrees_with_cross_multiplying),
        cmocka_unit_test(overflow_starts_just_past_64_bits),
        cmocka_unit_test(huge_powers_of_minus_one_and_zero_follow_the_exponent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
