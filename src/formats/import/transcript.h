/* The lesson file that an importer writes. It remembers which part of the original each line came
 * from, so that what the lesson reader refuses can be shown there. It belongs to its arena. */
#pragma once

#include "base/array.h"
#include "base/builder.h"
#include "base/diagnostic.h"

#include <stdint.h>

/* In the order that they are written out. They can be filled in any order. */
typedef enum { PART_HEAD, PART_DOMAINS, PART_VARIABLES, PART_CONSTRAINTS, PART_COUNT } Part;

typedef struct {
    int start;  /* A byte of the part's text. */
    int origin; /* The byte of the original that it stands for, or NONE. */
} Entry;

typedef struct {
    const Source *source;
    Arena *arena;
    const char *format;
    const char *remark;
    Builder introduction;
    Builder parts[PART_COUNT];
    ARRAY(Entry) entries[PART_COUNT];
    int64_t constraint_count; /* These two are the least that the lesson reader will count. */
    int64_t item_count;
    IntArray line_origins; /* Set by transcript_finish. */
} Transcript;

Transcript transcript_create(const Source *source, Arena *arena);

/* Starts a member or item of a part. Its JSON goes into the builder that is returned. */
Builder *transcript_entry(Transcript *transcript, Part part, int origin);

/* Starts a member, and writes its key. */
Builder *transcript_member(Transcript *transcript, Part part, int origin, const char *key);

void transcript_title(Transcript *transcript, int origin, const char *title);

/* Adds a paragraph to the introduction, unless it is empty or there is no room. */
void transcript_introduce(Transcript *transcript, const char *paragraph);

/* Tells the user of something that was decided for them. */
void transcript_remark(Transcript *transcript, const char *remark);

/* The file's name without its folder, for a title. */
const char *transcript_file_name(const Transcript *transcript);

/* Reports a fault if the text has outgrown a lesson file, or the reading is cancelled, so that no
 * more of it is written. */
bool transcript_check_size(const Transcript *transcript, int origin);

const char *transcript_finish(Transcript *transcript);

/* The byte of the original for a line of the finished text, or NONE. */
int transcript_origin(const Transcript *transcript, int line);

/* ---- Constraints. A label may be NULL. ---- */

void transcript_formula(Transcript *transcript, int origin, const char *formula, const char *label);

void transcript_alldifferent(Transcript *transcript, int origin, const TextArray *names,
                             const char *label);

typedef struct {
    TextArray scope;
    TextArray cells; /* Values, row after row. */
    bool allowed;
} Listing;

void transcript_table(Transcript *transcript, int origin, const Listing *table, const char *label);

/* ---- Pieces of JSON. ---- */

void write_string(Builder *json, const char *text);

/* A domain of these values, with runs of integers as ranges. */
void write_domain(Builder *json, const TextArray *values);
