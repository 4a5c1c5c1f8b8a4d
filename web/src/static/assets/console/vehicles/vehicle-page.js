/** @import { Authorization, CustodyState, Releasability } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { badge, button } from "../../common/widgets.js";
import { findFacilities, siteAt } from "../facilities/sites.js";
import { addressOf } from "../parts/address.js";
import { code, columns, pageHeader, panel, twoLines } from "../parts/layout.js";
import { asVin } from "../parts/typed.js";
import { isActive, statusBadge } from "../permits/status.js";
import { chainCheck } from "./chain.js";
import { loadWord } from "./clearance-actions.js";
import { clearance } from "./clearance.js";
import { momentsOf } from "./moments.js";
import { loadRecords } from "./records.js";
import { reportButton } from "./report.js";
import { timeline } from "./timeline.js";

/** Each site costs a call. Someone with more of them names the site in the lookup. */
const OWN_SITES_SHOWN = 5;
const UNOPERATED_SITES_SEARCHED = 20;

/** @type {Record<CustodyState, [tone: Tone, text: string]>} */
const STATES = {
  RELEASED: ["info", "Released"],
  IN_TRANSIT: ["info", "In transit"],
  DELIVERED: ["good", "Delivered"],
  VOIDED: ["bad", "Release voided"],
};

/** @type {View} */
export async function vehiclePage(context) {
  const { can } = context;
  const vin = asVin(context.id);
  const [records, named, likely] = await Promise.all([
    loadRecords(context, vin),
    namedSite(context, vin),
    can("admin") ? orphanedHolds(context, vin) : ownSites(context),
  ]);
  const { permits, releases, changes, chain, siteOf } = records;
  const known = [...named, ...likely, ...[...permits, ...releases, ...changes].map(siteOf)];
  // What a company says at a plain address is its own business, of which an administrator sees nothing.
  const sites = new Map(known.filter((site) => site.facility || !can("admin")).map((site) => [site.origin, site]));
  const clearances = await Promise.all(
    [...sites.values()].map(async (site) => {
      const active = permits.filter((each) => isActive(each) && siteOf(each).origin === site.origin);
      return el("li", {}, el("h3", {}, site.name), await clearance(context, vin, site, active));
    }),
  );

  return [
    pageHeader(permits[0]?.makeModel ?? releases[0]?.makeModel ?? "Vehicle", {
      back: ["Vehicles", "#/vehicles"],
      status: chain?.custody && badge(...STATES[chain.custody.status]),
      lead: code(vin),
      actions: [
        button("Refresh", context.reload, { icon: "refresh" }),
        (chain !== undefined || releases.length > 0) && reportButton(context, vin),
        can("custody") && el("a", { class: "button", href: addressOf("permits/new", { vin }) }, "New permit"),
      ],
    }),
    columns(
      panel("Timeline", null, chain && chainCheck(chain.check), timeline(momentsOf(records))),
      [
        panel(
          "Clearance",
          null,
          clearances.length
            ? el("ul", { class: "rows stacked" }, clearances)
            : el(
                "p",
                { class: "muted" },
                "No site is known for this vehicle. ",
                el("a", { href: "#/vehicles" }, "Look it up with a site"),
                ".",
              ),
        ),
        permits.length > 0 &&
          panel(
            "Permits",
            null,
            el(
              "ul",
              { class: "rows" },
              permits.map((permit) => permitRow(permit, siteOf(permit))),
            ),
          ),
      ],
      "narrow-first",
    ),
  ];
}

/**
 * @param {Context} context
 * @param {string} vin
 * @returns {Promise<Site[]>} the site that the lookup named, if it did
 */
async function namedSite({ api, query }, vin) {
  const origin = query.get("site");
  if (!origin) return [];
  /** @type {Releasability} */
  const { originLocation } = await api.get(path`/v1/releasability/${vin}`, { origin, allowUnlocated: true });
  const { facilityId } = originLocation;
  return [facilityId ? siteAt(await api.get(path`/v1/facilities/${facilityId}`)) : { origin, name: origin }];
}

/** @param {Context} context */
async function ownSites({ api, can, me }) {
  if (!can("yard")) return [];
  return (await findFacilities(api, { operatorClientId: { equalTo: me.clientId } }, OWN_SITES_SHOWN)).map(siteAt);
}

/**
 * The facilities that hold the vehicle and have lost their operator.
 *
 * @param {Context} context
 * @param {string} vin
 */
async function orphanedHolds(context, vin) {
  const facilities = await findFacilities(
    context.api,
    { operatorClientId: { isNull: true } },
    UNOPERATED_SITES_SEARCHED,
  );
  const sites = facilities.map(siteAt);
  const words = await Promise.all(sites.map((site) => loadWord(context, vin, site)));
  return sites.filter((_, index) => words[index]?.releasabilityStatus === "NOT_RELEASABLE");
}

/**
 * @param {Authorization} permit
 * @param {Site} site
 */
function permitRow(permit, site) {
  const link = el("a", { href: path`#/permits/${permit.authorizationId}` }, permit.clientName ?? "Permit");
  return el("li", {}, twoLines(link, `From ${site.name} to ${permit.destination}`), statusBadge(permit));
}
