/* Saving, clashes with other programs, and recovery. */
#include "base/platform.h"
#include "document/open_and_save.h"
#include "document/recovery.h"
#include "support/temp_folder.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const char LESSON[] = "{\"variables\": {\"X\": \"1..3\"}}";
static const char OTHER[] = "{\"variables\": {\"Y\": \"1..3\"}}";
static const Field TITLE = {FIELD_TITLE, 0};

static Document *edited(const char *path) {
    Diagnostic error;
    Document *document = document_open(path, &error);
    assert_non_null(document);
    document_set(document, TITLE, "Mine");
    return document;
}

FOLDER_TEST(originals_are_never_written_over) {
    Diagnostic error;
    Document *bundled = edited("x-even");
    assert_null(document_path(bundled));
    assert_int_equal(document_save(bundled, NULL, true, &error), SAVE_FAILED);
    assert_string_equal(document_suggested_name(bundled, temp->arena), "x-even.json");
    document_free(bundled);

    const char *graph = temp_write(temp, "g.col", "p edge 2 1\ne 1 2\n");
    Document *imported = edited(graph);
    assert_null(document_path(imported));
    assert_int_equal(symlink(graph, temp_path(temp, "link.json")), 0);
    assert_int_equal(document_save(imported, temp_path(temp, "g.json"), false, &error), SAVE_DONE);
    assert_int_equal(document_save(imported, temp_path(temp, "link.json"), true, &error),
                     SAVE_FAILED);
    assert_string_equal(temp_read(temp, "g.col"), "p edge 2 1\ne 1 2\n");
    assert_holds(temp_read(temp, "g.json"), "\"title\": \"Mine\"");
    assert_false(document_is_modified(imported));
    document_free(imported);
}

FOLDER_TEST(line_ends_are_kept_and_a_faulty_lesson_opens) {
    Diagnostic error;
    Document *document = edited(temp_write(temp, "a.json", "{\r\n  \"variables\": {}\r\n}\r\n"));
    assert_int_equal(document_save(document, NULL, false, &error), SAVE_DONE);
    assert_string_equal(temp_read(temp, "a.json"),
                        "{\r\n  \"title\": \"Mine\",\r\n  \"variables\": {}\r\n}\r\n");
    assert_false(document_changed_on_disk(document));
    document_free(document);
    assert_null(document_open(temp_write(temp, "b.json", "{\"a\" 1}"), &error));
    assert_holds(error.message, "a colon is missing");
}

FOLDER_TEST(another_programs_save_is_noticed) {
    Diagnostic error;
    const char *path = temp_write(temp, "a.json", LESSON);
    Document *document = edited(path);
    temp_write(temp, "a.json", LESSON);
    assert_false(document_changed_on_disk(document));
    temp_write(temp, "a.json", OTHER); /* In place, as long as before, and at once. */
    assert_true(document_changed_on_disk(document));
    document_ignore_disk(document);
    assert_false(document_changed_on_disk(document));
    assert_int_equal(document_save(document, NULL, false, &error), SAVE_CLASH);
    assert_int_equal(document_save(document, temp_write(temp, "b.json", "b"), false, &error),
                     SAVE_CLASH);

    assert_int_equal(remove(path), 0);
    assert_false(document_changed_on_disk(document));
    assert_int_equal(rename(temp_write(temp, "new", "{\"variables\""), path), 0);
    assert_true(document_changed_on_disk(document));
    assert_false(document_reload(document, &error) || document_changed_on_disk(document));
    assert_holds(document_text(document), "Mine");

    assert_int_equal(rename(temp_write(temp, "new", OTHER), path), 0);
    assert_true(document_changed_on_disk(document) && document_reload(document, &error));
    assert_string_equal(document_text(document), OTHER);
    assert_false(document_is_modified(document));
    document_undo(document);
    assert_int_equal(document_save(document, NULL, false, &error), SAVE_DONE);
    assert_holds(temp_read(temp, "a.json"), "Mine");
    document_free(document);
}

static void assert_unharmed(const TempFolder *temp, Document *document) {
    assert_string_equal(temp_read(temp, "a.json"), LESSON);
    assert_true(document_is_modified(document));
    assert_holds(document_text(document), "Mine");
    document_free(document);
}

/* A limit on the size of files stops a write part of the way, as a full disk does. */
FOLDER_TEST(a_write_that_fails_harms_nothing) {
    Diagnostic error;
    Document *document = edited(temp_write(temp, "a.json", LESSON));
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, usual.rlim_max});
    SaveResult result = document_save(document, NULL, false, &error);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_int_equal(result, SAVE_FAILED);
    assert_holds(error.message, "free some space");
    assert_unharmed(temp, document);
}

FOLDER_TEST(a_read_only_folder_harms_nothing) {
    enum { NOBODY = 65534 };
    Diagnostic error;
    Document *document = edited(temp_write(temp, "a.json", LESSON));
    bool is_root = geteuid() == 0; /* Root may write anywhere. */
    chmod(temp->folder, 0555);
    if (is_root && seteuid(NOBODY) != 0) {
        document_free(document);
        skip();
        return;
    }
    SaveResult result = document_save(document, NULL, false, &error);
    assert_true(!is_root || seteuid(0) == 0);
    chmod(temp->folder, 0700);
    assert_int_equal(result, SAVE_FAILED);
    assert_holds(error.message, "read-only");
    assert_unharmed(temp, document);
}

