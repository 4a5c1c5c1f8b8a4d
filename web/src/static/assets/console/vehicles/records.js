/** @import { AuditEntry, Authorization, ReleasabilityChange, Release } from "#api" */
/** @import { Session } from "../../common/sign-in.js" */
import { path } from "../../common/http.js";
import { sitesOf } from "../facilities/sites.js";
import { allPages } from "../parts/table.js";
import { loadChain } from "./chain.js";

/** @typedef {Awaited<ReturnType<typeof loadRecords>>} Records */

/**
 * Everything about a vehicle that a session may read.
 *
 * @param {Session} session
 * @param {string} vin
 */
export async function loadRecords({ api, can }, vin) {
  /** @type {<T>(address: string, query?: { vin: string }) => Promise<T[]>} */
  const all = (address, query) => allPages((nextToken) => api.get(address, { ...query, limit: 100, nextToken }));
  const [permits, releases, audit, changes, chain] = await Promise.all([
    /** @type {Promise<Authorization[]>} */ (all("/v1/authorizations", { vin })),
    /** @type {Promise<Release[]>} */ (all("/v1/releases", { vin })),
    /** @type {Promise<AuditEntry[]>} */ (all("/v1/audit", { vin })),
    can("yard") ? /** @type {Promise<ReleasabilityChange[]>} */ (all(path`/v1/releasability/${vin}/history`)) : [],
    can("custody") || can("yard") ? loadChain(api, vin) : undefined,
  ]);
  return {
    permits,
    releases,
    audit,
    changes,
    chain,
    siteOf: await sitesOf(api, [...permits, ...releases, ...changes]),
  };
}
