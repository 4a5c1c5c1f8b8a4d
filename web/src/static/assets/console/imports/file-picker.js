import { el } from "../../common/dom.js";
import { icon } from "../../common/icons.js";

/**
 * Takes a file that is chosen, dropped anywhere on the page, or pasted as cells.
 *
 * @param {AbortSignal} signal ends the listening
 * @param {(file: File) => unknown} take
 */
export function filePicker(signal, take) {
  const input = el("input", { type: "file", hidden: true, accept: ".csv,.tsv,.txt,.xlsx,.xls" });
  const cells = el("textarea", {
    class: "input mono",
    rows: 2,
    "aria-label": "Paste cells",
    placeholder: "Or copy cells with their headings, and paste them here",
  });
  const element = el(
    "div",
    { class: "drop-zone" },
    icon("upload"),
    el("strong", {}, "Drop a spreadsheet here"),
    el("p", { class: "muted" }, "Excel or CSV, up to 10 MB and 50,000 rows. You see what it would do first."),
    el("button", { type: "button", class: "button primary", onclick: () => input.click() }, "Choose a file"),
    input,
    cells,
  );
  input.addEventListener("change", () => {
    const [file] = input.files ?? [];
    if (file) take(file);
    // So that the same file can be chosen again once it is mended.
    input.value = "";
  });

  /** @param {DragEvent} event */
  const onDrag = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    element.classList.toggle("over", event.type === "dragover");
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) take(file);
  };
  addEventListener("dragover", onDrag, { signal });
  addEventListener("dragleave", onDrag, { signal });
  addEventListener("drop", onDrag, { signal });

  /** @param {ClipboardEvent} event */
  const onPaste = (event) => {
    if (!element.isConnected || event.target instanceof HTMLInputElement) return;
    // Excel puts a picture of the cells beside their text, so the text comes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = /[\t\n,;]/.test(text) ? new File([text], "Pasted cells") : event.clipboardData?.files[0];
    if (!file) return;
    event.preventDefault();
    take(file);
  };
  addEventListener("paste", onPaste, { signal });
  return element;
}
