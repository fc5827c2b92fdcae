/* The Edit mode: what it keeps, and the calls between its files. It is a part of the App, which
 * owns all that it points to. */
#pragma once

#include "app/app.h"
#include "app/editor/typing.h"
#include "view/editor/form.h"

/* The run that was on show, to go back to. */
typedef struct {
    Setup setup;
    int step;
    int event_count; /* If the new run is of another length, it starts from its beginning. */
} Bookmark;

typedef struct {
    EditorForm form;
    TextBox box;      /* The field at the focus, */
    TextBox original; /* and what it held when the focus came. */
    bool unstored;    /* Whether the document has yet to be told what has been typed. */
    bool grouped;     /* Whether the typing is a group of changes, and not a plain run. */
    bool reveals;     /* Whether the lists are to scroll to the focus. */
    bool dropped;     /* Whether the latest change was to put the cards where they already are. */
    double check_at;
    DocumentFault fault;
    Ticks ticks;
    Arena *fault_arena, *ticks_arena;
    char notice[160];
    Bookmark bookmark;
} Editor;

/* editing.c */
void enter_editor(App *app);
void begin_document(App *app, Document *document); /* Takes it over, and edits it. */
void close_editor(App *app);                       /* Leaves the caller to start a run. */
void editor_notice(App *app, const char *format, ...) PRINTF_LIKE(2, 3);

/* preview.c */
void note_change(App *app); /* The document has changed, or the box has. */
bool is_heavy(const App *app);
Reading read_document(App *app, DocumentFault *fault, Arena *arena);
void check_now(App *app);      /* If it is cancelled, the form stays unchecked. */
double check_if_due(App *app); /* Returns when it next will be. */
void drop_card(App *app);

/* focus.c */
typedef enum { ARRIVE_AT_END, ARRIVE_SELECTING } Arrival;
void focus_on(App *app, Spot spot, Arrival arrival);
void box_changed(App *app);
void store_box(App *app);
void finish_typing(App *app);
void go_to_fault(App *app);

/* pointing.c */
void focus_on_part(App *app, Action part); /* Of the graph. */

/* rows.c */
void add_row(App *app, Addition addition);
void move_row(App *app, int direction);
void delete_row(App *app);
void undo_edit(App *app, bool redoes);
void remove_faulty_key(App *app);
void follow_document(App *app); /* It has changed in any way, and not by typing. */

/* ticking.c */
void show_cells(App *app, int constraint); /* NONE goes back to the list. */
void refresh_cells(App *app);
void tick_cell(App *app, int place); /* NONE for the one that the keys are on. */
void tick_all_cells(App *app, bool allowed);
void cells_key(App *app, Key key);

/* form_keys.c */
void editor_key(App *app, Key key);

/* scrolling.c */
void settle_scrolling(App *app);
void scroll_editor(App *app, Point place, int notches); /* In the screen's units. */
void drag_pane_bar(App *app);

/* fields.c: these serve the fields of dialogs too. */
Typing type_in_field(App *app, Key key);
void press_field(App *app, Input input);
void drag_in_field(App *app);
void keep_field_scroll(App *app);
void fill_entry(App *app, int entry, const char *text);
void focus_entry(App *app, int entry);

/* starting.c */
void open_starters(App *app);
void choose_starter(App *app, int index);
void confirm_starter(App *app);
void starters_key(App *app, Key key);
