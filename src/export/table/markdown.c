/* A handout as GitHub's Markdown. Text is escaped wherever a common renderer would read more
 * into it, and otherwise left alone, so that the source can be read too. */
#include "export/table/doc_model.h"

#include "base/text.h"

#include <strings.h>

/* Whether the character at `at` would make the line a list, a quotation or a rule. */
static bool opens_block(const char *start, const char *at) {
    if (at == start) {
        return strchr("-+=>", *at) != NULL;
    }
    return (*at == '.' || *at == ')') && start + strspn(start, "0123456789") == at;
}

static bool is_markup(const char *start, const char *at) {
    switch (*at) {
    case '<':
    case ':': /* Of a bare URL, or an emoji's name. */
        return at[1] != ' ' && at[1] != '\0';
    case '.':
        return at[1] == '.' || (at - start >= 3 && strncasecmp(at - 3, "www", 3) == 0);
    case '-':
        return at[1] == '-';
    default:
        return strchr("\\`*_[]|&#$~^@\"'", *at) != NULL;
    }
}

static void add_text(Builder *file, const char *text, bool starts_line) {
    const char *start = text_tidy(file->arena, text, strlen(text));
    start = utf8_printable(file->arena, start);
    for (const char *at = start; *at; at++) {
        if (*at == '@' && at > start) { /* No escape keeps an address from becoming a link. */
            builder_add(file, "<!-- -->");
        }
        if (is_markup(start, at) || (starts_line && opens_block(start, at))) {
            builder_add(file, "\\");
        }
        builder_add_bytes(file, at, 1);
    }
}

/* A renderer makes a column only as wide as its text, so a blank one is propped open. */
static void add_room(Builder *file, TableColumn column) {
    for (int em = 0; em < column.room; em += 2) {
        builder_add(file, "&emsp;");
    }
}

static void add_table(Builder *file, const TextTable *table) {
    for (int i = 0; i < table->column_count; i++) {
        builder_printf(file, "| %s ", table->columns[i].heading);
    }
    builder_add(file, "|\n");
    for (int i = 0; i < table->column_count; i++) {
        builder_add(file, table->columns[i].room == 0 ? "| ---: " : "| :--- ");
    }
    builder_add(file, "|\n");
    for (int r = 0; r < table->rows.count; r++) {
        const TableRow *row = &table->rows.items[r];
        for (int i = 0; i < table->column_count; i++) {
            builder_add(file, "| ");
            add_text(file, cell_text(row, i), false);
            if (row->blank && !row->cells[i] && r == table->rows.count - 1) {
                add_room(file, table->columns[i]);
            }
            builder_add(file, " ");
        }
        builder_add(file, "|\n");
    }
}

static void add_line(Builder *file, const char *marker, const char *text) {
    builder_add(file, marker);
    add_text(file, text, true);
    builder_add(file, "\n");
}

void handout_as_markdown(const Handout *handout, Builder *file) {
    static const char *const markers[] = {
        [BLOCK_TITLE] = "# ", [BLOCK_HEADING] = "## ", [BLOCK_PARAGRAPH] = ""};
    for (int b = 0; b < handout->blocks.count; b++) {
        const HandoutBlock *block = &handout->blocks.items[b];
        builder_add(file, b == 0 ? "" : "\n");
        if (block->kind == BLOCK_TABLE) {
            add_table(file, block->table);
        } else if (block->kind == BLOCK_LIST) {
            for (int i = 0; i < block->items.count; i++) {
                add_line(file, "- ", block->items.items[i]);
            }
        } else {
            add_line(file, markers[block->kind], block->text);
        }
    }
}
