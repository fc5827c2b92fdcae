#include "app/mode.h"

void change_mode(App *app, ModeEntry entry) {
    if (app->mode && app->mode->leave) {
        app->mode->leave(app);
    }
    app->mode = app->modes.table[entry.kind];
    app->view.mode = app->mode->view;
    app->view.mode_state = NULL;
    if (app->mode->enter) {
        app->mode->enter(app, &entry);
    }
}
