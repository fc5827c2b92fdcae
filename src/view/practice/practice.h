/* The Practice mode's screen, and what others need to know of its round. Owns no memory.
 *
 * No answer is given away, because nothing drawn here reads the log past the playback's place. */
#pragma once

#include "view/screen.h"
#include "view/ui.h"

/* The keys that mean something else in a round. It ends as BINDINGS does. */
extern const Binding PRACTICE_BINDINGS[];

void draw_practice(const Ui *ui, const Screen *screen);

/* Whether the round is over, or has been stopped part-way. */
bool shows_summary(const Round *round);

/* Whether the user may still have another waiting arc revised, in place of the one asked about. */
bool allows_picking(const Round *round);

/* Whether the view has a round under way, so that whatever shows the whole run must wait. */
bool hides_run(const View *view);

/* The part that an arc has in the reply to the view's question, if there is one. */
typedef enum { REPLY_NONE, REPLY_POINTED_AT, REPLY_CHOSEN } Reply;
Reply reply_on(const View *view, int arc);
