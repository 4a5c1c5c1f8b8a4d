/** @import { FieldError } from "#api" */
/** @import { Child } from "./dom.js" */
import { el, fill } from "./dom.js";
import { ApiError } from "./http.js";
import { t } from "./texts.js";
import { errorNotice } from "./widgets.js";

const CONTROLS = "input, select, textarea";

/** What was typed into a form. */
export class Entries {
  #data;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#data = new FormData(form);
  }

  /** @param {string} name */
  text(name) {
    return String(this.#data.get(name) ?? "").trim();
  }

  /** @param {string} name */
  optional(name) {
    return this.text(name) || undefined;
  }

  /** @param {string} name */
  number(name) {
    return this.text(name) ? Number(this.text(name)) : undefined;
  }

  /** @param {string} name */
  checked(name) {
    return this.#data.has(name);
  }

  /** @param {string} name */
  all(name) {
    return this.#data.getAll(name).map(String);
  }
}

/**
 * An error to throw from `onSubmit` for a fault that the page finds itself.
 *
 * @param {string} field
 * @param {string} message
 */
export function invalid(field, message) {
  return new ApiError(400, { message, details: [{ field, message }] });
}

/**
 * A form that submits once at a time, keeps what was typed when it is refused, and shows each complaint at its field.
 *
 * @param {object} options
 * @param {string} options.submit the label of its button
 * @param {string} [options.kind] more classes for that button
 * @param {Child} [options.beside] other buttons
 * @param {Record<string, string>} [options.blame] the field at fault for each error code that names none itself
 * @param {(error: unknown) => Child} [options.advice] what to add to the notice of an error
 * @param {(entries: Entries) => unknown} options.onSubmit
 * @param {...Child} fields
 */
export function form({ submit, kind = "", beside, blame = {}, advice, onSubmit }, ...fields) {
  const failure = el("div");
  const submitButton = el("button", { class: `button primary ${kind}` }, submit);
  const element = el(
    "form",
    { class: "stack", novalidate: true, onsubmit },
    ...fields,
    failure,
    el("div", { class: "row" }, submitButton, beside),
  );
  element.addEventListener("input", ({ target }) => {
    const field = target instanceof Element && target.closest("[data-field]");
    if (field) clearComplaints(field);
  });
  return element;

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (submitButton.ariaDisabled) return;
    clearComplaints(element);
    fill(failure);
    // Unlike `disabled`, this keeps the keyboard's focus on the button.
    submitButton.ariaDisabled = "true";
    try {
      const details = browserComplaints(element);
      if (details.length) throw new ApiError(400, { details });
      await onSubmit(new Entries(element));
    } catch (error) {
      report(error);
    } finally {
      submitButton.ariaDisabled = null;
    }
  }

  /** @param {unknown} error */
  function report(error) {
    const complaints = error instanceof ApiError ? complaintsOf(error, blame) : [];
    const unplaced = complaints.filter((complaint) => !place(element, complaint));
    if (unplaced.length || !complaints.length) {
      const list =
        unplaced.length > 0 &&
        el(
          "ul",
          {},
          unplaced.map(({ field, message }) => el("li", {}, `${field}: ${message}`)),
        );
      fill(failure, errorNotice(error, list, advice?.(error)));
      failure.scrollIntoView({ block: "nearest" });
    }
    const first = element.querySelector("[aria-invalid]");
    if (first instanceof HTMLElement) first.focus();
  }
}

/**
 * @param {ApiError} error
 * @param {Record<string, string>} blame
 * @returns {FieldError[]}
 */
function complaintsOf(error, blame) {
  const field = blame[error.code ?? ""];
  return field ? [{ field, message: error.message }] : error.details;
}

/**
 * @param {HTMLFormElement} form
 * @returns {FieldError[]}
 */
function browserComplaints(form) {
  return [
    ...form.querySelectorAll("input"),
    ...form.querySelectorAll("select"),
    ...form.querySelectorAll("textarea"),
  ].flatMap((control) => {
    if (!control.willValidate) return [];
    const blank = control.required && !control.value.trim() && !control.validity.badInput;
    const message = blank ? t("common.required") : control.validationMessage;
    return message ? [{ field: control.name, message }] : [];
  });
}

/**
 * Shows a complaint at its field or, failing that, at the nearest field that holds it: `blockers` for `blockers[2]`.
 *
 * @param {HTMLFormElement} form
 * @param {FieldError} complaint
 * @returns {boolean} whether the form has such a field
 */
function place(form, { field, message }) {
  const holder = form.querySelector(`[data-field="${CSS.escape(field)}"]`);
  const line = holder?.querySelector(":scope > .field-error");
  if (!holder || !line) {
    const parent = field.replace(/(\.[^.[]*|\[[^[]*\])$/, "");
    return parent !== field && place(form, { field: parent, message });
  }
  line.textContent = `${line.textContent} ${message.charAt(0).toUpperCase()}${message.slice(1)}`.trim();
  holder.closest("details")?.setAttribute("open", "");
  const control = holder.querySelector(CONTROLS);
  control?.setAttribute("aria-invalid", "true");
  if (!control?.hasAttribute("aria-describedby")) control?.setAttribute("aria-describedby", line.id);
  return true;
}

/** @param {Element} within */
function clearComplaints(within) {
  within.querySelectorAll(".field-error").forEach((line) => fill(line));
  within.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
}
