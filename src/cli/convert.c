/* arcstep convert: any file that Arcstep opens, as a lesson file or a MiniZinc model. */
#include "cli/subcommands.h"

#include "base/platform.h"
#include "document/open_and_save.h"
#include "formats/minizinc/minizinc.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

static bool write_text(const char *path, const char *text) {
    bool written = platform_write_file(path, text, strlen(text));
    if (!written) {
        fprintf(stderr, "%s: the file cannot be written (%s); check its folder and permissions\n",
                path, strerror(errno));
    }
    return written;
}

static bool write_model(const Lesson *lesson, const Options *options) {
    MiniZinc model = minizinc_of(lesson, options->arena);
    report_on(lesson, model.remark);
    return model.text && write_text(options->output, model.text);
}

/* What is a lesson already keeps its own text, comments included. */
static bool write_lesson(const Import *import, const Options *options) {
    if (import->json) {
        return write_text(options->output, import->json);
    }
    Diagnostic error;
    Document *document = document_open(options->files.items[0], &error);
    if (!document) {
        report(&error, options->arena);
        return false;
    }
    bool written = write_text(options->output, document_text(document));
    document_free(document);
    return written;
}

ExitStatus command_convert(const Options *options) {
    const char *extension = options->output ? strrchr(options->output, '.') : NULL;
    bool is_model = extension && strcasecmp(extension, ".mzn") == 0;
    if (!is_model && (!extension || strcasecmp(extension, ".json") != 0)) {
        return usage_error("convert needs a file to write, like -o lesson.json or -o model.mzn");
    }
    if (platform_same_file(options->files.items[0], options->output)) {
        return usage_error("'%s' is the file to convert; write to another", options->output);
    }
    Import import;
    Lesson *lesson = import_lesson(options, options->files.items[0], &import);
    bool written =
        lesson && (is_model ? write_model(lesson, options) : write_lesson(&import, options));
    lesson_free(lesson);
    return written ? EXIT_DONE : EXIT_BAD_FILE;
}
