/* One importer for each format. Each reads transcript->source into the transcript, or reports a
 * fault and returns false. All that they allocate belongs to the transcript's arena. */
#pragma once

#include "formats/import/transcript.h"
#include "formats/import/xml.h"

bool import_aispace(Transcript *transcript, const Xml *root);
bool import_xcsp(Transcript *transcript, const Xml *root);

bool looks_like_dimacs(const char *text);
bool import_dimacs(Transcript *transcript, int colors);

bool looks_like_sudoku(const char *text);
bool import_sudoku(Transcript *transcript, int puzzle);
