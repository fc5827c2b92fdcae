/* Styles are attributes, and not CSS, because slide programs and editors all read those. */
#include "paint/svg.h"

#include "paint/canvas.h"
#include "paint/text_cache.h"

#include <math.h>

typedef struct {
    Builder *file;
    TextCache *texts;
    int clips; /* The number of clip groups opened so far. */
} Svg;

/* The fallback fonts are seldom wider than ours, which helps programs that ignore textLength. */
static const char PROSE[] = "Inter, Arial, Helvetica, sans-serif";
static const char MATH[] = "'DejaVu Sans', Verdana, Arial, sans-serif";
static const char CODE[] = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

static const struct {
    const char *families;
    int weight;
} FONTS[FACE_COUNT] = {
    [FACE_TEXT] = {PROSE, 400}, [FACE_TEXT_MEDIUM] = {PROSE, 500}, [FACE_TEXT_BOLD] = {PROSE, 600},
    [FACE_MATH] = {MATH, 400},  [FACE_MATH_BOLD] = {MATH, 700},    [FACE_CODE] = {CODE, 400}};

static double hundredths(double number) {
    return round(number * 100) / 100;
}

static void add_number(Builder *file, const char *attribute, double number) {
    builder_printf(file, " %s=\"%.9g\"", attribute, hundredths(number));
}

static void add_colour(Builder *file, const char *attribute, Colour colour) {
    builder_printf(file, " %s=\"#%06x\"", attribute, colour >> CHANNEL_BLUE);
    double opacity = colour_channel(colour, CHANNEL_ALPHA);
    if (opacity < 1) {
        builder_printf(file, " %s-opacity=\"%.3f\"", attribute, opacity);
    }
}

static void add_escaped(Builder *file, const char *text) {
    for (const char *at = plain_line(file->arena, text); *at; at++) {
        if (*at == '&') {
            builder_add(file, "&amp;");
        } else if (*at == '<' || *at == '>') {
            builder_add(file, *at == '<' ? "&lt;" : "&gt;");
        } else {
            builder_add_bytes(file, at, 1);
        }
    }
}

/* Opens an element with the context's path, and leaves it for the caller to close. */
static void begin_path(Builder *file, cairo_t *cairo) {
    static const char *const commands[] = {[CAIRO_PATH_MOVE_TO] = "M",
                                           [CAIRO_PATH_LINE_TO] = "L",
                                           [CAIRO_PATH_CURVE_TO] = "C",
                                           [CAIRO_PATH_CLOSE_PATH] = "Z"};
    cairo_path_t *path = cairo_copy_path(cairo);
    builder_add(file, "<path d=\"");
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *piece = &path->data[i];
        if (piece->header.type == CAIRO_PATH_MOVE_TO &&
            i + piece->header.length == path->num_data) {
            break; /* cairo adds one after a closed outline. */
        }
        builder_add(file, commands[piece->header.type]);
        for (int k = 1; k < piece->header.length; k++) {
            builder_printf(file, "%s%.9g %.9g", k > 1 ? " " : "", hundredths(piece[k].point.x),
                           hundredths(piece[k].point.y));
        }
    }
    builder_add(file, "\"");
    cairo_path_destroy(path);
}

static void fill(const Canvas *canvas, Colour colour) {
    Builder *file = ((Svg *)canvas->context)->file;
    begin_path(file, canvas->cairo);
    add_colour(file, "fill", colour);
    bool even_odd = cairo_get_fill_rule(canvas->cairo) == CAIRO_FILL_RULE_EVEN_ODD;
    builder_add(file, even_odd ? " fill-rule=\"evenodd\"/>\n" : "/>\n");
}

