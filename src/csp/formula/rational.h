/* Exact arithmetic on fractions of 64-bit integers, so that 1/3 + 1/3 + 1/3 = 1. Owns no memory. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* A fraction is in lowest terms, with a positive denominator. The numerator is never INT64_MIN, so
 * it can always be negated. */
typedef struct {
    int64_t numerator, denominator;
} Rational;

/* Why an operation has no result. */
typedef enum {
    FAULT_NONE,
    FAULT_UNDEFINED, /* As in dividing by zero. */
    FAULT_OVERFLOW,
    FAULT_ROOT /* A power whose exponent is a fraction. */
} Fault;

static inline Rational rational_whole(int64_t number) {
    return (Rational){number, 1};
}

static inline Rational rational_negate(Rational a) {
    return (Rational){-a.numerator, a.denominator};
}

/* Each of these replaces *a with the result, and leaves a valid number there after a fault. */
Fault rational_add(Rational *a, Rational b);
Fault rational_multiply(Rational *a, Rational b);
Fault rational_divide(Rational *a, Rational b);
Fault rational_div(Rational *a, Rational b); /* The quotient, rounded down. */
Fault rational_mod(Rational *a, Rational b); /* a − b × (a div b), which has the sign of b. */
Fault rational_power(Rational *a, Rational b);

/* Negative, zero or positive, as a is less than, equal to or greater than b. Cannot overflow. */
int rational_compare(Rational a, Rational b);
