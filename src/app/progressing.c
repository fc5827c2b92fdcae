#include "app/session.h"

void app_keep_progress_in(App *app, const char *path) {
    (void)app;
    (void)path;
}
void note_if_finished(App *app) {
    (void)app;
}
void note_practice(App *app, const SkillScore *scores, int count) {
    (void)app;
    (void)scores;
    (void)count;
}
void close_progress(App *app) {
    (void)app;
}
