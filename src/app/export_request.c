#include "app/export_request.h"

#include <string.h>
#include <strings.h>

const char *format_extension(Format format) {
    static const char *const extensions[FORMAT_COUNT] = {"png", "svg", "pdf", "html", "md", "tex"};
    return extensions[format];
}

Format format_of_path(const char *path) {
    const char *dot = strrchr(path, '.');
    int format = 0;
    while (format < FORMAT_COUNT &&
           (!dot || strcasecmp(dot + 1, format_extension((Format)format)) != 0)) {
        format++;
    }
    return dot && strcasecmp(dot, ".htm") == 0 ? FORMAT_HTML : (Format)format;
}
