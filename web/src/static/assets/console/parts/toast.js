import { el, fill } from "../../common/dom.js";
import { icon } from "../../common/icons.js";

const SHOWN_MS = 6000;

/** It is on the page from the start, because screen readers announce only changes to a region that they know. */
export const toasts = el("div", { class: "toasts", role: "status" });

/**
 * Confirms that an action worked.
 *
 * @param {string} text
 */
export function toast(text) {
  const message = el("p", { class: "toast" }, icon("good"), text);
  fill(toasts, message);
  setTimeout(() => message.remove(), SHOWN_MS);
}
