/* Reads references to the cells of an array, such as x[2][] and x[1..4]. */
#include "formats/import/xcsp/internal.h"

const char *xcsp_cell_name(Arena *arena, const Declaration *declaration, int cell) {
    Builder name = {.arena = arena};
    builder_add(&name, xml_attribute(declaration->element, "id"));
    int stride = declaration->cell_count;
    for (int i = 0; i < declaration->sizes.count; i++) {
        stride /= declaration->sizes.items[i];
        builder_printf(&name, "[%d]", cell / stride % declaration->sizes.items[i]);
    }
    return builder_text(&name);
}

/* Reads what follows one '['. */
static bool read_indices(Scan *scan, int size, Slice *slice) {
    Scan start = *scan;
    int64_t low = 0;
    int64_t high = size - 1;
    bool is_single = false;
    if (*scan->at != ']') {
        if (!scan_integer(scan, &low)) {
            return false;
        }
        high = low;
        is_single = !scan_take(scan, "..");
        if (!is_single && !scan_integer(scan, &high)) {
            return false;
        }
    }
    if (low < 0 || low > high || high >= size) {
        return scan_fail(&start, "this is outside the array; use indices that rise from 0 to %d",
                         size - 1);
    }
    Arena *arena = scan->xcsp->arena;
    IntArray cells = {0};
    for (int i = 0; i < slice->cells.count; i++) {
        for (int index = (int)low; index <= high; index++) {
            ARRAY_PUSH(arena, &cells, slice->cells.items[i] * size + index);
        }
    }
    slice->cells = cells;
    if (!is_single) {
        ARRAY_PUSH(arena, &slice->shape, (int)(high - low + 1));
    }
    return xcsp_spend(scan->xcsp, cells.count + 1) && scan_expect(scan, "]", "x[2] or x[0..3]");
}

bool xcsp_read_slice(Scan *scan, const Declaration *declaration, Slice *slice) {
    const IntArray *sizes = &declaration->sizes;
    *slice = (Slice){0};
    ARRAY_PUSH(scan->xcsp->arena, &slice->cells, 0);
    int count = 0;
    for (; count < sizes->count && scan_take(scan, "["); count++) {
        if (!read_indices(scan, sizes->items[count], slice)) {
            return false;
        }
    }
    return (count == sizes->count && *scan->at != '[') ||
           scan_fail(scan, "'%s' takes %d %s; write it like %s",
                     xml_attribute(declaration->element, "id"), sizes->count,
                     sizes->count == 1 ? "index" : "indices",
                     xcsp_cell_name(scan->xcsp->arena, declaration, 0));
}
