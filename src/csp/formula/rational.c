#include "csp/formula/rational.h"

#include <assert.h>

static bool sum_fits(int64_t a, int64_t b, int64_t *sum) {
    return !__builtin_add_overflow(a, b, sum) && *sum != INT64_MIN;
}

static bool product_fits(int64_t a, int64_t b, int64_t *product) {
    return !__builtin_mul_overflow(a, b, product) && *product != INT64_MIN;
}

/* C rounds towards zero; mathematics rounds down. */
static int64_t floor_mod(int64_t a, int64_t b) {
    int64_t rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}

static int64_t floor_div(int64_t a, int64_t b) {
    return a / b - (a % b != 0 && (a < 0) != (b < 0));
}

static Rational lowest_terms(int64_t numerator, int64_t denominator) {
    assert(denominator > 0);
    if (denominator == 1) {
        return rational_whole(numerator);
    }
    int64_t divisor = denominator;
    for (int64_t rest = floor_mod(numerator, denominator); rest != 0;) {
        int64_t smaller = divisor % rest;
        divisor = rest;
        rest = smaller;
    }
    return (Rational){numerator / divisor, denominator / divisor};
}

/* Writes two fractions over one denominator. */
static bool align(Rational *a, Rational *b) {
    if (a->denominator == b->denominator) {
        return true;
    }
    Rational ratio = lowest_terms(a->denominator, b->denominator);
    return product_fits(a->numerator, ratio.denominator, &a->numerator) &&
           product_fits(a->denominator, ratio.denominator, &a->denominator) &&
           product_fits(b->numerator, ratio.numerator, &b->numerator) &&
           product_fits(b->denominator, ratio.numerator, &b->denominator);
}

static Fault fail(Rational *result, Fault fault) {
    *result = rational_whole(0);
    return fault;
}

Fault rational_add(Rational *a, Rational b) {
    int64_t sum = 0;
    if (!align(a, &b) || !sum_fits(a->numerator, b.numerator, &sum)) {
        return fail(a, FAULT_OVERFLOW);
    }
    *a = lowest_terms(sum, a->denominator);
    return FAULT_NONE;
}

Fault rational_multiply(Rational *a, Rational b) {
    /* Cancelling crosswise first leaves the product in lowest terms. */
    Rational first = lowest_terms(a->numerator, b.denominator);
    Rational second = lowest_terms(b.numerator, a->denominator);
    if (!product_fits(first.numerator, second.numerator, &a->numerator) ||
        !product_fits(first.denominator, second.denominator, &a->denominator)) {
        return fail(a, FAULT_OVERFLOW);
    }
    return FAULT_NONE;
}

Fault rational_divide(Rational *a, Rational b) {
    if (b.numerator == 0) {
        return fail(a, FAULT_UNDEFINED);
    }
    int64_t sign = b.numerator < 0 ? -1 : 1;
    return rational_multiply(a, (Rational){sign * b.denominator, sign * b.numerator});
}

static Fault align_for_division(Rational *a, Rational *b) {
    if (!align(a, b)) {
        return FAULT_OVERFLOW;
    }
    return b->numerator == 0 ? FAULT_UNDEFINED : FAULT_NONE;
}

Fault rational_div(Rational *a, Rational b) {
    Fault fault = align_for_division(a, &b);
    *a = rational_whole(fault ? 0 : floor_div(a->numerator, b.numerator));
    return fault;
}

Fault rational_mod(Rational *a, Rational b) {
    Fault fault = align_for_division(a, &b);
    *a = fault ? rational_whole(0)
               : lowest_terms(floor_mod(a->numerator, b.numerator), a->denominator);
    return fault;
}

/* This uses repeated squaring. Only 0, 1 and −1 can take a huge exponent, and their powers
 * repeat. */
Fault rational_power(Rational *a, Rational b) {
    if (b.denominator != 1) {
        return fail(a, FAULT_ROOT);
    }
    if (a->denominator == 1 && a->numerator >= -1 && a->numerator <= 1 && b.numerator / 2 != 0) {
        b.numerator = b.numerator % 2 + (b.numerator < 0 ? -2 : 2);
    }
    Rational square = rational_whole(1);
    Fault fault = b.numerator < 0 ? rational_divide(&square, *a) : rational_multiply(&square, *a);
    *a = rational_whole(1);
    for (int64_t left = b.numerator; left != 0 && fault == FAULT_NONE; left /= 2) {
        if (left % 2 != 0) {
            fault = rational_multiply(a, square);
        }
        if (left / 2 != 0 && fault == FAULT_NONE) {
            fault = rational_multiply(&square, square);
        }
    }
    return fault;
}

static int compare_integers(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

/* Cross-multiplying could overflow. Instead compare the whole parts and, if they are equal, the
 * reciprocals of what is left, which are in the opposite order. */
int rational_compare(Rational a, Rational b) {
    if (a.denominator == b.denominator) {
        return compare_integers(a.numerator, b.numerator);
    }
    int order = compare_integers(floor_div(a.numerator, a.denominator),
                                 floor_div(b.numerator, b.denominator));
    if (order != 0) {
        return order;
    }
    int64_t a_rest = floor_mod(a.numerator, a.denominator);
    int64_t b_rest = floor_mod(b.numerator, b.denominator);
    if (a_rest == 0 || b_rest == 0) {
        return compare_integers(a_rest, b_rest);
    }
    return rational_compare((Rational){b.denominator, b_rest}, (Rational){a.denominator, a_rest});
}
