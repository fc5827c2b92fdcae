/* What the readers of the keys of "expect" share. Claims belong to the reader's arena. */
#pragma once

#include "lesson/read_teaching.h"

/* One object of "expect", while it is being read. */
typedef struct {
    const Glossary *glossary;
    const Reader *reader;
    Teaching *teaching;
    RunSet runs;       /* What its counts are about. */
    RunSet propagated; /* The same with no search: what its status, domains and ladder are about. */
    bool wipes_out;
    int *value_count; /* In the domains that this and the earlier objects speak of. */
} Block;

void add_claim(const Block *block, const Json *json, Claim claim);

/* Each accepts NULL. */
bool read_counts(const Block *block, const Json *json, ClaimKind kind);
bool read_solution_count(const Block *block, const Json *json);
bool read_rungs(const Block *block, const Json *json);
