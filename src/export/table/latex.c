/* A handout as a whole LaTeX document. Each table gives its widths as parts of the line, and uses
 * no command of ours but \unichar, so that it can be pasted into another. */
#include "export/table/doc_model.h"

#include "export/table/latex.h"

/* These are A4's widths within its margins, in the small type of a table. */
enum { PORTRAIT = 5220, LANDSCAPE = 7900, MAX_PORTRAIT_COLUMNS = 7 };

/* A page cannot break inside a row, so a taller one is continued in the next. */
enum { MAX_LINES = 8 };

static const char PACKAGES[] = "\\usepackage{iftex}\n"
                               "\\ifPDFTeX\n"
                               "  \\usepackage[T1]{fontenc}\n"
                               "  \\usepackage[utf8]{inputenc}\n"
                               "  \\usepackage{lmodern}\n"
                               "\\else\n"
                               "  \\usepackage{fontspec}\n"
                               "\\fi\n"
                               "\\usepackage{amssymb,array,booktabs,longtable}\n"
                               "\\setlength{\\parindent}{0pt}\n"
                               "\\setlength{\\LTleft}{0pt}\n"
                               "\\setlength{\\LTpre}{\\medskipamount}\n"
                               "\\setlength{\\LTpost}{\\smallskipamount}\n"
                               "\\renewcommand{\\arraystretch}{1.35}\n"
                               "% Starts a new page unless a heading would have lines under it.\n"
                               "\\newcommand{\\keeproom}{\\par\\penalty0\\vskip9\\baselineskip"
                               "\\penalty0\\vskip-9\\baselineskip\\vskip0pt}\n"
                               "\\raggedright\n"
                               "\\frenchspacing\n";

static const char OTHER_SCRIPTS[] =
    "% pdflatex shows a character that it cannot set as its code point. lualatex shows the\n"
    "% character itself, if one of the two fonts named here has it.\n"
    "\\newcommand{\\codepoint}[1]{\\mbox{\\normalfont\\scriptsize[U+#1]}}\n"
    "\\ifPDFTeX\n"
    "  \\newcommand{" UNICHAR "}[2]{\\codepoint{#1}}\n"
    "\\else\n"
    "  \\newcommand{\\sparefont}[2]{\\IfFontExistsTF{#2}%\n"
    "    {\\newfontfamily#1{#2}[Scale=0.9]}{\\let#1\\relax}}\n"
    "  \\sparefont{\\firstspare}{DejaVu Serif}\n"
    "  \\sparefont{\\secondspare}{Noto Serif CJK SC}\n"
    "  \\newcommand{" UNICHAR "}[2]{{\\iffontchar\\font\"#1 #2\\else\n"
    "    \\firstspare\\iffontchar\\font\"#1 #2\\else\n"
    "    \\secondspare\\iffontchar\\font\"#1 #2\\else\\codepoint{#1}\\fi\\fi\\fi}}\n"
    "\\fi\n";

static void add_between(Builder *file, const char *before, const char *text, const char *after,
                        int room) {
    builder_add(file, before);
    latex_add(file, text, text + strlen(text), room);
    builder_add(file, after);
}

static void add_row(Builder *file, const TextTable *table, const TableRow *row,
                    const ColumnWidths *widths) {
    TableRow rest = *row;
    for (bool more = true; more;) {
        more = false;
        for (int i = 0; i < table->column_count; i++) {
            const char *text = cell_text(&rest, i);
            rest.cells[i] = latex_cut(text, MAX_LINES * widths->of[i]);
            builder_add(file, i == 0 ? "" : " & ");
            latex_add(file, text, rest.cells[i], widths->of[i]);
            more = more || *rest.cells[i];
        }
        builder_add(file, more ? " \\\\[-3pt]\n" : "");
    }
    if (row->blank) { /* Two lines of handwriting in narrow columns, and one in wide. */
        builder_printf(file, "\\rule[-%dpt]{0pt}{0pt}", table->column_count > 2 ? 22 : 12);
    }
    builder_add(file, " \\\\");
}

