#include "export/web_browser.h"

#include "app/driver.h"
#include "base/array.h"
#include "document/json_text.h"

#include <cJSON.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { COMMAND_PIPE = 3, REPLY_PIPE = 4, TIMEOUT_SECONDS = 120 };

const char *web_browser_find(Arena *arena) {
    static const char *const names[] = {"chromium", "chromium-browser"};
    for (const char *rest = getenv("PATH"); rest && *rest; rest += strspn(rest, ":")) {
        int length = (int)strcspn(rest, ":");
        for (int i = 0; i < COUNT_OF(names); i++) {
            const char *path = arena_printf(arena, "%.*s/%s", length, rest, names[i]);
            if (access(path, X_OK) == 0) {
                return path;
            }
        }
        rest += length;
    }
    return NULL;
}

static cJSON *member(const cJSON *object, const char *name) {
    return cJSON_GetObjectItemCaseSensitive(object, name);
}

static bool is_event(const cJSON *message, const char *name) {
    const char *method = cJSON_GetStringValue(member(message, "method"));
    return method && strcmp(method, name) == 0;
}

/* The caller deletes it. A browser that says nothing ends the program. */
static cJSON *receive(WebBrowser *browser) {
    char *text = NULL;
    size_t room = 0;
    alarm(TIMEOUT_SECONDS);
    assert_true(getdelim(&text, &room, '\0', browser->replies) > 0);
    alarm(0);
    cJSON *message = cJSON_Parse(text);
    if (member(message, "error") || member(member(message, "result"), "exceptionDetails") ||
        is_event(message, "Runtime.exceptionThrown")) {
        fail_msg("%s", text);
    }
    browser->requests +=
        is_event(message, "Network.requestWillBeSent") && !strstr(text, "\"url\":\"data:");
    free(text);
    return message;
}

static void send_call(WebBrowser *browser, const char *method, const char *parameters) {
    fprintf(browser->commands,
            "{\"id\":%d,\"sessionId\":\"%s\",\"method\":\"%s\",\"params\":{%s}}%c",
            ++browser->calls, browser->session, method, parameters, '\0');
    fflush(browser->commands);
}

/* Returns the string that the result has by this name, or that Runtime.evaluate gave; or NULL. */
static const char *call(WebBrowser *browser, const char *method, const char *parameters,
                        const char *name) {
    send_call(browser, method, parameters);
    cJSON *message = receive(browser);
    while (!member(message, "id") || member(message, "id")->valueint != browser->calls) {
        cJSON_Delete(message);
        message = receive(browser);
    }
    const cJSON *result = member(message, "result");
    result = member(result, "result") ? member(result, "result") : result;
    const char *value = cJSON_GetStringValue(member(result, name));
    value = value ? arena_strdup(browser->arena, value) : NULL;
    cJSON_Delete(message);
    return value;
}

static void become_chromium(const WebBrowser *browser, int commands, int replies) {
    commands = fcntl(commands, F_DUPFD_CLOEXEC, REPLY_PIPE + 1);
    replies = fcntl(replies, F_DUPFD_CLOEXEC, REPLY_PIPE + 1);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    dup2(commands, COMMAND_PIPE);
    dup2(replies, REPLY_PIPE);
    const char *program = web_browser_find(browser->arena);
    execl(program, program, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
          "--disable-background-networking", "--disable-component-update", "--disable-sync",
          "--remote-debugging-pipe",
          arena_printf(browser->arena, "--user-data-dir=%s", browser->profile), "about:blank",
          geteuid() == 0 ? "--no-sandbox" : NULL, NULL);
    _exit(EXIT_FAILURE);
}

void web_browser_start(WebBrowser *browser) {
    Arena *arena = arena_create();
    *browser = (WebBrowser){.arena = arena, .profile = make_folder(arena), .session = ""};
    int commands[2];
    int replies[2];
    assert_int_equal(pipe(commands), 0);
    assert_int_equal(pipe(replies), 0);
    browser->process = fork();
    assert_true(browser->process >= 0);
    if (browser->process == 0) {
        close(commands[1]);
        close(replies[0]);
        become_chromium(browser, commands[0], replies[1]);
    }
    close(commands[0]);
    close(replies[1]);
    browser->commands = fdopen(commands[1], "w");
    browser->replies = fdopen(replies[0], "r");
    const char *tab = call(browser, "Target.createTarget", "\"url\":\"about:blank\"", "targetId");
    browser->session =
        call(browser, "Target.attachToTarget",
             arena_printf(arena, "\"targetId\":\"%s\",\"flatten\":true", tab), "sessionId");
    call(browser, "Page.enable", "", "");
    call(browser, "Runtime.enable", "", "");
    call(browser, "Network.enable", "", "");
}

