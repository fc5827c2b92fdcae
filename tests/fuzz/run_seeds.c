/* Stands in for libFuzzer in the ordinary tests: gives a target each file that is named, whole and
 * cut short at a few places. */
#include "fuzz/target.h"

#include <stdio.h>
#include <stdlib.h>

enum { MAX_SEED_BYTES = 64 * 1024, CUTS = 16 };

static bool replay(const char *path) {
    uint8_t bytes[MAX_SEED_BYTES];
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return false;
    }
    size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    fprintf(stderr, "%s\n", path);
    for (size_t cut = 0; cut <= CUTS; cut++) {
        LLVMFuzzerTestOneInput(bytes, size * cut / CUTS);
    }
    return true;
}

int main(int count, char **paths) {
    bool replayed = count > 1;
    for (int i = 1; replayed && i < count; i++) {
        replayed = replay(paths[i]);
    }
    return replayed ? EXIT_SUCCESS : EXIT_FAILURE;
}
