// The page's own elements, messages and downloads. Text is only ever set as text.

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no element #${id}.`);
  return element;
}

/** Leaves an unchanged text alone, so that a screen reader does not say it again.
 * @param {Element} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

let noticeTimer = 0;

/** Shows a sentence over the picture for a few seconds. @param {string} text */
export function showNotice(text) {
  setText(byId("notice"), text);
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => setText(byId("notice"), ""), 3000 + 50 * text.length);
}

/** Resolves when the user closes the message.
 * @param {string} title @param {string} text @returns {Promise<unknown>} */
export function showMessage(title, text, button = "Close") {
  const dialog = /** @type {HTMLDialogElement} */ (byId("message"));
  setText(byId("message-title"), title);
  setText(byId("message-text"), text);
  setText(byId("message-button"), button);
  if (!dialog.open) dialog.showModal();
  byId("message-button").focus();
  return new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
}

export const isMessageOpen = () => byId("message").hasAttribute("open");

/** @param {string} name @param {BlobPart} contents */
export function download(name, contents) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** Opens the browser's file picker. It never resolves if the user cancels.
 * @param {boolean} multiple @returns {Promise<File[]>} */
export function pickFiles(multiple) {
  const picker = /** @type {HTMLInputElement} */ (byId("picker"));
  picker.multiple = multiple;
  picker.value = "";
  return new Promise((resolve) => {
    picker.onchange = () => resolve([...(picker.files ?? [])]);
    picker.click();
  });
}

/** Resolves to whether the browser allowed it. @param {string} text */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain http, or in a frame, has only the older way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}
