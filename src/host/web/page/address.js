// Keeps the browser's address in step with what is on show, and copies it.
import { copyText, showMessage, showNotice } from "./dom.js";
import { LinkWriter } from "./link.js";

/** The address without the part that says what is on show. */
export const pageAddress = () => location.href.split("#")[0];

export class Address {
  writer = new LinkWriter();
  /** @type {import("./link.js").Shown | null} */
  shown = null;
  timer = 0;

  /** @param {boolean} isEmbedded */
  constructor(isEmbedded) {
    this.isEmbedded = isEmbedded;
    addEventListener("hashchange", () => {
      clearTimeout(this.timer);
      location.reload();
    });
  }

  /** @param {import("./link.js").Shown} shown */
  async linkTo(shown) {
    const fragment = await this.writer.fragmentOf(shown);
    return fragment === null ? null : `${pageAddress()}#${fragment}`;
  }

  /** Unsaved work stays out of the address, since its recovery copy is offered after a reload.
   * @param {import("./link.js").Shown} shown @param {boolean} isUnsaved */
  follow(shown, isUnsaved) {
    const before = this.shown;
    this.shown = shown;
    if (
      isUnsaved ||
      (before?.keys === shown.keys && before.name === shown.name && before.text === shown.text)
    )
      return;
    // The address is replaced, so Back leaves the page. Safari allows that three times a second.
    this.pending = shown;
    if (!this.timer && !this.isEmbedded) this.replace();
  }

  async replace() {
    const shown = this.pending;
    this.pending = undefined;
    this.timer = shown ? window.setTimeout(() => this.replace(), 350) : 0;
    if (!shown) return;
    const link = (await this.linkTo(shown)) ?? pageAddress();
    history.replaceState(null, "", link);
  }

  async openInNewTab() {
    open((this.shown && (await this.linkTo(this.shown))) ?? pageAddress(), "_blank", "noopener");
  }

  async copy() {
    const link = this.shown && (await this.linkTo(this.shown));
    if (!link)
      showMessage(
        "This lesson is too large for a link",
        "Share its file, or choose “Save as a page” in the menu.",
      );
    else if (await copyText(link)) showNotice("The link is copied.");
    else showMessage("Copy this link", link);
  }
}
