/* What the two halves of lesson_verify share. Each looks at the notes or claims that are meant for
 * the edges as they are linked now. Text belongs to `scratch`, and findings to `arena`. */
#pragma once

#include "engine/plan.h"
#include "lesson/verify.h"

typedef struct {
    const Lesson *lesson;
    Allowance allowance;
    Arena *arena;
    Arena *scratch;
    Findings findings;
    Searches searches; /* All that the lesson speaks of, with the edges as they are. */
} Verifier;

void verify_claims(Verifier *verifier);
void verify_notes(Verifier *verifier);

typedef enum { FINDING_FAULT, FINDING_DOUBT } FindingKind;

/* Adds a message about a byte of the lesson's file. */
void add_finding(Verifier *verifier, FindingKind kind, int offset, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* " with \"merge\": false" while the edges are not as the file has them; otherwise "". */
const char *merge_remark(const Verifier *verifier);

/* The algorithms that give different runs under these options. */
MethodList algorithms_to_try(RunOptions options);

/* "AC-3", "the search \"fc\"" or "the search \"mac\" with AC-3". */
const char *run_name(Arena *arena, const char *algorithms, RunOptions options);

/* A refused run is a fault in what singles out its algorithm, but not in what is meant for arc
 * consistency at large. Returns whether it was one. */
bool report_refusal(Verifier *verifier, Plan plan, const RunSet *runs, int offset);
