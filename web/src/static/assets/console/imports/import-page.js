/** @import { ImportKind, ImportProgress, ImportReport } from "#api" */
/** @import { Child } from "../../common/dom.js" */
/** @import { Choice } from "../../common/fields.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el, fill, focusHeading } from "../../common/dom.js";
import { choice } from "../../common/fields.js";
import { ApiError } from "../../common/http.js";
import { button, errorNotice, notice } from "../../common/widgets.js";
import { operatedFacilities } from "../facilities/sites.js";
import { addressOf } from "../parts/address.js";
import { count, emptyState, pageHeader, panel } from "../parts/layout.js";
import { progressBar } from "../parts/progress.js";
import { columnChoices } from "./columns.js";
import { filePicker } from "./file-picker.js";
import { downloadRejected, outcomes } from "./outcomes.js";

const MOST_BYTES = 10 * 2 ** 20;
const POLL_MS = 700;
const DATE_ORDERS = [
  { value: "", label: "Choose…" },
  { value: "mdy", label: "Month first: 03/04 is March 4" },
  { value: "dmy", label: "Day first: 03/04 is 3 April" },
];
const HEADINGS = {
  stock:
    "It needs the columns VIN and Status (cleared or hold, paid or unpaid), and Carrier for cleared vehicles. Reason, Reference and Until are read too.",
  permits:
    "It needs the columns VIN, Origin, Destination and Driver. Year, Make, Model, Order and Until are read too, and an address may be split over columns.",
};

/** @typedef {{ kind: ImportKind, facilityId?: string, back: [label: string, href: string] }} Target */

/** @type {View} */
export async function importPage(context) {
  const { query } = context;
  if (query.get("kind") === "permits") {
    /** @type {Target} */
    const target = { kind: "permits", back: ["Permits", "#/permits"] };
    const lead = "One permit for each row.";
    return [pageHeader("Import permits", { back: target.back, lead }), importer(context, target)];
  }
  const facilities = await operatedFacilities(context);
  const facility = query.has("facility")
    ? facilities.find(({ facilityId }) => facilityId === query.get("facility"))
    : facilities[0];
  if (!facility)
    return [pageHeader("Import stock"), emptyState("pin", "Not your facility", "Only its operator can import stock.")];
  const { facilityId, name } = facility;
  /** @type {Target} */
  const target = { kind: "stock", facilityId, back: ["Stock", addressOf("stock", { facility: facilityId })] };
  const lead = `Holds and clearances at ${name}.`;
  return [pageHeader("Import stock", { back: target.back, lead }), importer(context, target)];
}

/**
 * Leads from a file to its preview, and from there to the result. Each change of a choice asks the server anew.
 *
 * @param {Context} context
 * @param {Target} target
 */
