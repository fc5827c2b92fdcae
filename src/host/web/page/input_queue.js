// Input waits here until the program asks for it. The program sleeps while there is none.

/** host/web/input.c lists the kinds, and says what their numbers and text mean.
 * @typedef {{ kind: string, numbers: number[], text: string }} QueuedInput */

/** These kinds change the lesson directly, so they wait until long work has ended. */
const REQUESTS = ["action", "dark", "motion", "windowed", "embed", "course", "progress", "keep"];

export class InputQueue {
  /** @type {QueuedInput[]} */
  items = [];
  wake = () => {};

  /** @param {string} kind @param {number[]} numbers */
  add(kind, numbers = [], text = "") {
    if (kind === "move" && this.items.at(-1)?.kind === "move") this.items.pop();
    this.items.push({ kind, numbers, text });
    // A browser allows a file picker or full screen only just after a key or a click.
    if (kind === "move" || kind === "wheel")
      requestAnimationFrame(() => this.items.length && this.wake());
    else this.wake();
  }

  /** @param {boolean} isBusy */
  take(isBusy) {
    const index = this.items.findIndex((item) => !isBusy || !REQUESTS.includes(item.kind));
    return index < 0 ? undefined : this.items.splice(index, 1)[0];
  }

  /** Resolves when input comes or the time is up. A negative time only lets the browser run.
   * @param {number} seconds @returns {Promise<unknown>} */
  sleep(seconds) {
    return new Promise((resolve) => {
      if (seconds < 0) {
        // A timer would be slowed to once a second in a tab that is not on show.
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve(channel.port1.close());
        channel.port2.postMessage(null);
        return;
      }
      const isFrame = seconds < 1 / 50 || this.items.length > 0;
      const frame = isFrame ? requestAnimationFrame(() => this.wake()) : 0;
      const timer =
        seconds === Infinity && !isFrame
          ? 0
          : setTimeout(() => this.wake(), isFrame ? 100 : 1000 * seconds);
      this.wake = () => {
        cancelAnimationFrame(frame);
        clearTimeout(timer);
        this.wake = () => {};
        resolve(null);
      };
    });
  }
}
