#include "support/run_program.h"

#include "base/array.h"
#include "base/string_builder.h"
#include "support/testing.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static _Noreturn void become(Arena *arena, const char *folder, const char *const *words,
                             int output) {
    ARRAY(char *) copy = {0};
    for (; *words; words++) {
        ARRAY_PUSH(arena, &copy, arena_strdup(arena, *words));
    }
    ARRAY_PUSH(arena, &copy, NULL);
    if (copy.items[0] && chdir(folder) == 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(output, STDERR_FILENO) >= 0 && dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0) {
        execvp(copy.items[0], copy.items);
    }
    _exit(127);
}

static const char *read_to_end(Arena *arena, int stream) {
    Builder text = {.arena = arena};
    char block[4096];
    for (ssize_t length; (length = read(stream, block, sizeof block)) > 0;) {
        builder_add_bytes(&text, block, (size_t)length);
    }
    return builder_text(&text);
}

ToolRun tool_run(Arena *arena, const char *folder, const char *const *words) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        close(ends[0]);
        become(arena, folder, words, ends[1]);
    }
    close(ends[1]);
    const char *output = read_to_end(arena, ends[0]);
    close(ends[0]);
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    return (ToolRun){WIFEXITED(status) ? WEXITSTATUS(status) : -1, output};
}

const char *tool_output(Arena *arena, const char *folder, const char *const *words) {
    ToolRun run = tool_run(arena, folder, words);
    if (run.status != 0) {
        fprintf(stderr, "%s\n", run.output);
        fail_msg("%s ended with status %d", words[0], run.status);
    }
    return run.output;
}

bool tool_works(const char *const *words) {
    Arena *arena = arena_create();
    bool works = tool_run(arena, ".", words).status == 0;
    arena_destroy(arena);
    return works;
}
