import { el } from "../../common/dom.js";

const KEPT_MS = 60_000;

/**
 * Saves a CSV file, with the byte-order mark without which Excel misreads accents.
 *
 * @param {string} name
 * @param {string} text
 */
export function downloadCsv(name, text) {
  download(name, new Blob(["\uFEFF", text], { type: "text/csv;charset=utf-8" }));
}

/**
 * @param {string} name
 * @param {Blob} file
 */
export function download(name, file) {
  const href = URL.createObjectURL(file);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

/**
 * Rows as CSV, in which no cell can start a formula.
 *
 * @param {string[][]} rows
 */
export function toCsv(rows) {
  /** @param {string} cell */
  const quoted = (cell) => {
    const inert = cell.replace(/([;\t\n])(?="*[-=+@])/g, "$1 ").replace(/^(?=\s*[-=+@]|'[-=+@'])/, "'");
    return /[",;\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  return rows.map((cells) => `${cells.map(quoted).join(",")}\r\n`).join("");
}
