import { el } from "../assets/common/dom.js";

/**
 * A description from the spec, whose only markup is `code`.
 *
 * @param {string} text
 */
export function prose(text) {
  const parts = text.split("`").map((part, index) => (index % 2 === 1 ? el("code", {}, part) : part));
  return el("span", {}, parts);
}

/**
 * @param {string[]} headings
 * @param {HTMLElement[][]} rows
 */
export function table(headings, rows) {
  const head = headings.map((heading) => el("th", { scope: "col" }, heading));
  const body = rows.map((cells) => el("tr", {}, ...cells.map((cell) => el("td", {}, cell))));
  return el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", {}, body));
}
