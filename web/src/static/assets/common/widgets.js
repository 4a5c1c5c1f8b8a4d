/** @import { Child } from "./dom.js" */
/** @import { IconName } from "./icons.js" */
import { el, focusHeading, uniqueId } from "./dom.js";
import { ApiError } from "./http.js";
import { icon } from "./icons.js";
import { t } from "./texts.js";

/** @typedef {"good" | "bad" | "warn" | "info" | "neutral"} Tone */

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {{ kind?: string, icon?: IconName, about?: string }} [options] `kind` is any of `primary`, `danger`, `quiet`, `compact`
 *   and `large`. `about` tells a screen reader which of several such buttons this is.
 */
export function button(label, onclick, options = {}) {
  return el(
    "button",
    {
      type: "button",
      class: `button ${options.kind ?? ""}`,
      "aria-label": options.about && `${label}: ${options.about}`,
      onclick,
    },
    options.icon && icon(options.icon),
    label,
  );
}

/**
 * @param {Tone} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return el("span", { class: `badge ${tone}` }, text);
}

/**
 * @param {Exclude<Tone, "neutral">} tone
 * @param {string} title
 * @param {...Child} body
 */
export function notice(tone, title, ...body) {
  return el(
    "div",
    { class: `notice ${tone}`, role: tone === "bad" && "alert" },
    icon(tone),
    el("div", {}, el("strong", {}, title), ...body),
  );
}

/**
 * Says what went wrong. A fault in the server comes with the id that finds it in the logs.
 *
 * @param {unknown} error
 * @param {...Child} body
 */
export function errorNotice(error, ...body) {
  const reference = error instanceof ApiError && error.status >= 500 && error.problem.correlationId;
  return notice(
    "bad",
    error instanceof Error ? error.message : String(error),
    reference && el("p", { class: "small" }, t("common.reference"), " ", el("code", {}, reference)),
    ...body,
  );
}

/** @param {string[]} lines */
export function bullets(lines) {
  return (
    lines.length > 0 &&
    el(
      "ul",
      {},
      lines.map((line) => el("li", {}, line)),
    )
  );
}

/** @param {string} [text] */
export function loading(text = t("common.loading")) {
  return el("p", { class: "loading", role: "status" }, text);
}

/**
 * Labels and values. A row without a value is left out.
 *
 * @param {[string, Child][]} rows
 */
export function facts(rows) {
  const known = rows.filter(([, value]) => value || value === 0);
  return el(
    "dl",
    { class: "facts" },
    known.map(([label, value]) => [el("dt", {}, label), el("dd", {}, value)]),
  );
}

/**
 * Opens a modal dialog, which leaves the page when it closes.
 *
 * @param {string} title
 * @param {...Child} body
 */
export function openDialog(title, ...body) {
  const id = uniqueId();
  const dialog = el(
    "dialog",
    { class: "dialog", "aria-labelledby": id },
    el("div", { class: "stack" }, el("h2", { id }, title), ...body),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  // The browser scrolls to the first field, past whatever must be read before it.
  if (dialog.scrollTop > 0) {
    focusHeading(dialog);
    dialog.scrollTop = 0;
  }
  return dialog;
}
