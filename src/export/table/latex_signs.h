/* The characters that LaTeX has a command for. The strings are constants. */
#pragma once

#include <stdint.h>

/* What prints the character, with only fontenc's T1 and amssymb; or NULL. */
const char *latex_sign(int32_t character);
