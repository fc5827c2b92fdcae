/* Works a page in headless Chromium with real key and mouse events, through its DevTools pipe.
 * Whoever starts a browser stops it, and the texts that it returns last until then. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>
#include <stdio.h>
#include <sys/types.h>

typedef struct {
    Arena *arena;
    const char *profile;
    pid_t process;
    FILE *commands, *replies;
    const char *session;
    int calls;
    int requests; /* Those of the page that is open, with its own but not for data: addresses. */
} WebBrowser;

/* The program's path, or NULL if it is not on PATH. */
const char *web_browser_find(Arena *arena);

void web_browser_start(WebBrowser *browser);
void web_browser_stop(WebBrowser *browser);

/* Loads a file afresh; `fragment` is "" or like "#ac4-12". A screen under 900 wide is a phone's. */
void web_open(WebBrowser *browser, const char *path, const char *fragment, int width, int height);
void web_allow_scripts(WebBrowser *browser, bool allowed);

/* The value of a JavaScript expression, or of the promise that it makes, as a string. The test
 * fails if this or any script of the page throws. */
const char *web_ask(WebBrowser *browser, const char *format, ...) PRINTF_LIKE(2, 3);

/* The text of all that a CSS selector finds, with a line break after each but the last. */
const char *web_text(WebBrowser *browser, const char *selector);

/* Waits for a JavaScript condition, and fails the test if it never comes. */
void web_await(WebBrowser *browser, const char *condition);

/* A KeyboardEvent's key, like "ArrowRight". */
void web_press(WebBrowser *browser, const char *key);

/* Clicks an element, this fraction of the way across. */
void web_click(WebBrowser *browser, const char *selector, double across);
