/* Prints strings and values as JSON. */
#include "cli/subcommands.h"

#include <inttypes.h>

void print_json_string(const char *text) {
    if (!text) {
        fputs("null", stdout);
        return;
    }
    putchar('"');
    for (; *text; text++) {
        if ((unsigned char)*text < ' ') {
            printf("\\u%04x", (unsigned)*text);
        } else if (*text == '"' || *text == '\\') {
            printf("\\%c", *text);
        } else {
            putchar(*text);
        }
    }
    putchar('"');
}

void print_json_value(const Problem *problem, int x, int a) {
    Value value = problem->variables.items[x].values[a];
    if (value.is_number) {
        printf("%" PRId64, value.number);
    } else {
        print_json_string(value.text);
    }
}

void print_json_key(const Problem *problem, int x, bool is_first) {
    fputs(is_first ? "" : ", ", stdout);
    print_json_string(variable_name(problem, x));
    fputs(": ", stdout);
}