void web_browser_stop(WebBrowser *browser) {
    browser->session = "";
    send_call(browser, "Browser.close", "");
    alarm(TIMEOUT_SECONDS);
    waitpid(browser->process, NULL, 0);
    alarm(0);
    fclose(browser->commands);
    fclose(browser->replies);
    remove_folder(browser->profile);
    arena_destroy(browser->arena);
}

void web_open(WebBrowser *browser, const char *path, const char *fragment, int width, int height) {
    Arena *arena = browser->arena;
    call(browser, "Emulation.setDeviceMetricsOverride",
         arena_printf(arena, "\"width\":%d,\"height\":%d,\"deviceScaleFactor\":1,\"mobile\":%s",
                      width, height, width < 900 ? "true" : "false"),
         "");
    /* The query makes it a new page, even if only the fragment differs. */
    const char *address = arena_printf(arena, "file://%s?%d%s", path, browser->calls, fragment);
    browser->requests = 0;
    send_call(browser, "Page.navigate",
              arena_printf(arena, "\"url\":%s", json_quote(arena, address)));
    for (bool loaded = false; !loaded;) {
        cJSON *message = receive(browser);
        loaded = browser->requests > 0 && is_event(message, "Page.loadEventFired");
        cJSON_Delete(message);
    }
}

void web_allow_scripts(WebBrowser *browser, bool allowed) {
    call(browser, "Emulation.setScriptExecutionDisabled",
         allowed ? "\"value\":false" : "\"value\":true", "");
}

const char *web_ask(WebBrowser *browser, const char *format, ...) {
    Arena *arena = browser->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *script = arena_printf(arena, "Promise.resolve(%s).then(String)",
                                      arena_vprintf(arena, format, arguments));
    va_end(arguments);
    return call(
        browser, "Runtime.evaluate",
        arena_printf(arena, "\"awaitPromise\":true,\"expression\":%s", json_quote(arena, script)),
        "value");
}

const char *web_text(WebBrowser *browser, const char *selector) {
    return web_ask(browser,
                   "[...document.querySelectorAll(%s)].map(e => e.textContent).join('\\n')",
                   json_quote(browser->arena, selector));
}

void web_await(WebBrowser *browser, const char *condition) {
    web_ask(browser,
            "new Promise((done, fail) => { const look = () => (%s) ? done() : setTimeout(look, 20);"
            "look(); setTimeout(fail, %d, %s); })",
            condition, 1000 * TIMEOUT_SECONDS / 2, json_quote(browser->arena, condition));
}

void web_press(WebBrowser *browser, const char *key) {
    /* The browser's own use of a key goes by its code or its text. */
    const char *more = strcmp(key, "Tab") == 0 ? ",\"windowsVirtualKeyCode\":9" : "";
    more = strcmp(key, "Enter") == 0 ? ",\"windowsVirtualKeyCode\":13,\"text\":\"\\r\"" : more;
    for (int up = 0; up < 2; up++) {
        call(browser, "Input.dispatchKeyEvent",
             arena_printf(browser->arena, "\"type\":\"%s\",\"key\":\"%s\"%s",
                          up ? "keyUp" : "keyDown", key, more),
             "");
    }
}

void web_click(WebBrowser *browser, const char *selector, double across) {
    const char *place =
        web_ask(browser,
                "(box => `\"x\":${box.x + %g * box.width},\"y\":${box.y + box.height / 2}`)"
                "(document.querySelector('%s').getBoundingClientRect())",
                across, selector);
    for (int up = 0; up < 2; up++) {
        call(browser, "Input.dispatchMouseEvent",
             arena_printf(browser->arena, "\"type\":\"%s\",\"button\":\"left\",\"clickCount\":1,%s",
                          up ? "mouseReleased" : "mousePressed", place),
             "");
    }
}
