// The mouse, a pen and fingers. Positions are in the canvas's pixels.
import { byId } from "./dom.js";

/** One notch of the wheel zooms the graph by this factor, in app/input/mouse.c. */
const NOTCH = 1.15;

/** @param {import("./input_queue.js").InputQueue} queue
 * @param {boolean} isEmbedded In a frame, the wheel scrolls the outer page until the frame is clicked.
 * @param {() => void} onRelease It is called within the user's gesture, once the program has acted. */
export function listenToPointer(queue, isEmbedded, onRelease) {
  const canvas = byId("screen");
  /** @type {Map<number, number[]>} The pointers that are down. */
  const held = new Map();
  let isPinching = false;
  let last = { time: -Infinity, place: [0, 0], clicks: 0 };
  /** @param {MouseEvent} event */
  const placeOf = (event) => [event.clientX * devicePixelRatio, event.clientY * devicePixelRatio];
  /** @param {number[]} a @param {number[]} b */
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  /** A release outside the screen ends a press without a click. */
  const dropPress = () => queue.add("release", [-1, -1]);

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const place = placeOf(event);
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, place);
    isPinching = held.size > 1;
    if (isPinching) return dropPress();
    const repeats =
      event.timeStamp - last.time < 450 && distance(place, last.place) < 8 * devicePixelRatio;
    last = { time: event.timeStamp, place, clicks: repeats ? last.clicks + 1 : 1 };
    queue.add(event.pointerType === "touch" ? "touch" : "press", [
      ...place,
      last.clicks,
      Number(event.shiftKey),
    ]);
  });
  canvas.addEventListener("pointermove", (event) => {
    const place = placeOf(event);
    const before = held.get(event.pointerId);
    const other = [...held].find(([id]) => id !== event.pointerId)?.[1];
    if (before) held.set(event.pointerId, place);
    if (before && other) {
      const factor = Math.max(distance(place, other), 1) / Math.max(distance(before, other), 1);
      queue.add("wheel", [
        (place[0] + other[0]) / 2,
        (place[1] + other[1]) / 2,
        Math.log(factor) / Math.log(NOTCH),
      ]);
    } else if (!isPinching) {
      queue.add("move", place);
    }
  });
  /** @param {PointerEvent} event */
  const release = (event) => {
    if (!held.delete(event.pointerId)) return;
    if (event.type === "pointercancel") dropPress();
    else if (!isPinching) queue.add("release", placeOf(event));
    isPinching &&= held.size > 0;
  };
  canvas.addEventListener("pointerup", release);
  canvas.addEventListener("pointercancel", release);
  canvas.addEventListener("pointerleave", () => queue.add("leave"));
  canvas.addEventListener("click", onRelease);
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey || (isEmbedded && !document.hasFocus())) return;
      event.preventDefault();
      queue.add("wheel", [
        ...placeOf(event),
        -event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 100 : 3),
      ]);
    },
    { passive: false },
  );
}
