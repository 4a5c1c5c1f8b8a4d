/** @import { Child } from "../../common/dom.js" */
import { el, uniqueId } from "../../common/dom.js";
import { button, notice, openDialog } from "../../common/widgets.js";

/**
 * Shows what the server will never show again. It leaves the page with the dialog.
 *
 * @param {string} title
 * @param {string} advice
 * @param {...Child} body
 */
export function showOnce(title, advice, ...body) {
  const dialog = openDialog(
    title,
    notice("warn", "Shown only once", el("p", {}, advice)),
    ...body,
    el(
      "div",
      { class: "row" },
      button("Done", () => dialog.close(), { kind: "primary" }),
    ),
  );
  // A stray Escape must not throw it away.
  dialog.addEventListener("cancel", (event) => event.preventDefault());
}

/**
 * A value with a button that copies it.
 *
 * @param {string} label
 * @param {string} value
 */
export function copyable(label, value) {
  const id = uniqueId();
  const text = el("textarea", { id, class: "input mono", readonly: true, rows: 2 }, value);
  text.addEventListener("focus", () => text.select());
  const outcome = el("p", { class: "hint", role: "status" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(value);
      outcome.textContent = "Copied.";
    } catch {
      text.focus();
      outcome.textContent = "This browser does not let the page copy. The text is selected for you to copy.";
    }
  };
  return el(
    "div",
    { class: "field" },
    el("label", { for: id }, label),
    el("div", { class: "joined copyable" }, text, button("Copy", copy, { icon: "copy", about: label })),
    outcome,
  );
}
