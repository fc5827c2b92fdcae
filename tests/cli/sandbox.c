#include "cli/sandbox.h"

#include "base/array.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

int sandbox_open(void **fixture) {
    Arena *arena = arena_create();
    Sandbox *sandbox = ARENA_NEW(arena, Sandbox, 1);
    *sandbox = (Sandbox){arena, make_folder(arena)};
    *fixture = sandbox;
    return 0;
}

int sandbox_close(void **fixture) {
    const Sandbox *sandbox = *fixture;
    remove_folder(sandbox->folder);
    arena_destroy(sandbox->arena);
    return 0;
}

static const char *path_of(const Sandbox *sandbox, const char *file) {
    return path_in(sandbox->arena, sandbox->folder, file);
}

const char *sandbox_read(const Sandbox *sandbox, const char *file) {
    return read_file_if_any(sandbox->arena, path_of(sandbox, file));
}

void sandbox_write(const Sandbox *sandbox, const char *file, const char *text) {
    write_file(sandbox->arena, sandbox->folder, file, with_quotes(sandbox->arena, text));
}

void sandbox_add_case(const Sandbox *sandbox, const char *file) {
    const char *path = path_in(sandbox->arena, "tests/cases", file);
    sandbox_write(sandbox, file, source_file(sandbox->arena, path));
}

/* SDL looks for a display and a message bus in usual places too, so those lead into the folder. */
static void leave_the_desktop(const Sandbox *sandbox) {
    const char *no_bus = arena_printf(sandbox->arena, "unix:path=%s", path_of(sandbox, "no-bus"));
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("DBUS_SESSION_BUS_ADDRESS", no_bus, 1);
    setenv("DBUS_SYSTEM_BUS_ADDRESS", no_bus, 1);
    setenv("XDG_RUNTIME_DIR", sandbox->folder, 1);
    setenv("XDG_CONFIG_HOME", path_of(sandbox, "config"), 1);
    setenv("XDG_STATE_HOME", path_of(sandbox, "state"), 1);
}

static _Noreturn void become_arcstep(const Sandbox *sandbox, const char *arguments) {
    Arena *arena = sandbox->arena;
    ARRAY(char *) words = {0};
    ARRAY_PUSH(arena, &words, arena_strdup(arena, "arcstep"));
    for (char *word = strtok(arena_strdup(arena, arguments), " "); word; word = strtok(NULL, " ")) {
        ARRAY_PUSH(arena, &words, word);
    }
    ARRAY_PUSH(arena, &words, NULL);
    leave_the_desktop(sandbox);
    if (chdir(sandbox->folder) == 0 && freopen(".out", "w", stdout) &&
        freopen(".err", "w", stderr)) {
        execv(ARCSTEP_BINARY, words.items);
    }
    _exit(127);
}

static pid_t start(const Sandbox *sandbox, const char *arguments) {
    remove(path_of(sandbox, ".out"));
    fflush(NULL);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        become_arcstep(sandbox, arguments);
    }
    return child;
}

static Outcome finish(const Sandbox *sandbox, const char *arguments, pid_t child) {
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    Outcome outcome = {WEXITSTATUS(status), sandbox_read(sandbox, ".out"),
                       sandbox_read(sandbox, ".err")};
    /* A sanitizer's exit status is 1 too, which would pass for a bad file. */
    if (!outcome.err || strstr(outcome.err, "Sanitizer") || strstr(outcome.err, "runtime error")) {
        fail_msg("arcstep %s\n%s", arguments, outcome.err ? outcome.err : "did not start");
    }
    return outcome;
}

Outcome sandbox_run(const Sandbox *sandbox, const char *arguments) {
    return finish(sandbox, arguments, start(sandbox, arguments));
}

static bool has_ended(pid_t child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

static bool has_printed(const Sandbox *sandbox) {
    const char *out = sandbox_read(sandbox, ".out");
    return out && *out;
}

Outcome sandbox_interrupt(const Sandbox *sandbox, const char *arguments) {
    pid_t child = start(sandbox, arguments);
    while (!has_printed(sandbox) && !has_ended(child)) {
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    }
    kill(child, SIGINT);
    return finish(sandbox, arguments, child);
}
