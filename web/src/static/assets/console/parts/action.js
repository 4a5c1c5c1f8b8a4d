/** @import { Child } from "../../common/dom.js" */
/** @import { Context } from "../frame/router.js" */
/** @import { Remarks } from "./remarks.js" */
import { el } from "../../common/dom.js";
import { Entries, form } from "../../common/form.js";
import { isRefusal } from "../../common/http.js";
import { button, openDialog } from "../../common/widgets.js";
import { mergePatch } from "./merge-patch.js";
import { showRemarks } from "./remarks.js";
import { toast } from "./toast.js";

/**
 * @typedef {object} Prompt
 * @property {string} title
 * @property {string} [explanation] what will happen
 * @property {string} submit the label of the button that does it
 * @property {boolean} [danger] whether it cannot be undone
 * @property {Child} [fields]
 * @property {HTMLElement | false} [beside] another way to go about it, as a button
 * @property {Record<string, string>} [blame] the field at fault for each error code that names none itself
 * @property {number} [version] of the resource as the page shows it
 */

/**
 * Asks in a dialog, does the action, and then draws the view again.
 *
 * @template T
 * @param {Context} context
 * @param {Prompt & {
 *   run: (entries: Entries, version?: number) => Promise<T>,
 *   done: string | ((answer: T) => void),
 *   remarks?: (answer: T) => Remarks | undefined,
 * }} action `done` is a confirmation to show, or what to do with the answer. Any `remarks` take its place.
 */
export function act(
  context,
  { title, explanation, submit, danger, fields, beside, blame, version, run, done, remarks },
) {
  const element = form(
    {
      submit,
      kind: danger ? "danger" : "",
      beside: [beside, button("Close", () => dialog.close(), { kind: "quiet" })],
      blame,
      advice: (error) => error instanceof Overtaken && overtakenAdvice(),
      onSubmit,
    },
    fields,
  );
  const dialog = openDialog(title, explanation && el("p", { class: "muted" }, explanation), element);
  return element;

  /** @param {Entries} entries */
  async function onSubmit(entries) {
    const answer = await run(entries, version).catch((error) => {
      // A refusal must be seen, even by someone who closed the dialog without waiting.
      if (!dialog.open) document.body.appendChild(dialog).showModal();
      if (!isRefusal(error, "STALE_ETAG")) throw error;
      version = error.problem.currentVersion ?? version;
      throw new Overtaken("Someone else changed this in the meantime, so nothing was saved.");
    });
    const drawn = context.reload();
    const toRead = remarks?.(answer);
    // A secret or a warning must not wait for the view, which may be slow or fail.
    if (typeof done === "string" && !toRead) await drawn;
    dialog.close();
    if (toRead) showRemarks(toRead);
    else if (typeof done === "string") toast(done);
    else done(answer);
    await drawn;
    if (document.activeElement === document.body) document.querySelector("main")?.focus({ preventScroll: true });
  }

  function overtakenAdvice() {
    const showLatest = () => {
      dialog.close();
      return context.reload();
    };
    return [
      el("p", {}, `Look at their change first, or press “${submit}” again to apply yours on top of it.`),
      button("Show the latest version", showLatest, { kind: "compact" }),
    ];
  }
}

/**
 * An action that changes a resource. Only the fields that the person touched are sent, so the rest keep their values.
 *
 * @param {Context} context
 * @param {Omit<Prompt, "submit"> & {
 *   read: (entries: Entries) => Record<string, unknown>,
 *   save: (patch: object, version: number | undefined, typed: Record<string, unknown>) => Promise<unknown>,
 * }} change
 */
export function edit(context, { read, save, ...prompt }) {
  const element = act(context, {
    ...prompt,
    submit: "Save changes",
    run: (entries, version) => save(mergePatch(before, read(entries)), version, read(entries)),
    done: "Changes saved.",
  });
  /** @type {Record<string, unknown>} */
  const before = read(new Entries(element));
}

class Overtaken extends Error {}
