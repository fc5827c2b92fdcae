/* Finds the variables, values and algorithms that a lesson's notes and expectations name.
 * A lookup belongs to its reader's scratch arena, and points to the problem. */
#pragma once

#include "lesson/notes_and_claims.h"
#include "lesson/read/problem.h"

typedef struct {
    const Reader *reader;
    const Problem *problem; /* It has been linked. */
    Names variables;
    const Domain *domains;    /* By variable. */
    const DomainStore *store; /* For the domains that have names. */
} NameLookup;

NameLookup lookup_create(const Reader *reader, const Problem *problem, const Domain *domains,
                         const DomainStore *store);

/* Both take tidy text, which may be in single quotes, and return an index or NONE. */
int find_variable(const NameLookup *lookup, const char *name);
int find_value(const NameLookup *lookup, int x, const char *text);

/* These report a name that was not found, and return false. */
bool refuse_variable(const NameLookup *lookup, const char *name, int offset);
bool refuse_value(const NameLookup *lookup, int x, const char *text, int offset);

/* Reads a name such as "ac3" or "AC-3". Reports a fault and returns NULL if it is not one. */
const Method *read_algorithm(const Reader *reader, const Json *json);
