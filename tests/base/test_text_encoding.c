#include "base/array.h"
#include "base/text_encoding.h"
#include "support/testing.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *result; /* Returns the decoded text, or else the diagnostic. */
} cases[] = {
    {BYTES(""), ""},
    {BYTES("é\r\n≠\r.\n"), "é\n≠\n.\n"},
    {BYTES("\xEF\xBB\xBF{é}"), "{é}"},
    {BYTES("\xFF\xFE{\0\x60\x22\r\0\n\0"), "{≠\n"},
    {BYTES("\xFE\xFF\0{\xD8\x3D\xDE\x00"), "{😀"},
    {BYTES("{\0\xE9\0"), "{é"},
    {BYTES("\0{\0\xE9"), "{é"},
    {BYTES("\xFF\xFE\0\0{\0\0\0"), "{"},
    {BYTES("\0\0\xFE\xFF\0\0\0{"), "{"},
    {BYTES("Z\xFCrich \x96 2 \xD7 3\x80"), "Zürich – 2 × 3€"},
    {BYTES("\xA0\xA0\xA0\xA0x"), "\u00A0\u00A0\u00A0\u00A0x"},
    {BYTES("\x89PNG\r\n\x1A\n\0\0\0\r"),
     "f: this is not a text file; save it as plain text in UTF-8"},
    {BYTES("\xFF\xFE{\0\n\0x"),
     "f:2:1: the file's UTF-16LE is damaged here; save it again as UTF-8"},
    /* A stray byte in UTF-8, and then Russian in Windows-1251. */
    {BYTES("é\n ≠\xFF"), "f:2:3: this character is in an unknown encoding; save the file as UTF-8"},
    {BYTES("a \xEA\xE0\xF0\xF2\xE0"),
     "f:1:3: this character is in an unknown encoding; save the file as UTF-8"},
};

TEST(each_encoding_is_read_or_named) {
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Diagnostic error;
        Source source = {.name = "f", .error = &error};
        bool decoded = decode_text(&source, arena, cases[i].bytes, cases[i].length);
        assert_string_equal(decoded ? source.text : diagnostic_text(&error, arena),
                            cases[i].result);
    }
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_encoding_is_read_or_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
