/** @import { Authorization, AuthorizationPage, Releasability } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { badge, button } from "../../common/widgets.js";
import { findFacilities, siteAt, sitesOf } from "../facilities/sites.js";
import { addressOf } from "../parts/address.js";
import { code, columns, inWords, pageHeader, panel, twoLines } from "../parts/layout.js";
import { asVin } from "../parts/typed.js";
import { isActive, statusBadge } from "../permits/status.js";
import { chainCheck, loadChain } from "./chain.js";
import { clearance } from "./clearance.js";
import { timeline } from "./timeline.js";

/** An operator of many facilities names the others in the lookup. */
const OWN_SITES_SHOWN = 5;

/** @type {View} */
export async function vehiclePage(context) {
  const { api, can } = context;
  const vin = asVin(context.id);
  /** @type {AuthorizationPage} */
  const { items: permits } = await api.get("/v1/authorizations", { vin, limit: 100 });
  const [siteOf, chain, otherSites] = await Promise.all([
    sitesOf(api, permits),
    can("custody") ? loadChain(api, vin) : undefined,
    sitesBeyondPermits(context, vin),
  ]);
  const sites = new Map([...otherSites, ...permits.map(siteOf)].map((site) => [site.origin, site]));
  const clearances = await Promise.all(
    [...sites.values()].map(async (site) => {
      const permit = permits.find((each) => isActive(each) && siteOf(each).origin === site.origin);
      return el("li", {}, el("h3", {}, site.name), await clearance(context, vin, site, permit));
    }),
  );

  return [
    pageHeader(permits[0]?.makeModel ?? "Vehicle", {
      back: ["Vehicles", "#/vehicles"],
      status:
        chain?.custody && badge(chain.custody.status === "DELIVERED" ? "good" : "info", inWords(chain.custody.status)),
      lead: code(vin),
      actions: [
        button("Refresh", context.reload, { icon: "refresh" }),
        can("custody") && el("a", { class: "button", href: addressOf("permits/new", { vin }) }, "New permit"),
      ],
    }),
    columns(
      panel("Timeline", null, chain && chainCheck(chain.check), timeline(permits, siteOf, chain?.entries ?? [])),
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
    ),
  ];
}

/**
 * The site that the lookup named, and those that this client operates.
 *
 * @param {Context} context
 * @param {string} vin
 * @returns {Promise<Site[]>}
 */
async function sitesBeyondPermits({ api, can, me, query }, vin) {
  const own = can("yard")
    ? (await findFacilities(api, { operatorClientId: { equalTo: me.clientId } }, OWN_SITES_SHOWN)).map(siteAt)
    : [];
  const origin = query.get("site");
  if (!origin) return own;
  /** @type {Releasability} */
  const { originLocation } = await api.get(path`/v1/releasability/${vin}`, { origin });
  const { facilityId } = originLocation;
  return [facilityId ? siteAt(await api.get(path`/v1/facilities/${facilityId}`)) : { origin, name: origin }, ...own];
}

/**
 * @param {Authorization} permit
 * @param {Site} site
 */
function permitRow(permit, site) {
  const link = el("a", { href: path`#/permits/${permit.authorizationId}` }, `From ${site.name}`);
  return el("li", {}, twoLines(link, `to ${permit.destination}`), statusBadge(permit));
}
