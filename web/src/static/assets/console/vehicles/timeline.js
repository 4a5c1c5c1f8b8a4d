/** @import { Moment } from "./moments.js" */
import { el } from "../../common/dom.js";
import { icon } from "../../common/icons.js";
import { inPageWords } from "../../common/server-text.js";
import { time } from "../../common/time.js";
import { emptyState } from "../parts/layout.js";

/**
 * A vehicle's story in one list, newest first.
 *
 * @param {Moment[]} moments
 */
export function timeline(moments) {
  if (!moments.length)
    return emptyState(
      "clock",
      "Nothing has happened yet",
      "Its permits, holds, releases and each step of its journey will appear here.",
    );
  const newestFirst = moments.toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at)).reverse();
  return el("ol", { class: "timeline" }, newestFirst.map(item));
}

/** @param {Moment} moment */
function item({ at, title, tone, href, details = [], by, warnings = [], unplaced, entry }) {
  const detail = details.filter(Boolean).join(" · ");
  const footnotes = [by && `By ${by}`, unplaced && "position not checked", entry && `ledger entry ${entry.sequence}`];
  const footnote = footnotes.filter(Boolean).join(" · ");
  return el(
    "li",
    { class: warnings.length && tone === "good" ? "warn" : tone },
    el(
      "div",
      { class: "row spread" },
      el("strong", {}, href ? el("a", { href }, title) : title),
      el("span", { class: "muted small" }, time(at)),
    ),
    detail && el("p", {}, detail),
    warnings.map((warning) => el("p", { class: "doubt" }, icon("warn"), inPageWords(warning))),
    footnote && el("p", { class: "muted small", title: entry?.eventHash }, footnote),
  );
}
