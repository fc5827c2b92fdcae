// The page is stepped with real keys in Firefox and in WebKitGTK.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { commandPath, eventually, PAGE } from "./browser.js";

const READ =
  "document.title + document.getElementById('texts').textContent + document.getElementById('message-text').textContent";

/** @param {(key: string) => Promise<unknown>} press @param {() => Promise<string>} read */
async function stepThroughLesson(press, read) {
  await eventually(read, /AC-3, step 0 /);
  for (const [key, checks] of [
    ["3", 36],
    ["4", 60],
    ["6", 36],
  ]) {
    for (const each of [`${key}`, "Home", "ArrowRight"]) await press(each);
    await eventually(read, new RegExp(`AC-${key}, step 1 `));
    await press("End");
    await eventually(read, new RegExp(`checks ${checks} `));
  }
}

test("Firefox", async (context) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: commandPath("firefox-esr"),
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  await page.goto(PAGE);
  await stepThroughLesson(
    (key) => page.keyboard.press(/** @type {import("puppeteer-core").KeyInput} */ (key)),
    async () => `${await page.evaluate(READ)}`,
  );
});

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** WebDriver's codes for the named keys. */
const KEYS = new Map([
  ["Home", "\ue011"],
  ["End", "\ue010"],
  ["ArrowRight", "\ue014"],
]);

test("WebKitGTK", async (context) => {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  context.after(() => driver.pid && process.kill(-driver.pid));
  /** @param {string} path @param {object} [body] */
  const send = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(JSON.stringify(value));
    return value;
  };
  await eventually(async () => `${(await send("/status")).ready}`, /^true$/);
  const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send(`${session}/url`, { url: PAGE });
  /** @param {string} key */
  const press = (key) =>
    send(`${session}/actions`, {
      actions: [
        {
          type: "key",
          id: "keys",
          actions: ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS.get(key) ?? key })),
        },
      ],
    });
  await stepThroughLesson(press, () =>
    send(`${session}/execute/sync`, { script: `return ${READ}`, args: [] }),
  );
});
