/* arcstep grade: whether each answer is a correct run on the lesson, and if not, why not.
 * One bad file does not stop the rest, and each is forgotten before the next is read. */
#include "cli/subcommands.h"

#include "assess/answer_file/read_answer.h"
#include "assess/grading/grade.h"
#include "base/string_builder.h"
#include "base/utf8.h"
#include "cli/grade_csv.h"

#include <stdio.h>
#include <string.h>

enum { WIDEST_FILE_COLUMN = 40 };

typedef enum { RESULT_CORRECT, RESULT_WRONG, RESULT_UNREADABLE, RESULT_COUNT } Result;
static const char *const RESULTS[RESULT_COUNT] = {"correct", "wrong", "unreadable"};

typedef struct {
    const char *file; /* As valid UTF-8. */
    Result result;
    const char *line; /* These three are NULL where there is none. */
    const char *blunder;
    const char *hint;
    const char *reason;
} Row;

typedef struct {
    int file_width;
    int rows;
    int totals[RESULT_COUNT];
} Sheet;

typedef struct {
    void (*open)(const Sheet *sheet);
    void (*add)(const Sheet *sheet, const Row *row, Arena *arena);
    void (*close)(const Sheet *sheet);
} Printer;

/* A name that is safe for a terminal, and on one line. */
static const char *shown_name(const char *file, Arena *arena) {
    char *name = arena_strdup(arena, utf8_printable(arena, file));
    for (char *end = name; (end = strchr(end, '\n')) != NULL;) {
        *end = ' ';
    }
    return name;
}

static void print_table_line(const Sheet *sheet, const char *file, const char *result,
                             const char *line, const char *words) {
    printf("%s%*s  %-10s  %7s  %s\n", file, max_int(sheet->file_width - utf8_length(file), 0), "",
           result, line, words);
}

static void open_table(const Sheet *sheet) {
    print_table_line(sheet, "file", "result", "line", "reason");
}

static void add_to_table(const Sheet *sheet, const Row *row, Arena *arena) {
    print_table_line(sheet, shown_name(row->file, arena), RESULTS[row->result],
                     row->line ? row->line : "", row->reason);
    if (row->hint) {
        print_table_line(sheet, "", "", "", row->hint);
    }
}

static void close_table(const Sheet *sheet) {
    printf("\n%d answer%s: %d correct, %d wrong, %d unreadable\n", sheet->rows,
           sheet->rows == 1 ? "" : "s", sheet->totals[RESULT_CORRECT], sheet->totals[RESULT_WRONG],
           sheet->totals[RESULT_UNREADABLE]);
}

static void open_json(const Sheet *sheet) {
    (void)sheet;
    fputs("{\"results\": [", stdout);
}

static void print_json_field(const char *key, const char *text) {
    printf(", \"%s\": ", key);
    if (text) {
        print_json_string(text);
    } else {
        fputs("null", stdout);
    }
}

static void add_to_json(const Sheet *sheet, const Row *row, Arena *arena) {
    (void)arena;
    printf("%s\n  {\"file\": ", sheet->rows > 0 ? "," : "");
    print_json_string(row->file);
    printf(", \"correct\": %s, \"line\": %s", row->result == RESULT_CORRECT ? "true" : "false",
           row->line ? row->line : "null");
    print_json_field("reason", row->reason);
    print_json_field("result", RESULTS[row->result]);
    print_json_field("mistake", row->blunder);
    print_json_field("hint", row->hint);
    putchar('}');
}

static void close_json(const Sheet *sheet) {
    printf("],\n \"totals\": {\"correct\": %d, \"wrong\": %d, \"unreadable\": %d}}\n",
           sheet->totals[RESULT_CORRECT], sheet->totals[RESULT_WRONG],
           sheet->totals[RESULT_UNREADABLE]);
}

/* Without a byte-order mark, Excel reads UTF-8 as the local code page. */
static void open_csv(const Sheet *sheet) {
    (void)sheet;
    fputs("\uFEFFfile,result,line,mistake,reason,hint\r\n", stdout);
}

static void add_to_csv(const Sheet *sheet, const Row *row, Arena *arena) {
    (void)sheet;
    printf("%s,%s,%s,%s,%s,%s\r\n", csv_text(row->file, arena), RESULTS[row->result],
           row->line ? row->line : "", row->blunder ? row->blunder : "",
           csv_text(row->reason, arena), row->hint ? csv_text(row->hint, arena) : "");
}

static const Printer TABLE = {open_table, add_to_table, close_table};
static const Printer JSON = {open_json, add_to_json, close_json};
static const Printer CSV = {open_csv, add_to_csv, NULL};

/* Unlike utf8_printable this keeps control characters, so that a script can find the file again. */
static const char *valid_name(const char *file, Arena *arena) {
    Builder name = {.arena = arena};
    while (*file) {
        int32_t character = utf8_next(&file);
        builder_add(&name, character == UTF8_INVALID ? "\uFFFD" : utf8_encode(arena, character));
    }
    return builder_text(&name);
}

static Row grade_file(const Problem *problem, const char *file, Arena *arena) {
    Submission answer = answer_open(problem, file, arena);
    Grade grade = grade_answer(problem, &answer, arena);
    Blunder blunder = grade.blunder;
    Result result = blunder.kind == BLUNDER_UNREADABLE ? RESULT_UNREADABLE : RESULT_WRONG;
    return (Row){.file = valid_name(file, arena),
                 .result = grade_is_correct(&grade) ? RESULT_CORRECT : result,
                 .line = blunder.line > 0 ? arena_printf(arena, "%d", blunder.line) : NULL,
                 .blunder = blunder_name(blunder.kind),
                 .hint = grade.hint,
                 .reason = grade.reason};
}

static bool grade_files(const Problem *problem, const TextArray *files, const Printer *printer) {
    Sheet sheet = {.file_width = utf8_length("file")};
    for (int i = 1; i < files->count; i++) {
        sheet.file_width =
            max_int(sheet.file_width, min_int(utf8_length(files->items[i]), WIDEST_FILE_COLUMN));
    }
    printer->open(&sheet);
    for (int i = 1; i < files->count; i++) {
        Arena *arena = arena_create();
        Row row = grade_file(problem, files->items[i], arena);
        printer->add(&sheet, &row, arena);
        sheet.totals[row.result]++;
        sheet.rows++;
        arena_destroy(arena);
    }
    if (printer->close) {
        printer->close(&sheet);
    }
    return sheet.totals[RESULT_CORRECT] == sheet.rows;
}

ExitStatus command_grade(const Options *options) {
    const char *first = options->files.items[0];
    bool wants_csv = (options->given & OPTION_CSV) != 0;
    if (wants_csv && options->json) {
        return usage_error("--json and --csv do not go together; choose one");
    }
    if (options->files.count == 1 || file_looks_like_answer(first)) {
        return usage_error("grade needs a lesson and then the answers, like 'arcstep grade x-even "
                           "answer.txt'");
    }
    Lesson *lesson = open_lesson(options, first);
    if (!lesson) {
        return EXIT_BAD_FILE;
    }
    const Printer *printer = wants_csv ? &CSV : &TABLE;
    bool all_correct =
        grade_files(&lesson->problem, &options->files, options->json ? &JSON : printer);
    lesson_free(lesson);
    return all_correct ? EXIT_DONE : EXIT_BAD_FILE;
}
