#include "app/mode.h"

#include "app/dialogs/dialog.h"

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

bool request_mode(App *app, ModeEntry entry) {
    close_dialog(app);
    if (app->mode->finish && !app->mode->finish(app)) {
        return false;
    }
    change_mode(app, entry);
    return true;
}
