#include "base/diagnostic.h"

#include "base/number.h"
#include "base/text.h"
#include "base/utf8.h"

#include <string.h>

enum { EXCERPT_CHARACTERS = 72, EXCERPT_CHARACTERS_BEFORE = 48 };

/* Copies whole characters while they fit, one for one, and returns the number of bytes written. */
static int copy_printable(char *copy, size_t size, const char *text, const char *end) {
    size_t length = 0;
    while (text < end) {
        const char *piece = text;
        int32_t character = utf8_next(&text);
        size_t bytes = (size_t)(text - piece);
        if (text_is_control(character)) {
            piece = text_is_space(character) ? " " : "\uFFFD";
            bytes = strlen(piece);
        }
        if (length + bytes >= size) {
            break;
        }
        memcpy(copy + length, piece, bytes);
        length += bytes;
    }
    copy[length] = '\0';
    return (int)length;
}

/* Moves on by up to `count` characters, without leaving the line. */
static const char *skip_characters(const char *text, int count) {
    for (int i = 0; i < count && *text && *text != '\n'; i++) {
        utf8_next(&text);
    }
    return text;
}

/* Returns the start of the line that holds `place`, and sets the line's number. */
static const char *find_line(const char *text, const char *place, int *number) {
    *number = 1;
    for (const char *end; (end = memchr(text, '\n', (size_t)(place - text))) != NULL; ++*number) {
        for (text = end + 1; text < place && *text == '\n'; text++) {
            ++*number;
        }
    }
    return text;
}

static void locate(const Source *source, int offset) {
    Diagnostic *error = source->error;
    const char *fault = source->text + offset;
    const char *line = find_line(source->text, fault, &error->line);
    error->column = utf8_count(line, fault) + 1;

    const char *start = skip_characters(line, error->column - 1 - EXCERPT_CHARACTERS_BEFORE);
    while (start < fault && (*start == ' ' || *start == '\t')) {
        start++;
    }
    char *excerpt = error->excerpt;
    int before = copy_printable(excerpt, sizeof error->excerpt, start, fault);
    copy_printable(excerpt + before, sizeof error->excerpt - (size_t)before, fault,
                   skip_characters(start, EXCERPT_CHARACTERS));
    error->excerpt_offset = before;
}

int source_line(const Source *source, int offset) {
    int line = 0;
    find_line(source->text, source->text + offset, &line);
    return line;
}

bool source_fail(const Source *source, int offset, const char *format, ...) {
    Arena *scratch = arena_create();
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(scratch, format, arguments);
    va_end(arguments);

    Diagnostic *error = source->error;
    *error = (Diagnostic){0};
    copy_printable(error->file, sizeof error->file, source->name, strchr(source->name, '\0'));
    copy_printable(error->message, sizeof error->message, message, strchr(message, '\0'));
    if (offset != NONE) {
        locate(source, offset);
    }
    arena_destroy(scratch);
    return false;
}

const char *diagnostic_text(const Diagnostic *diagnostic, Arena *arena) {
    if (diagnostic->line == 0) {
        return arena_printf(arena, "%s: %s", diagnostic->file, diagnostic->message);
    }
    return arena_printf(arena, "%s:%d:%d: %s", diagnostic->file, diagnostic->line,
                        diagnostic->column, diagnostic->message);
}

bool source_goes_on(const Source *source, int turn) {
    enum { TURNS_PER_CHECK = 256 };
    return turn % TURNS_PER_CHECK != TURNS_PER_CHECK - 1 ||
           may_continue(source->cancel, SHARE_UNKNOWN) ||
           source_fail(source, NONE, "the reading was cancelled");
}
