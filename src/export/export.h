/* Writes what an app shows to a file: a picture, pages, a table or a web replay.
 * An export owns its memory and its app, and the caller ends each that it begins. */
#pragma once

#include "export/writer.h"

/* Takes over the app. The request's last step may be LAST_STEP; the others must exist. */
Export *export_begin(App *app, Painter *painter, ExportRequest request);

/* Does a small piece of the work, and says whether there is more. The last piece writes the file,
 * whole or not at all; `refusal` then says if it could not be. */
bool export_advance(Export *job);

/* Before the last piece, this cancels it and leaves no file. Accepts NULL. */
void export_end(Export *job);

/* Makes the exporter for a window's app. It is valid for as long as the painter. */
Exporter exporter_with(Painter *painter);
