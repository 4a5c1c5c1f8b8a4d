import { el, focusHeading } from "../../common/dom.js";
import { inPageWords } from "../../common/server-text.js";
import { button, notice, openDialog } from "../../common/widgets.js";

/** @typedef {{ title: string, warnings: string[], notices: string[] }} Remarks what the server added to an answer */

/**
 * Shows them until the person says that they have read them.
 *
 * @param {Remarks} remarks
 */
export function showRemarks({ title, warnings, notices }) {
  const dialog = openDialog(
    title,
    warnings.map((text) => notice("bad", inPageWords(text))),
    notices.map((text) => notice("warn", inPageWords(text))),
    el(
      "div",
      { class: "row" },
      button("I have read this", () => dialog.close(), { kind: "primary" }),
    ),
  );
  dialog.addEventListener("cancel", (event) => event.preventDefault());
  // A second press of Enter, meant for the form before, must not close it.
  focusHeading(dialog);
}
