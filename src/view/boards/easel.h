/* What there is to show of each variable and value, whatever the board. An easel lasts for one
 * frame, and belongs to the Ui's arena. */
#pragma once

#include "view/graph/graph.h"

/* How far a variable has come. */
typedef enum {
    STANDING_OPEN,
    STANDING_GIVEN,   /* It never had more than one value. */
    STANDING_DEDUCED, /* The others have been removed. */
    STANDING_CHOSEN,  /* It was assigned while it had others. */
    STANDING_EMPTY
} Standing;

/* The part that a value plays in the step, or in the answer that is lit. */
typedef enum { ROLE_NONE, ROLE_SUBJECT, ROLE_SUPPORT, ROLE_CONFLICT, ROLE_CAUSE } Role;

typedef struct {
    const Ui *ui;
    bool lit; /* Whether it shows an answer, in place of the step. */
    bool interactive;
    Role *roles;          /* By value_id. */
    int x, y, z;          /* The variables at work, as in a Step. Any may be NONE. */
    bool *in_answer;      /* By variable: whether one of its values is a subject of the answer. */
    bool *in_scope;       /* By variable: whether the answer, or a wide constraint, consults it. */
    bool *is_cause;       /* By variable: whether a remark in practice points to it. */
    const bool *restored; /* By value_id, or NULL: whether a backtrack has just given it back. */
} Easel;

Easel easel_create(const Ui *ui, const Lighting *lighting, bool interactive);

Standing standing_of(const Easel *easel, int x);

/* The value of a variable that has exactly one; else NONE. */
int sole_value(const Easel *easel, int x);

Role role_of(const Easel *easel, int x, int a);

/* Whether the step removed the value. None of a chosen variable's values count. */
bool is_just_removed(const Easel *easel, int x, int a);

/* Whether a backtrack in the step gave the value back. */
bool is_given_back(const Easel *easel, int x, int a);

/* Whether the value is out only because its variable was assigned another. */
bool is_set_aside(const Easel *easel, int x, int a);

/* The ring round a value with this role, which has no fill; and its tone, NULL for ROLE_NONE. */
Style role_ring(const Easel *easel, Role role, double width);
const Tone *role_tone(const Easel *easel, Role role);

/* The frame round a variable that is empty or at work; for any other, it has no stroke. */
Style variable_frame(const Easel *easel, int x, double width);

/* The tint behind such a variable, or else `usual`. */
Colour variable_tint(const Easel *easel, int x, Colour usual);

/* Makes a value answer the mouse, if the easel is interactive. */
void offer_value(const Easel *easel, Rect rect, int x, int a);
bool is_variable_hovered(const Easel *easel, int x);
