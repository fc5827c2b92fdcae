/* The progress file: nothing in it is lost, whoever else writes it and whatever state it is in. */
#include "app/driver.h"
#include "app/storage/progress.h"
#include "base/platform.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    Arena *arena;
    const char *folder, *path;
} Place;

/* `text` is what the file holds to start with, or NULL for no file. */
static Place make_place(const char *text) {
    Arena *arena = arena_create();
    const char *folder = make_folder(arena);
    return (Place){arena, folder,
                   text ? write_file(arena, folder, "progress.json", text)
                        : arena_printf(arena, "%s/state/progress.json", folder)};
}

static void clear_place(Place place) {
    remove_folder(place.folder);
    arena_destroy(place.arena);
}

static const char *contents(Place place, const char *ending) {
    return read_file_if_any(place.arena, arena_printf(place.arena, "%s%s", place.path, ending));
}

static void practise(ProgressStore *progress, const char *key, int right, int asked) {
    progress_add_skill(progress, (SkillTotal){"revise", "Revising", asked, right});
    if (key) {
        progress_add_round(progress, key, (Achievement){.asked = asked, .right = right});
    }
}

static void assert_record(const ProgressStore *progress, const char *key, bool watched, int right,
                          int asked) {
    Achievement achievement = study_achievement(progress_record(progress), key);
    assert_int_equal(achievement.watched, watched);
    assert_int_equal(achievement.right, right);
    assert_int_equal(achievement.asked, asked);
}

TEST(a_file_of_format_1_opens_whole) {
    ProgressStore *progress = progress_open(SOURCE_DIR "/tests/app/progress/format-1.json");
    const StudyRecord *study = progress_record(progress);
    assert_null(progress_notice(progress));
    assert_int_equal(study->lessons.count, 11);
    assert_record(progress, "variables", true, 0, 0);
    assert_record(progress, "arc-direction", false, 3, 6);
    assert_record(progress, "/courses/week 2/Été.json", true, 7, 9);
    for (int level = 1; level <= 3; level++) {
        assert_int_equal(study_exercises_done(study, level), 3 - level);
    }
    assert_int_equal(study->skills.count, 2);
    assert_string_equal(study->skills.items[1].id, "requeue");
    assert_string_equal(study->skills.items[1].name, "Queueing arcs");
    assert_int_equal(study->skills.items[1].asked, 21);
    assert_int_equal(study->skills.items[1].right, 14);
    progress_close(progress);
}

TEST(the_best_score_stands_and_skills_add_up) {
    Place place = make_place(NULL);
    const char *odd = "/caf\xE9/\"a\"\n.json";
    progress_close(progress_open(place.path));
    assert_null(contents(place, ""));
    ProgressStore *progress = progress_open(place.path);
    practise(progress, odd, 0, 2);
    assert_record(progress, odd, false, 0, 2);
    progress_watch(progress, odd);
    practise(progress, odd, 3, 4);
    practise(progress, odd, 5, 10);
    practise(progress, NULL, 1, 1);
    progress_close(progress);

    progress = progress_open(place.path);
    const StudyRecord *study = progress_record(progress);
    assert_record(progress, odd, true, 3, 4);
    assert_int_equal(study->skills.count, 1);
    assert_int_equal(study->skills.items[0].right, 9);
    assert_int_equal(study->skills.items[0].asked, 17);
    progress_close(progress);
    clear_place(place);
}

TEST(two_programs_at_once_lose_nothing) {
    enum { ROUNDS = 25 };
    Place place = make_place(NULL);
    pid_t child = fork();
    assert_true(child >= 0);
    ProgressStore *progress = progress_open(place.path);
    for (int i = 0; i < ROUNDS; i++) {
        practise(progress, arena_printf(place.arena, "exercise-%d-%d", child ? 1 : 2, i), 1, 2);
    }
    if (child == 0) {
        progress_close(progress);
        _exit(0);
    }
    assert_int_equal(waitpid(child, NULL, 0), child);
    progress_refresh(progress);
    const StudyRecord *study = progress_record(progress);
    assert_int_equal(study_exercises_done(study, 1), ROUNDS);
    assert_int_equal(study_exercises_done(study, 2), ROUNDS);
    assert_int_equal(study->skills.items[0].asked, 4 * ROUNDS);
    progress_close(progress);
    clear_place(place);
}

TEST(a_change_that_misses_its_turn_is_saved_later_and_once) {
    Place place = make_place("{\"format\": 1, \"lessons\": {}, \"skills\": {}}");
    const char *lock_path = arena_printf(place.arena, "%s.lock", place.path);
    int lock = platform_lock(lock_path);
    ProgressStore *progress = progress_open(place.path);
    practise(progress, "chain", 1, 2);
    assert_record(progress, "chain", false, 1, 2);
    assert_null(strstr(contents(place, ""), "chain"));
    platform_unlock(lock, lock_path);
    progress_close(progress);
    progress = progress_open(place.path);
    assert_int_equal(progress_record(progress)->skills.items[0].asked, 2);
    progress_close(progress);
    clear_place(place);
}

