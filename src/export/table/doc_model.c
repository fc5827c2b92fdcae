#include "export/table/doc_model.h"

#include <assert.h>

void handout_add(Handout *handout, BlockKind kind, const char *text) {
    ARRAY_PUSH(handout->arena, &handout->blocks, (HandoutBlock){.kind = kind, .text = text});
}

void handout_add_list(Handout *handout, TextArray items) {
    ARRAY_PUSH(handout->arena, &handout->blocks,
               (HandoutBlock){.kind = BLOCK_LIST, .items = items});
}

TextTable *handout_add_table(Handout *handout, const TableColumn *columns, int count) {
    assert(count <= MAX_COLUMNS);
    TextTable *table = ARENA_NEW(handout->arena, TextTable, 1);
    for (; table->column_count < count; table->column_count++) {
        table->columns[table->column_count] = columns[table->column_count];
    }
    ARRAY_PUSH(handout->arena, &handout->blocks,
               (HandoutBlock){.kind = BLOCK_TABLE, .table = table});
    return table;
}
