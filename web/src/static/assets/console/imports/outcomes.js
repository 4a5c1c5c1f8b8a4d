/** @import { ImportOutcome, ImportReport, ImportRow } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
/** @import { Listing } from "../parts/table.js" */
import { el, fill } from "../../common/dom.js";
import { inPageWords } from "../../common/server-text.js";
import { time } from "../../common/time.js";
import { badge } from "../../common/widgets.js";
import { downloadCsv, toCsv } from "../parts/download.js";
import { code, emptyState, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";

const PAGE_SIZE = 50;
/** The server knows this heading, and does not take the advice under it for a hold. */
const PROBLEM = "Import problem";
const INSTANT = /(\d{4}-\d\d-\d\dT[\d:.]+Z)/;

/**
 * Those that need a person come first.
 *
 * @type {Record<ImportOutcome, { planned: string, done: string, tone: Tone }>}
 */
const OUTCOMES = {
  rejected: { planned: "Rejected", done: "Rejected", tone: "bad" },
  left: { planned: "Left as it is", done: "Left as it is", tone: "warn" },
  held: { planned: "To hold", done: "Put on hold", tone: "info" },
  cleared: { planned: "To clear", done: "Cleared", tone: "good" },
  created: { planned: "New permit", done: "Permit created", tone: "good" },
  unchanged: { planned: "No change", done: "No change", tone: "neutral" },
};

/**
 * A count for each outcome, which narrows the table of rows below it.
 *
 * @param {ImportReport} report
 */
export async function outcomes({ applied, counts, rows }) {
  const present = /** @type {ImportOutcome[]} */ (Object.keys(OUTCOMES)).filter((outcome) => counts[outcome] > 0);
  /** @param {ImportOutcome} outcome */
  const label = (outcome) => OUTCOMES[outcome][applied ? "done" : "planned"];
  /** @param {ImportRow} row */
  const urgency = ({ outcome }) => (outcome === "rejected" ? 0 : outcome === "left" ? 1 : 2);
  const table = el("div");
  const tiles = [undefined, ...present].map((outcome) =>
    el(
      "button",
      { type: "button", class: `tile ${outcome ? OUTCOMES[outcome].tone : "neutral"}`, onclick: () => show(outcome) },
      el("strong", {}, (outcome ? counts[outcome] : rows.length).toLocaleString()),
      ` ${outcome ? label(outcome) : "All rows"}`,
    ),
  );
  await show(undefined);
  return [el("div", { class: "tiles", role: "group", "aria-label": "Outcome" }, tiles), table];

  /** @param {ImportOutcome | undefined} only */
  async function show(only) {
    const shown = rows.filter((row) => !only || row.outcome === only).sort((a, b) => urgency(a) - urgency(b));
    /** @type {Listing<ImportRow>} */
    const listing = {
      name: "Rows",
      load: async (token) => {
        const end = Number(token ?? 0) + PAGE_SIZE;
        return { items: shown.slice(end - PAGE_SIZE, end), nextToken: end < shown.length ? String(end) : undefined };
      },
      columns: {
        Vehicle: ({ vin, line }) => twoLines(code(vin) ?? "No VIN", `Line ${line}`),
        Outcome: ({ outcome }) => badge(OUTCOMES[outcome].tone, label(outcome)),
        Details: ({ message }) =>
          el(
            "span",
            {},
            inPageWords(message)
              .split(INSTANT)
              .map((part, index) => (index % 2 ? time(part) : part)),
          ),
      },
      standsOut: ({ outcome }) => outcome === "rejected",
      empty: emptyState("list", "No rows", "The file has only its header."),
    };
    tiles.forEach((tile, index) => (tile.ariaPressed = String(present[index - 1] === only)));
    fill(table, await pagedTable(listing));
  }
}

/**
 * Saves the rejected rows under the file's own headings, so that they can be mended and imported.
 *
 * @param {ImportReport} report
 * @param {string} name the file's
 */
export function downloadRejected({ columns, rows }, name) {
  const rejected = rows.filter(({ outcome }) => outcome === "rejected");
  const headings = columns.map(({ heading }) => heading);
  // A file that is itself such a download gets new lines and problems in place of its old ones.
  const first = headings[0] === "Line" && headings[1] === PROBLEM ? 2 : 0;
  downloadCsv(
    `${name.replace(/\.\w+$/, "")} rejected.csv`,
    toCsv([
      ["Line", PROBLEM, ...headings.slice(first)],
      ...rejected.map(({ line, message, cells = [] }) => [String(line), inPageWords(message), ...cells.slice(first)]),
    ]),
  );
}
