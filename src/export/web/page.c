#include "export/web/page.h"

#include "base/text.h"
#include "export/web/assets.h"
#include "view/theme.h"

#include <assert.h>

typedef struct {
    const char *mark;
    const char *content;
    void (*add)(Builder *html, const char *content);
} PageSlot;

static void add_colour(Builder *css, const char *name, const char *part, Colour colour) {
    builder_printf(css, "--%s%s: #%08x; ", name, part, (unsigned)colour);
}

static void add_tone(Builder *css, const char *name, Tone tone) {
    add_colour(css, name, "-line", tone.line);
    add_colour(css, name, "-text", tone.text);
    add_colour(css, name, "-soft", tone.soft);
}

static const char *theme_css(const Theme *theme, Arena *arena) {
    Builder css = {.arena = arena};
    bool is_dark = colour_channel(theme->ink, CHANNEL_GREEN) > 0.5;
    builder_printf(&css, ":root { color-scheme: %s; ", is_dark ? "dark" : "light");
    add_colour(&css, "background", "", theme->background);
    add_colour(&css, "surface", "", theme->surface);
    add_colour(&css, "border", "", theme->border);
    add_colour(&css, "scrim", "", theme->scrim);
    add_colour(&css, "ink", "", theme->ink);
    add_colour(&css, "control", "", theme->control);
    add_colour(&css, "control", "-hover", theme->control_hover);
    add_tone(&css, "plain", theme->plain);
    add_tone(&css, "waiting", theme->waiting);
    add_tone(&css, "active", theme->active);
    add_tone(&css, "good", theme->good);
    add_tone(&css, "bad", theme->bad);
    add_tone(&css, "cause", theme->cause);
    builder_add(&css, "}");
    return builder_text(&css);
}

/* One pass, so that a lesson's text is never searched for marks. */
static void fill_template(const char *rest, const PageSlot *slots, int count, Builder *html) {
    for (const char *mark = strstr(rest, "{{"); mark; mark = strstr(rest, "{{")) {
        builder_add_bytes(html, rest, (size_t)(mark - rest));
        rest = mark;
        int i = 0;
        while (i < count && !text_take(&rest, slots[i].mark)) {
            i++;
        }
        assert(i < count);
        slots[i].add(html, slots[i].content);
    }
    builder_add(html, rest);
}

void write_page(const View *view, PageContent content, Builder *html) {
    const Lesson *lesson = view->lesson;
    const PageSlot slots[] = {
        {"{{title}}", lesson->title, add_html_text},
        {"{{introduction}}", lesson->introduction ? lesson->introduction : "", add_html_text},
        {"{{omissions}}", content.omissions, add_html_text},
        {"{{transcript}}", content.transcript, builder_add},
        {"{{pool}}", content.pool, builder_add},
        {"{{tracks}}", content.tracks, builder_add},
        {"{{theme}}", theme_css(&THEMES[view->preferences.theme], html->arena), builder_add},
        {"{{page.css}}", (const char *)WEB_STYLE, builder_add},
        {"{{pictures.js}}", (const char *)WEB_PICTURES, builder_add},
        {"{{page.js}}", (const char *)WEB_SCRIPT, builder_add},
        {"{{controls.js}}", (const char *)WEB_CONTROLS, builder_add},
    };
    fill_template((const char *)WEB_PAGE, slots, COUNT_OF(slots), html);
}
