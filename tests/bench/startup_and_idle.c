#include "bench/startup_and_idle.h"

#include "bench/bench.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STARTS = 7, IDLE_SECONDS = 5, LOOKS_A_SECOND = 2, MAX_SECONDS = 10 };

static pid_t start_program(const char *lesson) {
    pid_t child = fork();
    if (child == 0) {
        execl(ARCSTEP_BINARY, ARCSTEP_BINARY, lesson, (char *)NULL);
        _exit(127);
    }
    return child;
}

static void stop_program(pid_t program) {
    if (program > 0) {
        kill(program, SIGKILL);
        waitpid(program, NULL, 0);
    }
}

/* The title names the step once a frame has been presented, and not before. */
static bool has_title(void) {
    int ends[2];
    if (pipe(ends) != 0) {
        return false;
    }
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        execlp("xdotool", "xdotool", "search", "--class", "arcstep", "getwindowname", "%@",
               (char *)NULL);
        _exit(127);
    }
    close(ends[1]);
    waitpid(child, NULL, 0);
    char titles[1024] = "";
    bool found = read(ends[0], titles, sizeof titles - 1) > 0 && strstr(titles, "step 0 of");
    close(ends[0]);
    return found;
}

static bool await_title(bool wanted) {
    for (double start = platform_seconds(); platform_seconds() - start < MAX_SECONDS;) {
        if (has_title() == wanted) {
            return true;
        }
    }
    return false;
}

static void time_start(Arena *arena, const char *lesson) {
    const char *measure = arena_printf(arena, "First frame, from starting the program: %s", lesson);
    Samples times = {0};
    for (int i = 0; i < STARTS; i++) {
        double start = platform_seconds();
        pid_t program = start_program(lesson);
        bool shown = await_title(true);
        ARRAY_PUSH(arena, &times, platform_seconds() - start);
        stop_program(program);
        if (!shown || !await_title(false)) {
            row_skip(measure, "xdotool did not find its window");
            return;
        }
    }
    row_print((Row){.measure = measure,
                    .unit = UNIT_SECONDS,
                    .figure = samples_median(&times),
                    .target = TARGET_AT_MOST,
                    .limit = 0.2});
}

/* How often its threads have gone to sleep, by Linux's count; or −1. */
static long count_sleeps(Arena *arena, pid_t program) {
    static const char key[] = "voluntary_ctxt_switches:";
    const char *tasks = arena_printf(arena, "/proc/%ld/task", (long)program);
    Folder threads = {0};
    long count = platform_list_folder(arena, tasks, &threads) ? 0 : -1;
    for (int i = 0; i < threads.count; i++) {
        FILE *file = fopen(arena_printf(arena, "%s/%s/status", tasks, threads.items[i].name), "r");
        for (char line[256]; file && fgets(line, sizeof line, file);) {
            count +=
                strncmp(line, key, strlen(key)) == 0 ? strtol(line + strlen(key), NULL, 10) : 0;
        }
        if (file) {
            fclose(file);
        }
    }
    return count;
}

static void count_wake_ups(Arena *arena, const char *what, const char *lesson, int limit) {
    const char *measure =
        arena_printf(arena, "Wake-ups in %d idle seconds: %s", IDLE_SECONDS, what);
    pid_t program = start_program(lesson);
    bool shown = await_title(true);
    sleep(2); /* A tooltip may be due, if the pointer is over the window. */
    long before = count_sleeps(arena, program);
    sleep(IDLE_SECONDS);
    long after = count_sleeps(arena, program);
    stop_program(program);
    if (!shown || before < 0 || !await_title(false)) {
        row_skip(measure, "needs xdotool, and Linux's /proc");
        return;
    }
    row_print((Row){.measure = measure,
                    .unit = UNIT_COUNT,
                    .figure = (double)(after - before),
                    .target = TARGET_AT_MOST,
                    .limit = limit});
}

void measure_startup_and_idle(void) {
    Arena *arena = arena_create();
    time_start(arena, "x-even");
    time_start(arena, "sudoku-hard");
    count_wake_ups(arena, "a bundled lesson", "x-even", 0);
    char path[] = "/tmp/arcstep-bench-XXXXXX";
    const char lesson[] = "{\"variables\": {\"X\": \"0..5\"}}";
    int file = mkstemp(path);
    if (file >= 0 && write(file, lesson, strlen(lesson)) > 0) {
        count_wake_ups(arena, "a file, looked at twice a second", path,
                       IDLE_SECONDS * LOOKS_A_SECOND);
    }
    close(file);
    unlink(path);
    arena_destroy(arena);
}
