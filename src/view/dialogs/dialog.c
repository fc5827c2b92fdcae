#include "view/dialogs/dialog.h"

#include <string.h>

Page chapter_of(const DialogChoices *choices, int index) {
    const char *name = choices->items[index].chapter;
    Page chapter = {index, 0};
    while (chapter.first > 0 && strcmp(choices->items[chapter.first - 1].chapter, name) == 0) {
        chapter.first--;
    }
    while (chapter.first + chapter.count < choices->count &&
           strcmp(choices->items[chapter.first + chapter.count].chapter, name) == 0) {
        chapter.count++;
    }
    return chapter;
}
