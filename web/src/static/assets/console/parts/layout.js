/** @import { Child } from "../../common/dom.js" */
/** @import { IconName } from "../../common/icons.js" */
import { el } from "../../common/dom.js";
import { icon } from "../../common/icons.js";

/**
 * @param {string} title
 * @param {{ back?: [label: string, href: string], status?: Child, lead?: Child, actions?: Child }} [parts]
 */
export function pageHeader(title, { back, status, lead, actions } = {}) {
  return el(
    "div",
    { class: "page-header" },
    back && el("a", { class: "back", href: back[1] }, icon("back"), back[0]),
    el(
      "div",
      { class: "page-title" },
      el("div", { class: "row" }, el("h1", {}, title), status),
      lead && el("p", { class: "muted" }, lead),
    ),
    actions && el("div", { class: "row" }, actions),
  );
}

/**
 * A titled card.
 *
 * @param {string} title
 * @param {Child} actions
 * @param {...Child} body
 */
export function panel(title, actions, ...body) {
  return el(
    "section",
    { class: "card stack", "aria-label": title },
    el("div", { class: "row spread" }, el("h2", {}, title), actions),
    ...body,
  );
}

/**
 * A wide and a narrow column, which stack on a small screen.
 *
 * @param {Child} wide
 * @param {Child} narrow
 * @param {"wide-first" | "narrow-first"} [stacking]
 */
export function columns(wide, narrow, stacking = "wide-first") {
  return el(
    "div",
    { class: `columns ${stacking}` },
    el("div", { class: "stack" }, wide),
    el("div", { class: "stack" }, narrow),
  );
}

/**
 * Two fields side by side, where there is room.
 *
 * @param {...Child} fields
 */
export function pair(...fields) {
  return el("div", { class: "pair" }, ...fields);
}

/**
 * Fields that most people never need, folded away.
 *
 * @param {string} label
 * @param {...Child} body
 */
export function folded(label, ...body) {
  return el("details", { class: "folded" }, el("summary", {}, label), el("div", { class: "stack" }, ...body));
}

/**
 * @param {IconName} picture
 * @param {string} title
 * @param {string} explanation
 * @param {Child} [action]
 */
export function emptyState(picture, title, explanation, action) {
  return el(
    "div",
    { class: "empty" },
    icon(picture),
    el("strong", {}, title),
    el("p", { class: "muted" }, explanation),
    action,
  );
}

/**
 * A value with a quieter line under it.
 *
 * @param {Child} first
 * @param {Child} second
 */
export function twoLines(first, second) {
  return el("div", {}, el("div", {}, first), second && el("div", { class: "muted small" }, second));
}

/** @param {string | null | undefined} text */
export function code(text) {
  return text ? el("code", {}, text) : undefined;
}

/**
 * An id, which shows only to someone who asks for it.
 *
 * @param {string} id
 * @param {string} [label]
 */
export function idOnRequest(id, label = "Show ID") {
  return el("details", { class: "on-request" }, el("summary", {}, label), code(id));
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} [many]
 */
export function count(number, one, many = `${one}s`) {
  return `${number} ${number === 1 ? one : many}`;
}

/** @param {string} name a constant such as `IN_TRANSIT` */
export function inWords(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).toLowerCase().replaceAll("_", " ");
}