static Document *large_document(Arena *arena, char letter) {
    Diagnostic error;
    char *filler = ARENA_NEW(arena, char, 300001);
    memset(filler, letter, 300000);
    return document_from_text("t", arena_printf(arena, "// %s\n%s", filler, LESSON), &error);
}

/* Runs `work` in a child, and returns once that has done its first round. */
static pid_t start_child(bool (*work)(const void *context, int round), const void *context) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        alarm(60);
        for (int round = 0; work(context, round) && (round > 0 || write(ends[1], "", 1) == 1);) {
            round++;
        }
        _exit(1);
    }
    char byte = 0;
    close(ends[1]);
    assert_int_equal(read(ends[0], &byte, 1), 1);
    close(ends[0]);
    return child;
}

static void kill_child(pid_t child) {
    int status = 0;
    kill(child, SIGKILL);
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status));
}

typedef struct {
    Document *documents[2];
    const char *path;
} Saver;

static bool save_by_turns(const void *context, int round) {
    const Saver *saver = context;
    Diagnostic error;
    return document_save(saver->documents[round % 2], saver->path, true, &error) == SAVE_DONE;
}

FOLDER_TEST(a_program_killed_while_saving_leaves_a_whole_file) {
    Saver saver = {{large_document(temp->arena, 'a'), large_document(temp->arena, 'b')},
                   temp_path(temp, "a.json")};
    for (int i = 0; i < 60; i++) {
        pid_t child = start_child(save_by_turns, &saver);
        nanosleep(&(struct timespec){.tv_nsec = 100000L * i}, NULL);
        kill_child(child);
        const char *text = temp_read(temp, "a.json");
        assert_true(strcmp(text, document_text(saver.documents[0])) == 0 ||
                    strcmp(text, document_text(saver.documents[1])) == 0);
    }
    document_free(saver.documents[0]);
    document_free(saver.documents[1]);
}

static bool keep_and_wait(const void *context, int round) {
    const Saver *saver = context;
    Diagnostic error;
    return round == 0 ? recovery_keep(recovery_open(saver->path), saver->documents[0], &error)
                      : pause() < 0;
}

FOLDER_TEST(work_is_recovered_after_a_crash_and_not_before) {
    Diagnostic error;
    const char *path = temp_write(temp, "odd\\n\n\xFF.json", LESSON);
    Saver saver = {{edited(path)}, temp_path(temp, "state/recovery")};
    pid_t child = start_child(keep_and_wait, &saver);
    Recovery *second = recovery_open(saver.path);
    Recovery *third = recovery_open(saver.path);
    assert_null(recovery_take(second));
    kill_child(child);

    Document *found = recovery_take(second);
    assert_null(recovery_take(third));
    assert_string_equal(document_text(found), document_text(saver.documents[0]));
    assert_string_equal(document_path(found), path);
    assert_true(document_is_modified(found));
    assert_false(document_changed_on_disk(found));
    assert_int_equal(document_save(found, NULL, false, &error), SAVE_DONE);
    assert_true(recovery_keep(second, found, &error));
    recovery_close(second);
    assert_null(recovery_take(third));
    recovery_close(third);
    Folder left;
    assert_true(platform_list_folder(temp->arena, saver.path, &left) && left.count == 0);
    document_free(found);
    document_free(saver.documents[0]);
}

FOLDER_TEST(other_copies_are_left_alone) {
    static const char later[] = "arcstep-recovery 2\nname t\n\n{}";
    Diagnostic error;
    temp_write(temp, "1.recovery", later);
    temp_write(temp, "2.recovery", "arcstep-recovery 1\nname t\n\n{");
    temp_write(temp, "3.recovery", "arcstep-recovery 1\nname t\n\n{}");
    Document *document = edited("x-even");
    Recovery *recovery = recovery_open(temp->folder);
    assert_true(recovery_keep(recovery, document, &error));
    assert_holds(temp_read(temp, "4.recovery"), "Mine");
    assert_true(recovery_keep(recovery, NULL, &error));
    assert_null(temp_read(temp, "4.recovery"));
    document_free(document);

    document = recovery_take(recovery);
    assert_string_equal(document_text(document), "{}");
    assert_true(recovery_keep(recovery, NULL, &error));
    assert_null(recovery_take(recovery));
    assert_string_equal(temp_read(temp, "1.recovery"), later);
    recovery_close(recovery);

    recovery = recovery_open(temp_path(temp, "1.recovery"));
    assert_false(recovery_keep(recovery, document, &error));
    assert_holds(error.message, "cannot be kept");
    recovery_close(recovery);
    document_free(document);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_temp_folder(originals_are_never_written_over),
        in_temp_folder(line_ends_are_kept_and_a_faulty_lesson_opens),
        in_temp_folder(another_programs_save_is_noticed),
        in_temp_folder(a_write_that_fails_harms_nothing),
        in_temp_folder(a_read_only_folder_harms_nothing),
        in_temp_folder(a_program_killed_while_saving_leaves_a_whole_file),
        in_temp_folder(work_is_recovered_after_a_crash_and_not_before),
        in_temp_folder(other_copies_are_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