function importer({ api, signal }, { kind, facilityId, back }) {
  const element = el("div", { class: "stack import" });
  const picker = filePicker(signal, take);
  const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  let file = new File([], "");
  /** @type {{ columns: Record<string, string>, liftHolds?: boolean, allowUnlocated?: boolean, dateOrder?: string, sheet?: string }} */
  let choices = { columns: {} };
  let isBusy = false;
  start();
  return element;

  /** @param {...Child} above */
  function start(...above) {
    fill(element, ...above, picker, el("p", { class: "muted" }, HEADINGS[kind]));
  }

  /** @param {File} taken */
  async function take(taken) {
    if (isBusy) return;
    if (taken.size > MOST_BYTES) return start(notice("bad", "The file is too large: it must be at most 10 MB."));
    try {
      // A copy, so that what is applied is what was previewed, even if the file is saved again meanwhile.
      file = new File([await taken.arrayBuffer()], taken.name);
    } catch {
      return start(notice("bad", "That is no file that can be read."));
    }
    choices = { columns: {} };
    await preview({});
  }

  /** @param {Partial<typeof choices>} changed */
  async function preview(changed) {
    choices = { ...choices, ...changed };
    const focused = document.activeElement?.ariaLabel;
    try {
      const report = await send("Checking the rows", { dryRun: "true" });
      fill(element, decision(report), columnPanel(report.columns), await outcomes(report));
    } catch (error) {
      refused(error);
    }
    const same = [...element.querySelectorAll("select")].find(({ ariaLabel }) => focused && ariaLabel === focused);
    if (same) same.focus();
    else focusHeading(element);
  }

  /** @param {ImportReport} previewed */
  async function apply(previewed) {
    try {
      const report = await send("Applying", { skipBadRows: String(previewed.counts.rejected > 0) });
      fill(element, result(report), await outcomes(report));
      focusHeading(element);
    } catch (error) {
      const isKnown = error instanceof ApiError && error.status >= 400 && error.status < 500;
      const advice = isKnown
        ? "Nothing was changed."
        : "It was applied whole or not at all. Checking it again shows which, and applying it twice does no harm.";
      const again = button("Check the file again", () => preview({}), { kind: "compact" });
      fill(element, errorNotice(error, el("p", {}, advice), again));
    }
  }

  /**
   * @param {string} doing
   * @param {Record<string, string>} flags
   * @returns {Promise<ImportReport>}
   */
  async function send(doing, flags) {
    const { liftHolds, allowUnlocated, dateOrder, sheet } = choices;
    const columns = Object.entries(choices.columns)
      .map((pair) => pair.join("="))
      .join(",");
    const bar = progressBar(doing);
    fill(element, panel(file.name, undefined, bar.element));
    const poll = async () => {
      /** @type {ImportProgress | undefined} */
      const progress = await api.get("/v1/imports/progress").catch(() => undefined);
      if (progress?.running) bar.show(progress.rowsDone, progress.rowsTotal);
      if (bar.element.isConnected) setTimeout(poll, POLL_MS);
    };
    setTimeout(() => bar.element.isConnected && poll(), POLL_MS);
    isBusy = true;
    try {
      const query = { kind, facilityId, timeZone, columns, dateOrder, sheet, liftHolds: liftHolds ? "true" : "" };
      return await api.upload(
        "/v1/imports",
        { ...query, allowUnlocated: allowUnlocated ? "true" : "", ...flags },
        file,
      );
    } finally {
      isBusy = false;
    }
  }

  /** @param {unknown} error */
  function refused(error) {
    const problem = error instanceof ApiError ? error.problem : {};
    const sheets = problem.details?.find(({ field }) => field === "sheet")?.message.match(/(?<=: |of |, )"[^"]+"/g);
    if (problem.columns) {
      const cause = problem.message?.replace(/ (Give the column|Choose one).*/, "");
      fill(
        element,
        filePanel(notice("warn", `${cause}`, "Say below which column is which.")),
        columnPanel(problem.columns),
      );
    } else if (sheets) {
      const names = sheets.map((quoted) => quoted.slice(1, -1));
      const options = ["", ...names].map((value) => ({ value, label: value || "Choose…" }));
      const select = chooser("Sheet to import", options, "", (sheet) => preview({ sheet }));
      fill(element, filePanel(notice("warn", "Several sheets list vehicles. Import them one at a time."), select));
    } else {
      start(errorNotice(error));
    }
  }

  /** @param {ImportReport["columns"]} columns */
  function columnPanel(columns) {
    return columnChoices(kind, columns, choices.columns, (chosen) => preview({ columns: chosen }));
  }

  /** @param {...Child} body */
  function filePanel(...body) {
    return panel(
      file.name,
      button("Use another file", () => start(), { kind: "compact" }),
      ...body,
    );
  }

  /** @param {ImportReport} report */
  function decision(report) {
    const { counts, rows, notices } = report;
    const changes = changesIn(report);
    const liftable = rows.filter(({ message }) => /not told to lift|lifts an earlier import/.test(message)).length;
    const lift = choice(
      "checkbox",
      "liftHolds",
      {
        value: "on",
        label: `Lift ${count(liftable, "hold")} that an earlier import placed`,
        hint: "Only if this file is newer than that one. A hold that was placed by hand is never lifted.",
      },
      choices.liftHolds,
    );
    lift.addEventListener("change", () => preview({ liftHolds: !choices.liftHolds }));
    const unlocated = choice(
      "checkbox",
      "allowUnlocated",
      { value: "on", label: "The addresses that were not found are right. Use them anyway" },
      choices.allowUnlocated,
    );
    unlocated.addEventListener("change", () => preview({ allowUnlocated: !choices.allowUnlocated }));
    const label = `Apply ${count(changes, "change")}${counts.rejected ? ` and skip ${count(counts.rejected, "row")}` : ""}`;
    return filePanel(
      notices.map((text) => notice("info", text)),
      counts.rejected > 0 &&
        notice(
          "bad",
          `${count(counts.rejected, "row")} cannot be applied`,
          kind === "stock" && "If one was meant as a hold, that vehicle is not held.",
        ),
      (choices.dateOrder || rows.some(({ message }) => message.includes("two ways"))) &&
        chooser("The file's dates", DATE_ORDERS, choices.dateOrder ?? "", (dateOrder) => preview({ dateOrder })),
      liftable > 0 && lift,
      (choices.allowUnlocated || rows.some(({ message }) => message.includes("allowUnlocated"))) && unlocated,
      el(
        "div",
        { class: "row" },
        changes > 0 && button(label, () => apply(report), { kind: "primary" }),
        rejectedButton(report),
        el("p", { class: "muted" }, changes ? "Nothing is changed until you apply." : "This file changes nothing."),
      ),
    );
  }

  /** @param {ImportReport} report */
  function result(report) {
    const { rejected, left } = report.counts;
    const rest = [rejected && `${count(rejected, "row")} skipped.`, left && `${count(left, "row")} left.`];
    return filePanel(
      notice(
        rejected ? "warn" : "good",
        `${count(changesIn(report), "change")} applied.`,
        rest.filter(Boolean).join(" "),
      ),
      el(
        "div",
        { class: "row" },
        el("a", { class: "button primary", href: back[1] }, `Go to ${back[0].toLowerCase()}`),
        rejectedButton(report),
      ),
    );
  }

  /** @param {ImportReport} report */
  function rejectedButton(report) {
    const save = () => downloadRejected(report, file.name);
    return report.counts.rejected > 0 && button("Download rejected rows", save, { icon: "download" });
  }
}

/** @param {ImportReport} report */
function changesIn({ counts }) {
  return counts.held + counts.cleared + counts.created;
}

/**
 * @param {string} label
 * @param {Choice[]} options
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 */
function chooser(label, options, chosen, choose) {
  const select = el(
    "select",
    { class: "input", "aria-label": label },
    options.map(({ value, label }) => el("option", { value, selected: value === chosen }, label)),
  );
  select.addEventListener("change", () => choose(select.value));
  return el("label", { class: "field chooser" }, el("strong", {}, label), select);
}
