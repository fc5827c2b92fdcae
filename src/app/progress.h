/* What a user has watched and practised, kept from one day to the next. */
#pragma once

typedef struct Progress Progress;

/* How the questions of one skill went, in one round of practice. */
typedef struct {
    const char *id;   /* As it is stored, so it never changes: "revise". */
    const char *name; /* As it is shown. */
    int asked;
    int right; /* At the first try, with no hint. */
} SkillScore;
