import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { icon } from "../../common/icons.js";
import { time } from "../../common/time.js";
import { statusTabs } from "../parts/address.js";
import { emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { searchBox } from "../parts/search-box.js";
import { pagedTable } from "../parts/table.js";
import { asVin } from "../parts/typed.js";
import { watch } from "../parts/watch.js";
import { allDriversOf, carsOf, destinationsOf, leadingPermit, originOf, titleOf } from "./load-facts.js";
import { needsAttention, stateBadges } from "./vehicle-states.js";

/** @import { Load, LoadPage } from "#api" */
/** @import { View } from "../frame/router.js" */

const TABS = [
  { value: "open", label: "Under way" },
  { value: "attention", label: "Needs attention" },
];
const PAGE = 25;
const WATCH_MS = 10_000;

/** @type {View} */
export async function loadBoard(context) {
  const { api, query } = context;
  const state = TABS.find(({ value }) => value === query.get("status"))?.value;
  const vin = asVin(query.get("q") ?? "");
  /** @type {(nextToken?: string) => Promise<LoadPage>} */
  const page = (nextToken) =>
    vin && !/^[A-HJ-NPR-Z0-9]{17}$/.test(vin)
      ? Promise.resolve({ items: [] })
      : api.get("/v1/loads", { state, vin, limit: PAGE, nextToken });
  const first = await page();
  watch(context, first.items, async () => (await page()).items, WATCH_MS);

  return [
    pageHeader("Loads", {
      lead: "Each truck, from the yard to the receiver's word.",
      actions: [
        el("a", { class: "button", href: "#/import?kind=permits" }, icon("upload"), "Import a spreadsheet"),
        el("a", { class: "button primary", href: "#/loads/new" }, icon("plus"), "New load"),
      ],
    }),
    el("div", { class: "toolbar" }, statusTabs("loads", query, TABS), searchBox(context, "loads", "A whole VIN")),
    await pagedTable({
      name: "Loads",
      load: async (nextToken) => (nextToken ? page(nextToken) : first),
      standsOut: (/** @type {Load} */ load) => load.vehicles.some(needsAttention),
      columns: {
        Load: (load) =>
          twoLines(
            el("a", { class: "row-link", href: path`#/loads/${load.loadId}` }, titleOf(load)),
            time(load.createdAt),
          ),
        Progress: (load) => stateBadges(load.vehicles),
        Route: (load) => twoLines(originOf(load), `to ${destinationsOf(carsOf(load)).join("; ")}`),
        Driver: (load) => twoLines(allDriversOf(load), leadingPermit(load).carrier?.name),
        Due: (load) => dueOf(load) ?? el("span", { class: "muted" }, "No date"),
      },
      empty: nothing(state, vin),
    }),
  ];
}

/** @param {Load} load */
function dueOf(load) {
  const { deliverBy } = leadingPermit(load);
  return deliverBy ? time(deliverBy) : undefined;
}

/**
 * @param {string | undefined} state
 * @param {string} vin
 */
function nothing(state, vin) {
  if (vin)
    return emptyState(
      "search",
      "No load has this vehicle",
      "Give all 17 characters, or search the permits for a part.",
    );
  if (state === "attention")
    return emptyState("good", "Nothing needs attention", "No load is overdue, flagged or disputed.");
  if (state) return emptyState("truck", "No load is under way", "Every vehicle is delivered, or its permit has ended.");
  return emptyState("truck", "No loads yet", "Paste a truck's VINs, pick its driver, and send one link.");
}
