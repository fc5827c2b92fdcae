/* A scene as an SVG file. Its text is real text, each line held to the width that it has on the
 * screen, so that it keeps its place where another font stands in. Owns no memory. */
#pragma once

#include "paint/painter.h"

/* Adds the file to the builder. The title and the description may hold any bytes. */
void painter_encode_svg(Painter *painter, const Scene *scene, const char *title,
                        const char *description, Builder *file);
