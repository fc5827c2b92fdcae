#include "view/fields/graphemes.h"

#include "base/array.h"
#include "base/text.h"
#include "base/utf8.h"

#include <string.h>

enum { JOINER = 0x200D, FIRST_FLAG_LETTER = 0x1F1E6, LAST_FLAG_LETTER = 0x1F1FF };

/* Unicode 14's combining marks in the basic plane, with joiners, the vowels and finals of Hangul,
 * skin tones, tags and variation selectors. */
static const int32_t MARKS[][2] = {
    {0x0300, 0x036F}, {0x0483, 0x0489},   {0x0591, 0x05BD},  {0x05BF, 0x05BF}, {0x05C1, 0x05C2},
    {0x05C4, 0x05C5}, {0x05C7, 0x05C7},   {0x0610, 0x061A},  {0x064B, 0x065F}, {0x0670, 0x0670},
    {0x06D6, 0x06DC}, {0x06DF, 0x06E4},   {0x06E7, 0x06E8},  {0x06EA, 0x06ED}, {0x0711, 0x0711},
    {0x0730, 0x074A}, {0x07A6, 0x07B0},   {0x07EB, 0x07F3},  {0x07FD, 0x07FD}, {0x0816, 0x0819},
    {0x081B, 0x0823}, {0x0825, 0x0827},   {0x0829, 0x082D},  {0x0859, 0x085B}, {0x0898, 0x089F},
    {0x08CA, 0x08E1}, {0x08E3, 0x0903},   {0x093A, 0x093C},  {0x093E, 0x094F}, {0x0951, 0x0957},
    {0x0962, 0x0963}, {0x0981, 0x0983},   {0x09BC, 0x09BC},  {0x09BE, 0x09CD}, {0x09D7, 0x09D7},
    {0x09E2, 0x09E3}, {0x09FE, 0x0A03},   {0x0A3C, 0x0A51},  {0x0A70, 0x0A71}, {0x0A75, 0x0A75},
    {0x0A81, 0x0A83}, {0x0ABC, 0x0ABC},   {0x0ABE, 0x0ACD},  {0x0AE2, 0x0AE3}, {0x0AFA, 0x0B03},
    {0x0B3C, 0x0B3C}, {0x0B3E, 0x0B57},   {0x0B62, 0x0B63},  {0x0B82, 0x0B82}, {0x0BBE, 0x0BCD},
    {0x0BD7, 0x0BD7}, {0x0C00, 0x0C04},   {0x0C3C, 0x0C3C},  {0x0C3E, 0x0C56}, {0x0C62, 0x0C63},
    {0x0C81, 0x0C83}, {0x0CBC, 0x0CBC},   {0x0CBE, 0x0CD6},  {0x0CE2, 0x0CE3}, {0x0D00, 0x0D03},
    {0x0D3B, 0x0D3C}, {0x0D3E, 0x0D4D},   {0x0D57, 0x0D57},  {0x0D62, 0x0D63}, {0x0D81, 0x0D83},
    {0x0DCA, 0x0DDF}, {0x0DF2, 0x0DF3},   {0x0E31, 0x0E31},  {0x0E34, 0x0E3A}, {0x0E47, 0x0E4E},
    {0x0EB1, 0x0EB1}, {0x0EB4, 0x0EBC},   {0x0EC8, 0x0ECD},  {0x0F18, 0x0F19}, {0x0F35, 0x0F35},
    {0x0F37, 0x0F37}, {0x0F39, 0x0F39},   {0x0F3E, 0x0F3F},  {0x0F71, 0x0F84}, {0x0F86, 0x0F87},
    {0x0F8D, 0x0FBC}, {0x0FC6, 0x0FC6},   {0x102B, 0x103E},  {0x1056, 0x1059}, {0x105E, 0x1060},
    {0x1062, 0x1064}, {0x1067, 0x106D},   {0x1071, 0x1074},  {0x1082, 0x108D}, {0x108F, 0x108F},
    {0x109A, 0x109D}, {0x1160, 0x11FF},   {0x135D, 0x135F},  {0x1712, 0x1715}, {0x1732, 0x1734},
    {0x1752, 0x1753}, {0x1772, 0x1773},   {0x17B4, 0x17D3},  {0x17DD, 0x17DD}, {0x180B, 0x180D},
    {0x180F, 0x180F}, {0x1885, 0x1886},   {0x18A9, 0x18A9},  {0x1920, 0x193B}, {0x1A17, 0x1A1B},
    {0x1A55, 0x1A7F}, {0x1AB0, 0x1B04},   {0x1B34, 0x1B44},  {0x1B6B, 0x1B73}, {0x1B80, 0x1B82},
    {0x1BA1, 0x1BAD}, {0x1BE6, 0x1BF3},   {0x1C24, 0x1C37},  {0x1CD0, 0x1CD2}, {0x1CD4, 0x1CE8},
    {0x1CED, 0x1CED}, {0x1CF4, 0x1CF4},   {0x1CF7, 0x1CF9},  {0x1DC0, 0x1DFF}, {0x200C, 0x200D},
    {0x20D0, 0x20F0}, {0x2CEF, 0x2CF1},   {0x2D7F, 0x2D7F},  {0x2DE0, 0x2DFF}, {0x302A, 0x302F},
    {0x3099, 0x309A}, {0xA66F, 0xA672},   {0xA674, 0xA67D},  {0xA69E, 0xA69F}, {0xA6F0, 0xA6F1},
    {0xA802, 0xA802}, {0xA806, 0xA806},   {0xA80B, 0xA80B},  {0xA823, 0xA827}, {0xA82C, 0xA82C},
    {0xA880, 0xA881}, {0xA8B4, 0xA8C5},   {0xA8E0, 0xA8F1},  {0xA8FF, 0xA8FF}, {0xA926, 0xA92D},
    {0xA947, 0xA953}, {0xA980, 0xA983},   {0xA9B3, 0xA9C0},  {0xA9E5, 0xA9E5}, {0xAA29, 0xAA36},
    {0xAA43, 0xAA43}, {0xAA4C, 0xAA4D},   {0xAA7B, 0xAA7D},  {0xAAB0, 0xAAB0}, {0xAAB2, 0xAAB4},
    {0xAAB7, 0xAAB8}, {0xAABE, 0xAABF},   {0xAAC1, 0xAAC1},  {0xAAEB, 0xAAEF}, {0xAAF5, 0xAAF6},
    {0xABE3, 0xABEA}, {0xABEC, 0xABED},   {0xFB1E, 0xFB1E},  {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},
    {0xFF9E, 0xFF9F}, {0x1F3FB, 0x1F3FF}, {0xE0020, 0xE01EF}};

