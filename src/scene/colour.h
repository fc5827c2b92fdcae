/* Colours, and how they mix and contrast. Owns no memory. */
#pragma once

#include <stdint.h>

/* 0xRRGGBBAA, not premultiplied. 0 draws nothing. */
typedef uint32_t Colour;

/* Each is the number of bits below it in a Colour. */
typedef enum { CHANNEL_ALPHA = 0, CHANNEL_BLUE = 8, CHANNEL_GREEN = 16, CHANNEL_RED = 24 } Channel;

/* The result is from 0 to 1. */
double colour_channel(Colour colour, Channel channel);

/* A fraction of 0 gives `from`, and 1 gives `to`. */
Colour colour_mix(Colour from, Colour to, double fraction);
Colour colour_fade(Colour colour, double opacity);

/* The WCAG contrast ratio of two opaque colours, from 1 to 21. */
double colour_contrast(Colour a, Colour b);

/* The slot in a palette of `size` colours for the series numbers[index]. Any number gets one: that
 * of its remainder, or the next free one if an earlier series with another number has that. */
int palette_slot(const int *numbers, int index, int size);