static void add_head(Builder *file, const TextTable *table, const ColumnWidths *widths, int page) {
    bool ruled = has_blank_rows(table);
    builder_add(file, ruled ? "\\begin{longtable}{|\n" : "\\begin{longtable}{\n");
    for (int i = 0; i < table->column_count; i++) {
        builder_printf(file, "  >{\\ragged%s\\arraybackslash}",
                       table->columns[i].room ? "right" : "left");
        builder_printf(file, "p{\\dimexpr0.%03d\\linewidth-2\\tabcolsep}%s\n",
                       (widths->of[i] + CELL_PADDING - 5) * 1000 / page, ruled ? "|" : "");
    }
    builder_add(file, ruled ? "}\n\\hline\n" : "}\n\\toprule\n");
    for (int i = 0; i < table->column_count; i++) {
        add_between(file, i == 0 ? "\\bfseries " : " & \\bfseries ", table->columns[i].heading, "",
                    widths->of[i]);
    }
    builder_add(file, ruled ? " \\\\\n\\hline\n\\endhead\n"
                            : " \\\\\n\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n");
}

static void add_table(Builder *file, const TextTable *table, int page) {
    ColumnWidths widths = share_width(table, page - EM / 10);
    builder_add(file, "{\\small\n");
    add_head(file, table, &widths, page);
    for (int r = 0; r < table->rows.count; r++) {
        add_row(file, table, &table->rows.items[r], &widths);
        builder_add(file, has_blank_rows(table) ? " \\hline\n" : "\n");
    }
    builder_add(file, "\\end{longtable}}\n");
}

static void add_block(Builder *file, const HandoutBlock *block, int page) {
    int room = page / 2; /* A title is set larger than it is measured. */
    switch (block->kind) {
    case BLOCK_TITLE:
        add_between(file, "\\section*{", block->text, "}\n", room);
        break;
    case BLOCK_HEADING:
        add_between(file, "\\keeproom\n\\subsection*{", block->text, "}\n", room);
        break;
    case BLOCK_PARAGRAPH:
        add_between(file, "", block->text, "\n", room);
        break;
    case BLOCK_LIST:
        builder_add(file, "\\begin{itemize}\\setlength{\\itemsep}{0pt}\n");
        for (int i = 0; i < block->items.count; i++) {
            add_between(file, "\\item ", block->items.items[i], "\n", room);
        }
        builder_add(file, "\\end{itemize}\n");
        break;
    case BLOCK_TABLE:
        add_table(file, block->table, page);
        break;
    }
}

void handout_as_latex(const Handout *handout, Builder *file) {
    bool landscape = false;
    for (int b = 0; b < handout->blocks.count; b++) {
        const HandoutBlock *block = &handout->blocks.items[b];
        landscape |=
            block->kind == BLOCK_TABLE && block->table->column_count > MAX_PORTRAIT_COLUMNS;
    }
    Builder body = {.arena = file->arena};
    for (int b = 0; b < handout->blocks.count; b++) {
        builder_add(&body, "\n");
        add_block(&body, &handout->blocks.items[b], landscape ? LANDSCAPE : PORTRAIT);
    }
    builder_printf(
        file,
        "%% Written by Arcstep, for pdflatex or lualatex. To use a table elsewhere, copy "
        "its longtable\n%% and load amssymb, array, booktabs, longtable and T1 fontenc.\n"
        "\\documentclass[10pt,a4paper]{article}\n"
        "\\usepackage[margin=20mm%s]{geometry}\n%s%s\n\\begin{document}\n",
        landscape ? ",landscape" : "", PACKAGES,
        strstr(builder_text(&body), UNICHAR) ? OTHER_SCRIPTS : "");
    builder_add(file, builder_text(&body));
    builder_add(file, "\n\\end{document}\n");
}
