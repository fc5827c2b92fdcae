/* What the parts of lesson_verify share. They look at the notes and claims that are meant for the
 * edges as they are linked now. Text belongs to `scratch`, and findings to `arena`. */
#pragma once

#include "engine/fit_to_problem.h"
#include "events/checked_pairs.h"
#include "lesson/verify/verify.h"

typedef struct {
    const Lesson *lesson;
    EventLimits limits;
    Arena *arena;
    Arena *scratch;
    Findings findings;
} Verifier;

void verify_claims(Verifier *verifier, Searches searches);
void verify_notes(Verifier *verifier, RunOptions options);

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

/* A run that is counted and not recorded, so it can be far longer than the window could show. */
typedef struct {
    const Lesson *lesson;
    Run run;
    int64_t events_left;
    CheckedPairs pairs; /* Zeroed, unless repeats are being counted. */
    int64_t repeats;
    Ladder ladder; /* The ladder that was decided last. Its k is 0 until then. */
} CountedRun;

CountedRun *run_counted(const Lesson *lesson, Plan plan, RunOptions options, int64_t max_events,
                        bool counts_repeats, Arena *arena);

/* Both sides of a claim that failed, in words; or why it cannot be judged. All NULL if it holds. */
typedef struct {
    const char *expected;
    const char *found;
    const char *doubt;
} Mismatch;

/* The run must have come to its end. `run_name` is for a doubt. */
Mismatch compare_claim(CountedRun *counted, const Claim *claim, const char *run_name);
