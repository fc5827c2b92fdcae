#include "cli/subcommands.h"

ExitStatus command_grade(const Options *options) {
    (void)options;
    return usage_error("grade is not built yet");
}