static bool is_mark(int32_t character) {
    for (int i = 0; i < COUNT_OF(MARKS) && MARKS[i][0] <= character; i++) {
        if (character <= MARKS[i][1]) {
            return true;
        }
    }
    return false;
}

static bool is_flag_letter(int32_t character) {
    return character >= FIRST_FLAG_LETTER && character <= LAST_FLAG_LETTER;
}

int32_t character_at(const char *text, int offset) {
    text += offset;
    return utf8_next(&text);
}

int cluster_after(const char *text, int offset) {
    const char *end = text + offset;
    int32_t last = utf8_next(&end);
    bool half_flag = is_flag_letter(last);
    while (*end && *end != '\n' && last != '\n') {
        const char *further = end;
        int32_t next = utf8_next(&further);
        if (!is_mark(next) && last != JOINER && !(half_flag && is_flag_letter(next))) {
            break;
        }
        half_flag = false;
        last = next;
        end = further;
    }
    return (int)(end - text);
}

/* Clusters can only be told going forwards, so this starts from where one must begin: between two
 * ASCII characters. */
int cluster_before(const char *text, int offset) {
    int start = offset > 0 ? offset - 1 : 0;
    while (start > 0 && ((unsigned char)text[start] | (unsigned char)text[start - 1]) >= 0x80) {
        start--;
    }
    while (text[start] && cluster_after(text, start) < offset) {
        start = cluster_after(text, start);
    }
    return start;
}

typedef enum { KIND_SPACE, KIND_WORD, KIND_SIGN } CharacterKind;

static CharacterKind kind_at(const char *text, int offset) {
    int32_t character = character_at(text, offset);
    if (text_is_space(character)) {
        return KIND_SPACE;
    }
    bool is_sign = (character < 0x80 && strchr("!\"#$%&()*+,-./:;<=>?@[\\]^`{|}~", character)) ||
                   (character >= 0xA1 && character <= 0xBF) || character == 0xD7 ||
                   character == 0xF7 || (character >= 0x2010 && character <= 0x22FF) ||
                   (character >= 0x3001 && character <= 0x3003);
    return is_sign ? KIND_SIGN : KIND_WORD;
}

static int end_of_run(const char *text, int offset, CharacterKind kind) {
    while (text[offset] && kind_at(text, offset) == kind) {
        offset = cluster_after(text, offset);
    }
    return offset;
}

static int start_of_run(const char *text, int offset, CharacterKind kind) {
    while (offset > 0 && kind_at(text, cluster_before(text, offset)) == kind) {
        offset = cluster_before(text, offset);
    }
    return offset;
}

int word_after(const char *text, int offset) {
    offset = end_of_run(text, offset, KIND_SPACE);
    return end_of_run(text, offset, kind_at(text, offset));
}

int word_before(const char *text, int offset) {
    offset = start_of_run(text, offset, KIND_SPACE);
    return start_of_run(text, offset, kind_at(text, cluster_before(text, offset)));
}

TextSpan word_at(const char *text, int offset) {
    int before = cluster_before(text, offset);
    if (!text[offset] ||
        (kind_at(text, offset) != KIND_WORD && kind_at(text, before) == KIND_WORD)) {
        offset = before;
    }
    CharacterKind kind = kind_at(text, offset);
    return (TextSpan){start_of_run(text, offset, kind), end_of_run(text, offset, kind)};
}

int cluster_start(const char *text, int offset) {
    return text[offset] ? cluster_before(text, offset + 1) : offset;
}
