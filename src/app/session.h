/* The inside of an App, for the files of this folder. The app owns all that it points to. */
#pragma once

#include "app/app.h"
#include "app/editor/editing.h"
#include "app/editor/work.h"
#include "app/exporting/exporting.h"
#include "app/progress.h"
#include "app/settings.h"
#include "app/waiting.h"
#include "assess/grading/answer.h"
#include "narrate/listing.h"
#include "view/screen.h"

/* A press of the mouse that has not been released. */
typedef struct {
    bool held;
    bool dragged;
    Region region; /* What was under it; the tooltip is not kept. */
    Point last;
} Press;

/* A lesson in the picker. */
typedef struct {
    Lesson *lesson;
    Diagram *thumbnail; /* Or NULL. */
} Shelved;

/* Tells apart the problems that one lesson can be run as: its own, encoded, or completed. */
typedef struct {
    int variables, edges, pairs;
} Shape;

/* The consistency ladder, and the state that it was worked out for. */
typedef struct {
    Arena *arena; /* NULL if it has not been. */
    int k;
    Counts counts;
    int depth;
} Climb;

/* The student's answer that the playback is of. */
typedef struct {
    const char *path; /* In the playback's arena; NULL if it is an algorithm's run. */
    FileStamp stamp;
    Submission moves;
    const char *text; /* The file's, if a line of it is to be quoted. Else NULL. */
} AnswerFile;

/* What differs between following one run, comparing several, practising and editing. Playing,
 * animating, the keys and the mouse are written once, in these terms. */
typedef struct {
    int (*current_step)(const App *app);
    int (*last_step)(const App *app);
    void (*go)(App *app, int step);
    Screen (*screen)(const View *view);
    const char *(*describe)(const App *app, Arena *arena); /* For the window's title. */

    /* Places the graph's cards if need be, and says whether it did. */
    bool (*arrange)(App *app, Patience patience);

    /* A mode with no steps lets no command reach these. */
    bool (*is_finished)(const App *app);
    bool (*forwards)(App *app); /* Returns whether there is a change to animate. */
    void (*backwards)(App *app);

    /* These may be NULL. */
    void (*restart)(App *app);                /* The lesson has been run anew. */
    bool (*perform)(App *app, Action action); /* Returns false to leave it to the usual way. */
} Mode;

extern const Mode LESSON_MODE, PRACTICE_MODE;

struct App {
    View view;
    const Mode *mode;
    Measurer measurer;
    Settings settings;
    Progress *progress; /* NULL until it is first needed. */
    Setup setup;        /* Once a lesson is open, its algorithm is never NULL. */
    ARRAY(Pick) picks;  /* Of the run on show; they last only as long as its setup. */
    Lesson *lesson;
    App *original; /* If this is a copy, the app whose lesson and waiter it borrows. */
    Playback *playback;
    AnswerFile answer;
    Diagram *diagram;
    Arena *drawn; /* Holds the diagram's problem, unless that is the lesson's own. */
    Shape shape;  /* That problem's. */
    bool outline; /* Whether a search is recorded by its nodes alone. */

    Climb climb;

    Lineup lineup;          /* Kept from one comparison to the next. */
    Comparison *comparison; /* NULL outside the Compare mode. */
    double lane_shape;      /* What the cards were last placed for, or 0. */
    const Growth *growth;   /* NULL until it is first asked for. */

    Round *round; /* NULL outside the Practice mode. */

    Editor editor;
    Work work;
    Clipboard clipboard;
    Exporting exporting;
    Waiting waiting;

    Arena *dialog_arena;
    TextBox entries[DIALOG_ENTRIES];
    ARRAY(Shelved) shelf;
    Choices listing; /* The browser's whole folder. */
    Diagnostic error;
    const char *failed_path;

    Arena *frame;
    const Scene *scene; /* The last one drawn, which the mouse is tested against. */
    bool stale;         /* Whether the view has changed since. */
    bool unseen;        /* Whether the caller has yet to be given it. */

    Press press;
    double wheel; /* Notches that have not yet added up to a whole one. */
    Random luck;  /* For fresh exercises. */
    double now;
    double stepped_at;
    double next_play_at;
    double hovered_at;
    bool quit;
};

