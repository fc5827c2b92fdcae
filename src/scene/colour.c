#include "scene/colour.h"

#include <math.h>

double colour_channel(Colour colour, Channel channel) {
    return (double)(colour >> channel & 0xFFU) / 255;
}

Colour colour_mix(Colour from, Colour to, double fraction) {
    fraction = fmax(0, fmin(fraction, 1));
    Colour mixed = 0;
    for (Channel channel = CHANNEL_ALPHA; channel <= CHANNEL_RED; channel += 8) {
        double level =
            colour_channel(from, channel) * (1 - fraction) + colour_channel(to, channel) * fraction;
        mixed |= (Colour)lround(255 * level) << channel;
    }
    return mixed;
}

Colour colour_fade(Colour colour, double opacity) {
    return colour_mix(colour & 0xFFFFFF00U, colour, opacity);
}

static double linear(Colour colour, Channel channel) {
    double level = colour_channel(colour, channel);
    return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

static double luminance(Colour colour) {
    return 0.2126 * linear(colour, CHANNEL_RED) + 0.7152 * linear(colour, CHANNEL_GREEN) +
           0.0722 * linear(colour, CHANNEL_BLUE);
}

double colour_contrast(Colour a, Colour b) {
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

int palette_slot(const int *numbers, int index, int size) {
    unsigned taken = 0;
    for (int i = 0; i < index; i++) {
        if (numbers[i] != numbers[index]) {
            taken |= 1U << palette_slot(numbers, i, size);
        }
    }
    int slot = numbers[index] % size;
    for (int tries = 0; tries < size && (taken >> slot & 1U) != 0; tries++) {
        slot = (slot + 1) % size;
    }
    return slot;
}
