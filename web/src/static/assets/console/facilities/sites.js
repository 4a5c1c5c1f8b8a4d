/** @import { Facility, FacilityFilter, FacilityPage } from "#api" */
/** @import { Api } from "../../common/api.js" */
/** @import { Session } from "../../common/sign-in.js" */
import { allPages } from "../parts/table.js";

/** @typedef {{ origin: string, name: string, facility?: Facility }} Site a place where a vehicle waits */
/** @typedef {{ origin?: string, facilityId?: string }} Located a permit, a release or any other record with a site */
/** @typedef {(record: Located) => Site} SiteOf */

/**
 * @param {Api} api
 * @param {FacilityFilter} [filter]
 * @param {number} [limit]
 */
export async function findFacilities(api, filter, limit = 100) {
  /** @type {FacilityPage} */
  const page = await api.search("/v1/facilities/filter", { filter, limit });
  return page.items;
}

/**
 * Those whose stock this session may see, by name.
 *
 * @param {Session} session
 */
export async function operatedFacilities({ api, can, me }) {
  if (!can("yard")) return [];
  const filter = { operatorClientId: { equalTo: me.clientId } };
  /** @type {(nextToken?: string) => Promise<FacilityPage>} */
  const load = (nextToken) => api.search("/v1/facilities/filter", { filter, limit: 100, nextToken });
  return (await allPages(load)).sort((a, b) => a.name.localeCompare(b.name));
}

/**
 * Looks up the facilities that records name, in one call.
 *
 * @param {Api} api
 * @param {Located[]} records
 * @returns {Promise<SiteOf>}
 */
export async function sitesOf(api, records) {
  const ids = [...new Set(records.flatMap((record) => record.facilityId ?? []))];
  const facilities = ids.length ? await findFacilities(api, { facilityId: { in: ids } }) : [];
  return ({ facilityId, origin = "" }) => {
    const facility = facilities.find((each) => each.facilityId === facilityId);
    return facility ? siteAt(facility) : { origin, name: origin };
  };
}

/**
 * @param {Facility} facility
 * @returns {Site}
 */
export function siteAt(facility) {
  return { origin: facility.facilityId, name: facility.name, facility };
}

/**
 * Whether this session may clear, hold and revoke at a site. Where no one operates it, each client keeps it for itself.
 *
 * @param {Session} session
 * @param {Site} site
 */
export function keeps({ can, me }, site) {
  return can("yard") && (site.facility?.operatorClientId ?? me.clientId) === me.clientId;
}
