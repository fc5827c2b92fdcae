#include "document/starter_lessons.h"

#include "base/number.h"
#include "base/random.h"
#include "base/string_builder.h"
#include "csp/generate.h"
#include "csp/table.h"
#include "document/json_text.h"

#include <inttypes.h>

static const Starter starters[STARTER_COUNT] = {
    [STARTER_MAP] = {"Map", "Colour regions so that neighbours differ.", "regions", 2, 6, 26,
                     false},
    [STARTER_QUEENS] = {"N queens", "Place queens so that none attacks another.", "queens", 2, 4,
                        20, false},
    [STARTER_SUDOKU] = {"Sudoku", "A grid to type a puzzle into.", "rows", 4, 4, 9, true},
    [STARTER_DOMINO] = {"Domino", "A cycle that loses one value on each trip round it.",
                        "variables", 2, 4, 30, false},
    [STARTER_RANDOM] = {"Random", "Tables of forbidden pairs, drawn by lot.", "variables", 2, 5, 30,
                        true},
};

const Starter *starter_of(StarterKind kind) {
    return &starters[kind];
}

/* A member of the lesson, or of its board, with an item on each line. */
static void add_list(Builder *out, int indent, const char *key, const char *brackets,
                     const TextArray *items) {
    builder_printf(out, ",\n%*s\"%s\": %c", indent, "", key, brackets[0]);
    for (int i = 0; i < items->count; i++) {
        builder_printf(out, "%s\n%*s%s", i > 0 ? "," : "", indent + 2, "", items->items[i]);
    }
    builder_printf(out, "\n%*s%c", indent, "", brackets[1]);
}

static void add_variables(Builder *out, const char *prefix, int count, const char *domain) {
    TextArray variables = {0};
    for (int x = 1; x <= count; x++) {
        ARRAY_PUSH(out->arena, &variables,
                   arena_printf(out->arena, "\"%s%d\": \"%s\"", prefix, x, domain));
    }
    add_list(out, 2, "variables", "{}", &variables);
}

/* Regions lie like bricks. There is no board, so regions can be added and joined freely. */
static void write_map(Builder *out, int count) {
    Arena *arena = out->arena;
    int width = 2;
    while (width * width < count) {
        width++;
    }
    TextArray variables = {0};
    TextArray borders = {0};
    for (int x = 0; x < count; x++) {
        int row = x / width;
        int across = 2 * (x % width) + row % 2;
        ARRAY_PUSH(arena, &variables,
                   arena_printf(arena, "\"%c\": { \"domain\": [%s], \"at\": [%d, %d] }", 'A' + x,
                                x == 0 ? "\"red\"" : "\"red\", \"green\", \"blue\"", across,
                                2 * row));
        for (int y = x + 1; y < count; y++) {
            int gap = 2 * (y % width) + y / width % 2 - across;
            if (y / width == row ? gap == 2 : y / width == row + 1 && gap * gap == 1) {
                ARRAY_PUSH(arena, &borders, arena_printf(arena, "\"%c != %c\"", 'A' + x, 'A' + y));
            }
        }
    }
    builder_add(out, "\"Colouring a map\"");
    add_list(out, 2, "variables", "{}", &variables);
    add_list(out, 2, "constraints", "[]", &borders);
}

static void write_queens(Builder *out, int count) {
    Arena *arena = out->arena;
    TextArray names = {0};
    TextArray pairs = {0};
    for (int i = 1; i <= count; i++) {
        ARRAY_PUSH(arena, &names, arena_printf(arena, "Q%d", i));
        for (int j = i + 1; j <= count; j++) {
            ARRAY_PUSH(
                arena, &pairs,
                arena_printf(arena, "\"Q%d != Q%d and |Q%d - Q%d| != %d\"", i, j, i, j, j - i));
        }
    }
    builder_printf(out, "\"%d queens\"", count);
    add_variables(out, "Q", count, arena_printf(arena, "1..%d", count));
    add_list(out, 2, "constraints", "[]", &pairs);
    builder_printf(out, ",\n  \"board\": { \"kind\": \"queens\", \"rows\": %s }",
                   json_strings(arena, names.items, count));
}

