/** @import { Facility, StockCounts, StockPage, StockState, StockVehicle } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el, fill } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { icon } from "../../common/icons.js";
import { time } from "../../common/time.js";
import { badge, button, errorNotice } from "../../common/widgets.js";
import { operatedFacilities } from "../facilities/sites.js";
import { addressOf } from "../parts/address.js";
import { downloadCsv } from "../parts/download.js";
import { emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { searchBox } from "../parts/search-box.js";
import { pagedTable } from "../parts/table.js";
import { selection } from "./selection.js";

const PAGE_SIZE = 100;

/** @type {Record<StockState, { label: string, tone: Tone }>} */
const STATES = {
  held: { label: "On hold", tone: "bad" },
  cleared: { label: "Cleared", tone: "good" },
  expected: { label: "Expected", tone: "warn" },
  released: { label: "Released today", tone: "neutral" },
};

/** @type {View} */
export async function stockList(context) {
  const { api, query } = context;
  const facilities = await operatedFacilities(context);
  const facility = facilities.find(({ facilityId }) => facilityId === query.get("facility")) ?? facilities[0];
  if (!facility)
    return [pageHeader("Stock"), emptyState("pin", "You operate no facility", "An administrator can give you one.")];

  const route = path`/v1/facilities/${facility.facilityId}/vehicles`;
  const filter = {
    state: query.get("state") ?? undefined,
    q: query.get("q")?.trim(),
    releasedSince: new Date(new Date().setHours(0, 0, 0, 0)).toISOString(),
  };
  /** @type {(nextToken?: string) => Promise<StockPage>} */
  const load = (nextToken) => api.get(route, { ...filter, limit: PAGE_SIZE, nextToken });
  const first = await load();
  const chosen = selection(context, facility);
  const importing = addressOf("import", { kind: "stock", facility: facility.facilityId });

  /** @type {Listing<StockVehicle>} */
  const listing = {
    name: "Stock",
    load: async (nextToken) => (nextToken ? load(nextToken) : first),
    columns: {
      Vehicle: (vehicle) =>
        el(
          "div",
          { class: "picked" },
          chosen.box(vehicle),
          twoLines(
            el("a", { href: path`#/vehicles/${vehicle.vin}?site=${facility.facilityId}` }, vinWithTail(vehicle.vin)),
            vehicle.makeModel,
          ),
        ),
      Status: ({ state }) => badge(STATES[state].tone, state === "released" ? "Released" : STATES[state].label),
      Details: details,
      Permit: ({ authorizationId, carrierName, driverNames }) =>
        authorizationId &&
        twoLines(el("a", { href: path`#/permits/${authorizationId}` }, carrierName), driverNames.join(", ")),
      When: ({ since, reportedBy, imported }) =>
        twoLines(time(since), reportedBy && `${imported ? "imported by" : "by"} ${reportedBy.name}`),
    },
    empty:
      filter.q || filter.state
        ? emptyState(
            "search",
            "No vehicles match",
            filter.q ? "Try the last six characters of a VIN, a carrier or a driver." : "None is in this state now.",
            el("a", { class: "button", href: addressOf("stock", { facility: facility.facilityId }) }, "Show all"),
          )
        : emptyState(
            "car",
            "No vehicles yet",
            "Import your list of paid and held vehicles. Those that a carrier has a permit for appear by themselves.",
          ),
  };

  const failure = el("div");
  const exportAll = async () => {
    fill(failure);
    try {
      downloadCsv(`${facility.name} stock.csv`, await api.csv(route, filter));
    } catch (error) {
      fill(failure, errorNotice(error));
    }
  };
  const table = await pagedTable(listing);
  return [
    pageHeader("Stock", {
      lead: facilities.length > 1 ? facilityChoice(facilities, facility) : facility.name,
      actions: [
        button("Export", exportAll, { icon: "download" }),
        el("a", { class: "button primary", href: importing }, icon("upload"), "Import a spreadsheet"),
      ],
    }),
    failure,
    tiles(context, first.counts),
    el(
      "div",
      { class: "toolbar stock-tools" },
      first.items.length > 0 && chosen.bar,
      searchBox(context, "stock", "Last 6, carrier or driver"),
    ),
    table,
  ];
}

/**
 * A count for each state, which also narrows the list to it.
 *
 * @param {Context} context
 * @param {StockCounts} counts
 */
function tiles({ query }, counts) {
  const states = /** @type {StockState[]} */ (Object.keys(STATES));
  const all = { state: "", label: "All", tone: "info", number: states.reduce((sum, state) => sum + counts[state], 0) };
  return el(
    "nav",
    { class: "tiles", "aria-label": "Status" },
    [all, ...states.map((state) => ({ state, ...STATES[state], number: counts[state] }))].map(
      ({ state, label, tone, number }) =>
        el(
          "a",
          {
            class: `tile ${tone}`,
            href: addressOf("stock", { ...Object.fromEntries(query), state }),
            "aria-current": state === (query.get("state") ?? "") && "true",
          },
          el("strong", {}, number.toLocaleString()),
          ` ${label}`,
        ),
    ),
  );
}

/**
 * @param {Facility[]} facilities
 * @param {Facility} shown
 */
function facilityChoice(facilities, shown) {
  const select = el(
    "select",
    { class: "input facility-choice", "aria-label": "Facility" },
    facilities.map((each) => el("option", { value: each.facilityId, selected: each === shown }, each.name)),
  );
  select.addEventListener("change", () => (location.hash = addressOf("stock", { facility: select.value })));
  return select;
}

/**
 * A yard knows a vehicle by the last six.
 *
 * @param {string} vin
 */
function vinWithTail(vin) {
  return el("code", {}, vin.slice(0, -6), el("strong", {}, vin.slice(-6)));
}

/** @param {StockVehicle} vehicle */
function details({ state, blockers, releaseToName, validUntil, reference }) {
  if (state === "held") return twoLines(blockers.join("; ") || "No reason given", reference);
  if (state === "expected") return el("span", { class: "muted" }, "Not cleared yet");
  if (state !== "cleared") return undefined;
  return twoLines(
    `For ${releaseToName ?? "any carrier"}`,
    validUntil ? [reference && `${reference} · `, "until ", time(validUntil)] : reference,
  );
}
