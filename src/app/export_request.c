#include "app/export_request.h"

#include <string.h>
#include <strings.h>

const char *format_extension(Format format) {
    static const char *const extensions[FORMAT_COUNT] = {"png", "svg", "pdf", "html", "md", "tex"};
    return extensions[format];
}

Format format_of_path(const char *path) {
    const char *dot = strrchr(path, '.');
    for (Format format = 0; dot && format < FORMAT_COUNT; format++) {
        if (strcasecmp(dot + 1, format_extension(format)) == 0) {
            return format;
        }
    }
    return dot && strcasecmp(dot, ".htm") == 0 ? FORMAT_HTML : FORMAT_COUNT;
}
