/* The export dialog. The arrow keys work its rows of choices, and typing goes to its steps. */
#include "app/session.h"

#include "base/text.h"

#include <string.h>

static void offer_every_step(App *app) {
    ExportForm *form = &app->exporting.form;
    form->chosen[EXPORT_GRAIN] = (int)app->view.grain;
    form->last_step = app_last_step(app);
    fill_entry(app, FIRST_STEP_ENTRY, "0");
    fill_entry(app, LAST_STEP_ENTRY, arena_printf(app->dialog_arena, "%d", form->last_step));
    focus_entry(app, FIRST_STEP_ENTRY);
}

void open_export(App *app) {
    ExportForm *form = &app->exporting.form;
    if (!app->exporting.exporter.begin) {
        return;
    }
    open_dialog(app, DIALOG_EXPORT);
    app->view.dialog.export_form = form;
    if (!export_choice(&app->view, form, EXPORT_FORMAT, form->chosen[EXPORT_FORMAT])) {
        form->chosen[EXPORT_FORMAT] = FORMAT_PNG;
    }
    form->chosen[EXPORT_THEME] = app->view.preferences.theme;
    form->row = EXPORT_FORMAT;
    offer_every_step(app);
}

static bool read_step(App *app, int entry, int least, int *step) {
    const char *text = app->entries[entry].field.text;
    int most = app->exporting.form.last_step;
    int64_t number = 0;
    if (text_to_integer(text_tidy(app->dialog_arena, text, strlen(text)), &number) ==
            NUMERAL_INTEGER &&
        number >= least && number <= most) {
        *step = (int)number;
        return true;
    }
    focus_entry(app, entry);
    app->view.dialog.notice =
        arena_printf(app->dialog_arena, "Type a whole number from %d to %d as the %s step.", least,
                     most, entry == FIRST_STEP_ENTRY ? "first" : "last");
    return false;
}

/* A row that is not on offer keeps its choice for another format, and has no effect on this one. */
static int choice_in(const App *app, ExportRow row) {
    const ExportForm *form = &app->exporting.form;
    return export_offers(&app->view, form, row) ? form->chosen[row] : 0;
}

static void confirm(App *app) {
    Size size = EXPORT_SIZES[choice_in(app, EXPORT_SIZE)];
    ExportRequest request = {.format = (Format)choice_in(app, EXPORT_FORMAT),
                             .first = app_step(app),
                             .last = app_step(app),
                             .width = size.width > 0 ? (int)size.width : app->view.width,
                             .height = size.width > 0 ? (int)size.height : app->view.height,
                             .graph_only = choice_in(app, EXPORT_GRAPH_ONLY) != 0,
                             .worksheet = choice_in(app, EXPORT_WORKSHEET) != 0,
                             .from_window = true};
    if (format_is_picture(request.format) || app->view.growth ||
        (read_step(app, FIRST_STEP_ENTRY, 0, &request.first) &&
         read_step(app, LAST_STEP_ENTRY, request.first, &request.last))) {
        app->exporting.request = request;
        choose_export_file(app);
    }
}

static void take_choice(App *app, ExportRow row, int choice) {
    ExportForm *form = &app->exporting.form;
    form->row = row;
    form->chosen[row] = choice;
    app->view.dialog.notice = NULL;
    if (row == EXPORT_GRAIN && (Grain)choice != app->view.grain) {
        set_grain(app, (Grain)choice); /* So that the steps are numbered as in the window. */
        offer_every_step(app);
    }
}

void export_control(App *app, int control) {
    if (control == EXPORT_CONFIRM) {
        confirm(app);
    } else {
        take_choice(app, (ExportRow)(control / MAX_EXPORT_CHOICES), control % MAX_EXPORT_CHOICES);
    }
}

static void move_export_row(App *app, int direction) {
    ExportForm *form = &app->exporting.form;
    for (int row = (int)form->row + direction; row >= 0 && row < EXPORT_ROW_COUNT;
         row += direction) {
        if (export_offers(&app->view, form, (ExportRow)row)) {
            form->row = (ExportRow)row;
            return;
        }
    }
}

static void move_choice(App *app, int direction) {
    const ExportForm *form = &app->exporting.form;
    int next = form->chosen[form->row] + direction;
    if (export_choice(&app->view, form, form->row, next)) {
        take_choice(app, form->row, next);
    }
}

void export_key(App *app, Key key) {
    if (key == KEY_ENTER) {
        confirm(app);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        move_export_row(app, key == KEY_UP ? -1 : 1);
    } else if (key == KEY_LEFT || key == KEY_RIGHT) {
        move_choice(app, key == KEY_LEFT ? -1 : 1);
    } else if (key_unshifted(key) == KEY_TAB) {
        focus_entry(app, app->view.dialog.entry == FIRST_STEP_ENTRY ? LAST_STEP_ENTRY
                                                                    : FIRST_STEP_ENTRY);
    } else if (!format_is_picture((Format)choice_in(app, EXPORT_FORMAT))) {
        type_in_field(app, key);
    }
}
