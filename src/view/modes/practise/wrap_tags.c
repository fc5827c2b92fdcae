#include "view/modes/practise/wrap_tags.h"

#include <string.h>

enum { TAG_GAP = 5, HEADING_GAP = 10, GROUP_GAP = 14 };

static Type type_heading(const Ui *ui, double scale) {
    return type_math(15 * scale, ui->theme->plain.text);
}

static double heading_width(const Ui *ui, const GroupedTag *item, double scale) {
    return *item->group ? ui_width(ui, type_heading(ui, scale), item->group) + HEADING_GAP : 0;
}

static bool opens_group(const TagList *tags, int i) {
    return i == 0 || strcmp(tags->items[i].group, tags->items[i - 1].group) != 0;
}

static double group_width(const Ui *ui, const TagList *tags, int first, double scale) {
    double width = heading_width(ui, &tags->items[first], scale);
    for (int i = first; i == first || (i < tags->count && !opens_group(tags, i)); i++) {
        width += tags->items[i].tag.width + TAG_GAP;
    }
    return width;
}

/* Measures the tags, and returns the width of a column for the headings. It is 0 if they are too
 * long for that, and go on lines of their own. */
static double measure(const Ui *ui, TagList *tags, TagRule rule) {
    double column = 0;
    double widest = 0;
    for (int i = 0; i < tags->count; i++) {
        GroupedTag *item = &tags->items[i];
        item->heading = (LineSpan){0};
        item->tag.width = fmin(rule.scale * (tag_width(ui, item->text) + rule.padding), rule.width);
        column = fmax(column, heading_width(ui, item, rule.scale));
        widest = fmax(widest, item->tag.width);
    }
    return column <= 0.42 * rule.width && column + widest <= rule.width ? column : 0;
}

int lay_out_tags(const Ui *ui, TagList *tags, TagRule rule) {
    double column = measure(ui, tags, rule);
    int line = -1;
    double x = 0;
    for (int i = 0; i < tags->count; i++) {
        GroupedTag *item = &tags->items[i];
        double heading = heading_width(ui, item, rule.scale);
        if (opens_group(tags, i) && i > 0 && rule.runs_on &&
            x + GROUP_GAP + group_width(ui, tags, i, rule.scale) <= rule.width) {
            item->heading = (LineSpan){line, x + GROUP_GAP, heading};
            x += GROUP_GAP + heading;
        } else if (opens_group(tags, i)) {
            item->heading = (LineSpan){++line, 0, fmin(heading, rule.width)};
            line += heading > column;
            x = column;
        } else if (x + item->tag.width > rule.width) {
            line++;
            x = column;
        }
        item->tag = (LineSpan){line, x, item->tag.width};
        x += item->tag.width + TAG_GAP;
    }
    return line + 1;
}

Rect span_place(LineSpan span, Rect first) {
    return (Rect){first.x + span.x, first.y + span.line * first.height, span.width,
                  first.height - TAG_GAP};
}

void draw_group_heading(const Ui *ui, const GroupedTag *item, Rect first, double scale) {
    if (item->heading.width > 0) {
        draw_text(ui, span_place(item->heading, first), type_heading(ui, scale), item->group);
    }
}
