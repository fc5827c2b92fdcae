#include "base/text.h"

#include "base/array.h"

#include <string.h>

enum { BRIEF_CHARACTERS = 40 };

/* Text copied from a PDF or a macOS file name may spell ü as u and a combining mark. These are the
 * marks of European languages in the Latin script. Each joined letter is two bytes long. */
static const struct {
    int32_t mark;
    const char *plain, *joined;
} accents[] = {
    {0x300, "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {0x301, "ACEILNORSUYZaceilnorsuyz", "ÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýź"},
    {0x302, "ACEGHIJOSUWYaceghijosuwy", "ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ"},
    {0x303, "AINOUainou", "ÃĨÑÕŨãĩñõũ"},
    {0x304, "AEIOUaeiou", "ĀĒĪŌŪāēīōū"},
    {0x306, "AEGIOUaegiou", "ĂĔĞĬŎŬăĕğĭŏŭ"},
    {0x307, "CEGIZcegz", "ĊĖĠİŻċėġż"},
    {0x308, "AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ"},
    {0x30A, "AUau", "ÅŮåů"},
    {0x30B, "OUou", "ŐŰőű"},
    {0x30C, "CDELNRSTZcdelnrstz", "ČĎĚĽŇŘŠŤŽčďěľňřšťž"},
    {0x327, "CGKLNRSTcgklnrst", "ÇĢĶĻŅŖŞŢçģķļņŗşţ"},
    {0x328, "AEIUaeiu", "ĄĘĮŲąęįų"},
};

bool text_is_wide_space(int32_t character) {
    return character == 0xA0 || (character >= 0x2000 && character <= 0x200B) ||
           character == 0x2028 || character == 0x2029 || character == 0x202F ||
           character == 0x205F || character == 0x2060 || character == 0x3000 || character == 0xFEFF;
}

/* The two bytes of `letter` with `mark` on it, or NULL. */
static const char *with_accent(char letter, int32_t mark) {
    for (int i = 0; mark >= accents[0].mark && i < COUNT_OF(accents); i++) {
        const char *plain = accents[i].mark == mark ? strchr(accents[i].plain, letter) : NULL;
        if (plain) {
            return accents[i].joined + 2 * (plain - accents[i].plain);
        }
    }
    return NULL;
}

size_t text_tidy_into(char *copy, const char *text, size_t length) {
    size_t used = 0;
    for (const char *end = text + length; text < end;) {
        if (text_is_plain(*text)) {
            copy[used++] = *text++;
            continue;
        }
        const char *start = text;
        int32_t character = utf8_next(&text);
        const char *accented = used > 0 ? with_accent(copy[used - 1], character) : NULL;
        if (accented) {
            memcpy(copy + used - 1, accented, 2);
            used++;
        } else if (!text_is_space(character)) {
            memcpy(copy + used, start, (size_t)(text - start));
            used += (size_t)(text - start);
        } else if (used > 0 && copy[used - 1] != ' ') {
            copy[used++] = ' ';
        }
    }
    used -= used > 0 && copy[used - 1] == ' ';
    copy[used] = '\0';
    return used;
}

const char *text_tidy(Arena *arena, const char *text, size_t length) {
    char *copy = ARENA_NEW(arena, char, length + 1);
    text_tidy_into(copy, text, length);
    return copy;
}

const char *text_brief(Arena *arena, const char *text) {
    const char *end = text;
    for (int i = 0; i < BRIEF_CHARACTERS; i++) {
        utf8_next(&end);
    }
    return *end ? arena_printf(arena, "%.*s…", (int)(end - text), text) : text;
}

Numeral text_to_integer(const char *text, int64_t *value) {
    bool negative = text_take(&text, "-") || text_take(&text, "−") || text_take(&text, "–");
    if (!negative) {
        text_take(&text, "+");
    }
    size_t digits = (size_t)(text_skip_digits(text) - text);
    const char *decimals = text + digits + (text[digits] == '.');
    size_t places = (size_t)(text_skip_digits(decimals) - decimals);
    if (digits + places == 0 || decimals[places] != '\0' || (text[0] == '0' && digits > 1)) {
        return NUMERAL_NONE;
    }
    if (places > 0 && strspn(decimals, "0") < places) {
        return NUMERAL_FRACTION;
    }
    int64_t size = 0;
    for (size_t i = 0; i < digits; i++) {
        int digit = text[i] - '0';
        if (size > (INT64_MAX - digit) / 10) {
            return NUMERAL_TOO_LARGE;
        }
        size = 10 * size + digit;
    }
    *value = negative ? -size : size;
    return NUMERAL_INTEGER;
}

const char *text_of_integer(Digits *digits, int64_t number) {
    char *start = digits->bytes + sizeof digits->bytes;
    uint64_t size = number < 0 ? -(uint64_t)number : (uint64_t)number;
    *--start = '\0';
    do {
        *--start = (char)('0' + size % 10);
        size /= 10;
    } while (size > 0);
    if (number < 0) {
        *--start = '-';
    }
    return start;
}

const char *file_name_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}