static void stroke(const Canvas *canvas, Colour colour) {
    Builder *file = ((Svg *)canvas->context)->file;
    begin_path(file, canvas->cairo);
    add_colour(file, "stroke", colour);
    add_number(file, "stroke-width", cairo_get_line_width(canvas->cairo));
    if (cairo_get_dash_count(canvas->cairo) == 1) {
        double dash = 0;
        double phase = 0;
        cairo_get_dash(canvas->cairo, &dash, &phase);
        add_number(file, "stroke-dasharray", dash);
        add_number(file, "stroke-dashoffset", phase);
    }
    builder_add(file, " fill=\"none\"/>\n");
}

static void clip(const Canvas *canvas) {
    Svg *svg = canvas->context;
    Rect rect = canvas->clip;
    builder_add(svg->file, svg->clips > 0 ? "</g>\n" : "");
    svg->clips++;
    /* Pictures that are pasted into one page share their names, so a name says what it means. */
    const char *name = arena_printf(svg->file->arena, "clip%d-%g-%g-%g-%g", svg->clips, rect.x,
                                    rect.y, rect.width, rect.height);
    builder_printf(svg->file,
                   "<clipPath id=\"%s\"><rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\"/>"
                   "</clipPath>\n<g clip-path=\"url(#%s)\">\n",
                   name, rect.x, rect.y, fmax(rect.width, 0), fmax(rect.height, 0), name);
}

/* What a run needs in order to be set as it is on the screen; or NULL. */
static const char *attributes_of(const Svg *svg, const TextRun *run, Face face) {
    if (run->script != SCRIPT_OTHER) {
        return "unicode-bidi=\"embed\""; /* It keeps the ends of an arc in order. */
    }
    if (run->typeface != catalogue_own(text_catalogue(svg->texts), face)) {
        return arena_printf(svg->file->arena, "font-family=\"%s\"", MATH);
    }
    return run->alone ? "style=\"font-variant-ligatures:none\"" : NULL;
}

static void add_run(const Svg *svg, const TextRun *run, Face face) {
    const char *attributes = attributes_of(svg, run, face);
    if (attributes) {
        builder_printf(svg->file, "<tspan %s>", attributes);
    }
    add_escaped(svg->file, run->text);
    builder_add(svg->file, attributes ? "</tspan>" : "");
}

static void write_text(const Canvas *canvas, const TextItem *text, Colour colour) {
    const Svg *svg = canvas->context;
    Builder *file = svg->file;
    const TextLine *line = shaped_line(svg->texts, text->face, text->string);
    if (line->count == 0) {
        return;
    }
    builder_add(file, "<text");
    add_number(file, "x", round(text->origin.x));
    add_number(file, "y", round(text->origin.y));
    add_number(file, "textLength", line->width * text->pixels);
    add_colour(file, "fill", colour);
    builder_printf(file,
                   " lengthAdjust=\"spacingAndGlyphs\" font-family=\"%s\" font-weight=\"%d\""
                   " font-size=\"%d\" xml:space=\"preserve\">",
                   FONTS[text->face].families, FONTS[text->face].weight, text->pixels);
    for (int i = 0; i < line->count; i++) {
        add_run(svg, &line->runs[i].run, text->face);
    }
    builder_add(file, "</text>\n");
}

static const Backend SVG = {.clip = clip, .fill = fill, .stroke = stroke, .write = write_text};

void painter_encode_svg(Painter *painter, const Scene *scene, const char *title,
                        const char *description, Builder *file) {
    builder_printf(file,
                   "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                   "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                   " viewBox=\"0 0 %d %d\" role=\"img\" stroke-linecap=\"round\""
                   " stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">\n<title>",
                   scene->width, scene->height, scene->width, scene->height);
    add_escaped(file, title);
    builder_add(file, "</title>\n<desc>");
    add_escaped(file, description);
    builder_add(file, "</desc>\n");

    Svg svg = {.file = file, .texts = painter_texts(painter)};
    cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 0, 0);
    cairo_t *cairo = cairo_create(nowhere);
    canvas_draw((Canvas){.backend = &SVG, .context = &svg, .cairo = cairo}, scene);
    cairo_destroy(cairo);
    cairo_surface_destroy(nowhere);
    builder_add(file, "</g>\n</svg>\n");
}
