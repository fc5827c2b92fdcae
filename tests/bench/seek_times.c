#include "bench/seek_times.h"

#include "base/random.h"
#include "bench/time_and_memory.h"
#include "replay/step.h"

#include <math.h>

enum { TRIES = 3, PLACES = 12 };

static double time_seek(Playback *playback, int from, Grain grain, int step) {
    double times[TRIES];
    for (int i = 0; i < TRIES; i++) {
        playback_seek(playback, from);
        double start = cpu_seconds();
        playback_go(playback, grain, step);
        step_current(playback, grain);
        times[i] = cpu_seconds() - start;
    }
    return samples_median(&(Samples){times, TRIES, TRIES});
}

static double time_from_ends(Playback *playback, Grain grain, int step) {
    return fmax(time_seek(playback, 0, grain, step),
                time_seek(playback, playback->log.count, grain, step));
}

static double worst_at_grain(Playback *playback, Grain grain) {
    Random random = {grain};
    int steps = playback_step_count(playback, grain);
    double worst = fmax(time_from_ends(playback, grain, 1), time_from_ends(playback, grain, steps));
    for (int i = 1; i <= min_int(PLACES, steps); i++) {
        int checkpoint = (i * playback->checkpoints.count + PLACES - 1) / PLACES;
        int just_short = playback_step_at(playback, grain, checkpoint * playback->interval) - 1;
        worst = fmax(worst, time_from_ends(playback, grain, just_short));
        worst = fmax(worst, time_from_ends(playback, grain, 1 + random_below(&random, steps)));
    }
    return worst;
}

double worst_seek(Playback *playback) {
    double worst = 0;
    for (Grain grain = 0; grain < GRAIN_COUNT; grain++) {
        worst = fmax(worst, worst_at_grain(playback, grain));
    }
    return worst;
}
