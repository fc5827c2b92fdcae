// Keeps real elements for what the canvas shows: the caption, the domains and the controls. Each
// control lies over its picture, so that a focus ring and a screen reader's cursor are in its place.
import { byId, setText } from "./dom.js";

/** @param {HTMLElement} element @param {number[]} bounds In the canvas's pixels. */
function place(element, bounds) {
  const [left, top, width, height] = bounds.map((pixels) => `${pixels / devicePixelRatio}px`);
  Object.assign(element.style, { left, top, width, height });
}

/** Reuses the children that are wanted, without moving them, so that the focus stays where it is.
 * @param {HTMLElement} parent @param {HTMLElement[]} wanted */
function arrange(parent, wanted) {
  const kept = new Set(wanted);
  for (const child of [...parent.children]) {
    if (!kept.has(/** @type {HTMLElement} */ (child))) child.remove();
  }
  wanted.forEach(
    (child, i) =>
      parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null),
  );
}

/** @param {import("./program.js").Memory} memory @param {import("./input_queue.js").InputQueue} queue
 * @param {import("./keyboard.js").Keyboard} keyboard @returns {import("./program.js").Calls} */
export function screenReaderCalls(memory, queue, keyboard) {
  /** @type {Map<string, HTMLElement>} */
  let shown = new Map();
  /** @type {Map<string, HTMLElement>} */
  let next = new Map();
  return {
    add_control(label, command, argument, pressed, bounds) {
      const key = `${command}:${argument}`;
      const button = shown.get(key) ?? document.createElement("button");
      button.onclick = () => queue.add("action", [command, argument]);
      button.setAttribute("aria-label", memory.text(label));
      if (pressed < 0) button.removeAttribute("aria-pressed");
      else button.setAttribute("aria-pressed", String(pressed > 0));
      place(button, [...memory.doubles(bounds, 4)]);
      next.set(key, button);
    },
    describe(heading, caption, domains, texts) {
      setText(byId("heading"), memory.text(heading));
      setText(byId("caption"), memory.text(caption));
      setText(byId("texts"), memory.text(texts));
      const list = byId("domains");
      arrange(
        list,
        memory
          .text(domains)
          .split("\n")
          .filter(Boolean)
          .map((line, i) => {
            const item = /** @type {HTMLElement} */ (
              list.children[i] ?? document.createElement("li")
            );
            setText(item, line);
            return item;
          }),
      );
      const hadFocus = byId("controls").contains(document.activeElement);
      arrange(byId("controls"), [...next.values()]);
      if (hadFocus && !byId("controls").contains(document.activeElement))
        [...next.values()][0]?.focus();
      [shown, next] = [next, new Map()];
    },
    follow_field(label, bounds) {
      if (label) place(keyboard.entry, [...memory.doubles(bounds, 4)]);
      keyboard.followField(label ? memory.text(label) : null);
    },
  };
}
