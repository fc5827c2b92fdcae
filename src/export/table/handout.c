#include "export/table/handout.h"

#include <assert.h>

void handout_add(Handout *handout, BlockKind kind, const char *text) {
    ARRAY_PUSH(handout->arena, &handout->blocks, (Block){.kind = kind, .text = text});
}

void handout_add_list(Handout *handout, TextArray items) {
    ARRAY_PUSH(handout->arena, &handout->blocks, (Block){.kind = BLOCK_LIST, .items = items});
}

Tabular *handout_add_table(Handout *handout, const TableColumn *columns, int count) {
    assert(count <= MAX_COLUMNS);
    Tabular *table = ARENA_NEW(handout->arena, Tabular, 1);
    for (; table->column_count < count; table->column_count++) {
        table->columns[table->column_count] = columns[table->column_count];
    }
    ARRAY_PUSH(handout->arena, &handout->blocks, (Block){.kind = BLOCK_TABLE, .table = table});
    return table;
}