/* app.c */
void touch(App *app); /* The view has changed. */
const Scene *current_scene(App *app);
Screen current_screen(const App *app);
bool arrange_cards(App *app); /* The mode's `arrange`, as work that can be cancelled. */

/* opening.c */
void install_lesson(App *app, Lesson *lesson, Setup setup); /* The work and the dialog stay. */
void start_run(App *app, Setup setup);
void find_in_course(View *view, Arena *arena);
void open_source(App *app, const char *source, bool is_bundled);
void open_bundled(App *app, const char *name);
void open_next_lesson(App *app);
void toggle_merge(App *app);
void close_lesson(App *app);

/* recording.c */
void record(App *app);
void show_playback(App *app, Playback *playback); /* Takes it over. */
bool try_setup(App *app, Setup setup); /* A refusal is shown, and leaves the run as it was. */
void discard_diagram(App *app);

/* replaying.c */
void open_answer(App *app, const char *path);
void copy_answer(const App *app, App *copy); /* As it was read, whatever its file now holds. */
bool replays_answer(const App *app);

/* paging.c */
Asides page_asides(const Asides *asides, Arena *arena);

/* Each of these returns false for a command that is not its own. */
bool perform_on_setup(App *app, Command command, int argument);  /* setting_up.c */
bool perform_on_dialog(App *app, Command command, int argument); /* dialogs.c */
bool perform_on_tree(App *app, Command command, int argument);   /* exploring.c */
bool perform_by_hand(App *app, Command command, int argument);   /* deciding.c */
bool perform_on_ladder(App *app, Command command, int argument); /* climbing.c */

/* driving.c */
bool perform_driving(App *app, Command command, int argument);
int pick_arc(App *app, int arc); /* Records the run anew, and returns where the arc is revised. */
void mark_next_arc(App *app, int direction);
void drop_later_picks(App *app);

/* perform.c */
bool perform_in_lesson(App *app, Action action);
void close_front(App *app);

/* setting_up.c */
bool searches_alike(RunOptions a, RunOptions b);

/* exploring.c */
void drag_tree(App *app, Point pixels);

/* climbing.c */
void update_ladder(App *app);
void forget_ladder(App *app);

/* stepping.c */
void animate_step(App *app);
void remark(App *app, const char *text); /* A constant one, shown until the next step. */

void step_forwards(App *app);
void step_backwards(App *app);
void go_to_event(App *app, int event);
void set_grain(App *app, Grain grain);
void toggle_playing(App *app);
void play_if_due(App *app);

/* comparing.c */
void close_comparison(App *app);

/* practice/practising.c */
void start_practice(App *app);
void close_practice(App *app); /* Frees the round, and leaves the run wherever it stands. */
bool is_reply(const App *app, Action part);

/* inspecting.c */
void select_part(App *app, Action part);
void ask_why(App *app);
void select_next_part(App *app, int direction);
void turn_inspector_page(App *app, Command turn);

/* camera.c */
void zoom_graph(App *app, double factor, const Point *pixel); /* NULL for the middle. */
void pan_graph(App *app, Point pixels);
void move_variable(App *app, int x, Point pixels);
void fit_graph(App *app);

/* dialogs.c */
void open_dialog(App *app, DialogKind kind);
void close_dialog(App *app);
void highlight_choice(App *app, int index);
void choose(App *app, int index);
void dialog_key(App *app, Key key);

/* picker.c */
void open_picker(App *app);
void make_thumbnails(App *app); /* For the chapter on show. */
void picker_key(App *app, Key key);

/* browser.c */
void open_browser(App *app, const char *folder); /* NULL for the likeliest one. */
void browse(App *app, const char *folder);       /* Goes there, in opening or in saving. */
void browse_up(App *app);
const char *parent_of(Arena *arena, const char *path);

const char *typed_path(App *app, const char *typed);
int highlight_move(const Dialog *dialog, Key key);
void browser_key(App *app, Key key);
void browser_scroll(App *app, int top);

/* progressing.c */
void note_if_finished(App *app); /* Ticks the lesson, once its last step is on show. */
void note_answer(App *app, SkillTotal score);
void note_round(App *app, Achievement score);
void close_progress(App *app);

/* mouse.c */
void mouse_input(App *app, Input input);
void update_hover(App *app);
