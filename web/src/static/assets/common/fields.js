/** @import { Attributes, Child } from "./dom.js" */
import { el, uniqueId } from "./dom.js";
import { t } from "./texts.js";

/**
 * @typedef {object} Field
 * @property {string} name the field's path in the request, so that the server's complaints find it
 * @property {string} label
 * @property {string} [hint]
 * @property {string | number | null} [value]
 * @property {boolean} [optional]
 */

/** @typedef {{ value: string, label: string, hint?: string }} Choice */

/** Attributes for ids, codes and URLs, which a phone's keyboard must not correct. */
export const VERBATIM = { class: "input mono", spellcheck: "false", autocapitalize: "off", autocorrect: "off" };

/**
 * @param {Field} field
 * @param {Attributes} [attributes] of the input
 */
export function textField(field, attributes = {}) {
  return labelled(field, el("input", { class: "input", value: field.value, autocomplete: "off", ...attributes }));
}

/**
 * @param {Field} field
 * @param {Attributes} [attributes] of the text area
 */
export function textArea(field, attributes = {}) {
  return labelled(field, el("textarea", { class: "input", rows: 3, ...attributes }, field.value));
}

/**
 * @param {Field} field
 * @param {Choice[]} choices
 */
export function selectField(field, choices) {
  const options = choices.map(({ value, label }) => el("option", { value, selected: value === field.value }, label));
  return labelled(field, el("select", { class: "input" }, options));
}

/**
 * @param {Field} field
 * @param {boolean} [checked]
 */
export function checkbox({ name, label, hint }, checked = false) {
  return el(
    "div",
    { class: "field", "data-field": name },
    choice("checkbox", name, { value: "on", label, hint }, checked),
    errorLine(),
  );
}

/**
 * @param {Field} field
 * @param {"radio" | "checkbox"} type
 * @param {Choice[]} choices
 * @param {string[]} chosen
 */
export function choiceGroup(field, type, choices, chosen) {
  return fieldGroup(
    field,
    choices.map((each) => choice(type, field.name, each, chosen.includes(each.value))),
  );
}

/**
 * Several controls under one label and one error line.
 *
 * @param {Field} field
 * @param {...Child} controls
 */
export function fieldGroup({ name, label, hint }, ...controls) {
  return el(
    "fieldset",
    { class: "field", "data-field": name },
    el("legend", {}, label),
    hint && el("p", { class: "hint" }, hint),
    ...controls,
    errorLine(),
  );
}

/**
 * @param {Field} field
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} control
 */
function labelled({ name, label, hint, optional }, control) {
  const id = uniqueId();
  const error = errorLine();
  Object.assign(control, { id, name, required: !optional });
  control.setAttribute("aria-describedby", hint ? `${error.id} ${id}-hint` : error.id);
  return el(
    "div",
    { class: "field", "data-field": name },
    el("label", { for: id }, label, optional && el("span", { class: "optional" }, ` ${t("common.optional")}`)),
    control,
    error,
    hint && el("p", { class: "hint", id: `${id}-hint` }, hint),
  );
}

/**
 * @param {"radio" | "checkbox"} type
 * @param {string} name
 * @param {Choice} choice
 * @param {boolean} [checked]
 */
export function choice(type, name, { value, label, hint }, checked = false) {
  return el(
    "label",
    { class: "choice" },
    el("input", { type, name, value, checked }),
    el("span", {}, label),
    hint && el("span", { class: "hint" }, hint),
  );
}

function errorLine() {
  return el("p", { class: "field-error", id: uniqueId() });
}
