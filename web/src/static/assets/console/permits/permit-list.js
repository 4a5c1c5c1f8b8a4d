/** @import { Authorization, AuthorizationPage, SavedDriverPage } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { icon } from "../../common/icons.js";
import { time } from "../../common/time.js";
import { sitesOf } from "../facilities/sites.js";
import { addressOf, statusTabs } from "../parts/address.js";
import { code, count, emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { searchBox } from "../parts/search-box.js";
import { pagedTable } from "../parts/table.js";
import { permitFilter, searchedEnd, STATUS_GROUPS } from "./permit-search.js";
import { statusBadge } from "./status.js";

/** @type {View} */
export async function permitList(context) {
  const { api, query, can } = context;
  const driver = query.get("driver");
  const filter = await permitFilter(api, query);
  const end = searchedEnd(query);
  /** @type {SavedDriverPage | undefined} */
  const saved = driver ? await api.get("/v1/drivers", { personIdentityKey: driver }) : undefined;

  /** @type {Listing<Authorization & { site: Site }>} */
  const listing = {
    name: "Permits",
    load: async (nextToken) => {
      /** @type {AuthorizationPage} */
      const page = await api.search("/v1/authorizations/filter", { filter, nextToken });
      const siteOf = await sitesOf(api, page.items);
      return { ...page, items: page.items.map((permit) => ({ ...permit, site: siteOf(permit) })) };
    },
    columns: {
      Vehicle: (permit) =>
        twoLines(
          el("a", { class: "row-link", href: path`#/permits/${permit.authorizationId}` }, permit.makeModel),
          code(permit.vin),
        ),
      Status: statusBadge,
      Route: (permit) => twoLines(permit.site.name, `to ${permit.destination}`),
      "Collected by": (permit) =>
        permit.clientId === context.me.clientId ? driversOf(permit) : twoLines(permit.clientName, driversOf(permit)),
      "Valid until": (permit) => time(permit.validUntil),
    },
    empty: filter
      ? emptyState(
          "search",
          "No permits match",
          "Try a part of the VIN, or another status.",
          el("a", { class: "button", href: "#/permits" }, "Show all permits"),
        )
      : emptyState(
          "permit",
          "No permits yet",
          can("custody")
            ? "Create one to say who may collect a vehicle, and from where."
            : "Permits to collect from your sites will appear here.",
        ),
  };
  return [
    pageHeader("Permits", {
      back: saved && ["Drivers", "#/drivers"],
      lead: saved
        ? `Those that name ${saved.items[0]?.name ?? "this driver"}.`
        : "Who may collect which vehicle, and from where.",
      actions: can("custody") && [
        el("a", { class: "button", href: "#/import?kind=permits" }, icon("upload"), "Import a spreadsheet"),
        el("a", { class: "button primary", href: "#/permits/new" }, icon("plus"), "New permit"),
      ],
    }),
    el(
      "div",
      { class: "toolbar" },
      statusTabs("permits", query, STATUS_GROUPS),
      searchBox(context, "permits", "VIN, vehicle, driver, place or reference"),
    ),
    end !== undefined &&
      el(
        "p",
        { class: "muted" },
        `Those whose VIN ends in ${end}, or with exactly this reference or order. `,
        el(
          "a",
          { href: addressOf("permits", { ...Object.fromEntries(query), everywhere: end }) },
          "Search every field",
        ),
      ),
    await pagedTable(listing),
  ];
}

/** @param {Authorization} permit */
function driversOf({ authorizedDrivers, assignedDriverPik }) {
  const assigned = authorizedDrivers.find((driver) => driver.personIdentityKey === assignedDriverPik);
  const only = authorizedDrivers.length === 1 ? authorizedDrivers[0] : assigned;
  return only?.name ?? count(assignedDriverPik ? 1 : authorizedDrivers.length || 1, "driver");
}