/* Half of the cells of a full grid, in which each row is the first one shifted. */
static void write_sudoku(Builder *out, int size, Random random) {
    int side = size < 6 ? 4 : size / 3 * 3;
    int height = side == 9 ? 3 : 2;
    int width = side / height;
    int digits[9] = {0};
    for (int i = 0; i < side; i++) {
        int j = random_below(&random, i + 1);
        digits[i] = digits[j];
        digits[j] = i + 1;
    }
    TextArray rows = {0};
    for (int row = 0; row < side; row++) {
        Builder text = {.arena = out->arena};
        for (int column = 0; column < side; column++) {
            int digit = digits[(row % height * width + row / height + column) % side];
            builder_printf(&text, "%s%c", column > 0 && column % width == 0 ? " " : "",
                           random_below(&random, 2) ? '0' + digit : '.');
        }
        ARRAY_PUSH(out->arena, &rows, json_quote(out->arena, builder_text(&text)));
    }
    builder_add(out, "\"Sudoku\",\n  \"board\": {\n    \"kind\": \"sudoku\"");
    add_list(out, 4, "puzzle", "[]", &rows);
    builder_add(out, "\n  }");
}

static const char *table_text(Arena *arena, const Constraint *constraint) {
    Builder pairs = {.arena = arena};
    const int *row = constraint->table->rows;
    for (int i = 0; i < constraint->table->row_count; i++, row += 2) {
        builder_printf(&pairs, "%s[%d, %d]", i > 0 ? ", " : "", row[0], row[1]);
    }
    return arena_printf(arena, "{ \"scope\": [\"x%d\", \"x%d\"], \"forbidden\": [%s] }",
                        constraint->scope[0] + 1, constraint->scope[1] + 1, builder_text(&pairs));
}

/* Each variable has the values 0 to 3, which are their own indices. */
static void write_generated(Builder *out, const char *title, Problem problem) {
    TextArray constraints = {0};
    for (int c = 0; c < problem.constraints.count; c++) {
        const Constraint *constraint = &problem.constraints.items[c];
        ARRAY_PUSH(out->arena, &constraints,
                   constraint->table ? table_text(out->arena, constraint)
                                     : json_quote(out->arena, constraint->text));
    }
    builder_add(out, json_quote(out->arena, title));
    add_variables(out, "x", problem.variables.count, "0..3");
    add_list(out, 2, "constraints", "[]", &constraints);
}

static void write_random(Builder *out, int count, uint64_t seed) {
    RandomModel model = {.n = count, .d = 4, .tightness = 0.5, .seed = seed};
    model.edges = min_int(count + count / 4, count * (count - 1) / 2);
    write_generated(out, arena_printf(out->arena, "Random problem %" PRIu64, seed),
                    generate_random(out->arena, model));
}

Document *document_start(StarterKind kind, int size, uint64_t seed) {
    Builder out = {.arena = arena_create()};
    size = clamp_int(size, starters[kind].least, starters[kind].most);
    builder_add(&out, "{\n  \"format\": 1,\n  \"title\": ");
    switch (kind) {
    case STARTER_MAP:
        write_map(&out, size);
        break;
    case STARTER_QUEENS:
        write_queens(&out, size);
        break;
    case STARTER_SUDOKU:
        write_sudoku(&out, size, (Random){seed});
        break;
    case STARTER_DOMINO:
        write_generated(&out, "Domino", generate_domino(out.arena, size, 4));
        break;
    default:
        write_random(&out, size, seed);
    }
    builder_add(&out, "\n}\n");
    Diagnostic error;
    Document *document = document_from_text("Untitled", builder_text(&out), &error);
    arena_destroy(out.arena);
    return document;
}
