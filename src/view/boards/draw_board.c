#include "view/boards/draw_board.h"

#include "view/boards/board_kinds.h"

static const struct {
    void (*draw)(const BoardState *state, const Board *board, Rect room);
    void (*sketch)(const Ui *ui, const Board *board, Rect room);
} painters[BOARD_KIND_COUNT] = {
    [BOARD_SUDOKU] = {draw_sudoku, sketch_sudoku},
    [BOARD_QUEENS] = {draw_queens, sketch_queens},
    [BOARD_CROSSWORD] = {draw_crossword, sketch_crossword},
    [BOARD_MAP] = {draw_map, sketch_map},
    [BOARD_TABLE] = {draw_table, sketch_table},
};

enum { MIN_BOARD_SIZE = 16 };

void draw_board(const Ui *ui, const Board *board, const Highlights *highlights, bool interactive,
                Rect room) {
    if (room.width >= MIN_BOARD_SIZE && room.height >= MIN_BOARD_SIZE) {
        BoardState state = board_state(ui, highlights, interactive);
        painters[board->kind].draw(&state, board, rect_inset(room, 2, 2));
    }
}

void draw_board_thumbnail(const Ui *ui, const Board *board, const Problem *problem, Rect room) {
    if (room.width >= MIN_BOARD_SIZE && room.height >= MIN_BOARD_SIZE) {
        Ui own = {.scene = ui->scene, .arena = ui->arena, .theme = ui->theme, .problem = problem};
        painters[board->kind].sketch(&own, board, room);
    }
}