TEST(another_window_does_not_undo_a_reset) {
    Place place = make_place(NULL);
    ProgressStore *one = progress_open(place.path);
    ProgressStore *other = progress_open(place.path);
    practise(other, "chain", 1, 2);
    progress_reset(one);
    progress_watch(other, "tree");
    progress_close(other);
    progress_refresh(one);
    assert_record(one, "chain", false, 0, 0);
    assert_record(one, "tree", true, 0, 0);
    progress_close(one);
    clear_place(place);
}

TEST(each_damaged_file_is_kept_aside) {
    const char *const texts[] = {
        "",
        "{\"format\": 1, \"lessons\": {\"tr",
        "[1]",
        "{\"format\": \"1\", \"lessons\": {}, \"skills\": {}}",
        "{\"format\": 1, \"lessons\": [1], \"skills\": {}}",
        "{\"format\": 1, \"lessons\": {}, \"skills\": {}} and more",
        "{\"format\": 1, \"lessons\": {}, \"skills\": {\"a\": {\"name\": \"A\"}}}",
        "{\"format\": 1, \"lessons\": {\"a\": {\"asked\": 1e99}}, \"skills\": {}}",
        ("{\"format\": 1, \"skills\": {}, \"lessons\": {\"a\": {\"asked\": 1, \"right\": 2}, "
         "\"tree\": {\"watched\": true}}}")};
    Place place = make_place("");
    for (int i = 0; i < COUNT_OF(texts); i++) {
        write_file(place.arena, place.folder, "progress.json", texts[i]);
        ProgressStore *progress = progress_open(place.path);
        assert_non_null(strstr(progress_notice(progress), "is damaged"));
        progress_watch(progress, "chain");
        assert_non_null(strstr(progress_notice(progress), "was kept as"));
        progress_close(progress);
        const char *ending = i == 0 ? ".damaged" : arena_printf(place.arena, ".damaged-%d", i + 1);
        assert_string_equal(contents(place, ending), texts[i]);
    }
    ProgressStore *progress = progress_open(place.path);
    assert_null(progress_notice(progress));
    assert_record(progress, "chain", true, 0, 0);
    assert_record(progress, "tree", true, 0, 0);
    progress_close(progress);
    clear_place(place);
}

TEST(a_later_format_is_never_written_over) {
    const char *later = "{\"format\": 2, \"lessons\": []}";
    Place place = make_place(NULL);
    ProgressStore *progress = progress_open(place.path);
    write_file(place.arena, place.folder, "state/progress.json", later);
    practise(progress, "chain", 1, 2);
    assert_record(progress, "chain", false, 1, 2);
    assert_non_null(strstr(progress_notice(progress), "a later Arcstep"));
    progress_reset(progress);
    progress_close(progress);
    assert_string_equal(contents(place, ""), later);
    assert_null(contents(place, ".damaged"));
    clear_place(place);
}

TEST(a_loaded_file_adds_what_is_new_and_only_once) {
    const char *other = SOURCE_DIR "/tests/app/progress/format-1.json";
    Place place = make_place(NULL);
    ProgressStore *progress = progress_open(place.path);
    practise(progress, "arc-direction", 6, 6);
    assert_null(progress_merge_file(progress, other));
    assert_record(progress, "arc-direction", false, 6, 6);
    assert_record(progress, "variables", true, 0, 0);
    const char *merged = contents(place, "");
    assert_holds(merged, "requeue");

    assert_null(progress_merge_file(progress, other));
    assert_holds(progress_merge_file(progress, SOURCE_DIR "/tests/cases/chain.json"), "unchanged");
    assert_holds(progress_merge_file(progress, write_file(place.arena, place.folder, "later.json",
                                                          "{\"format\": 2}")),
                 "A later Arcstep");
    progress_close(progress);
    assert_string_equal(contents(place, ""), merged);
    clear_place(place);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_of_format_1_opens_whole),
        cmocka_unit_test(the_best_score_stands_and_skills_add_up),
        cmocka_unit_test(two_programs_at_once_lose_nothing),
        cmocka_unit_test(a_change_that_misses_its_turn_is_saved_later_and_once),
        cmocka_unit_test(another_window_does_not_undo_a_reset),
        cmocka_unit_test(a_loaded_file_adds_what_is_new_and_only_once),
        cmocka_unit_test(each_damaged_file_is_kept_aside),
        cmocka_unit_test(a_later_format_is_never_written_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
