#include "cli/subcommands.h"

ExitStatus command_exercise(const Options *options) {
    (void)options;
    return usage_error("exercise is not built yet");
}
