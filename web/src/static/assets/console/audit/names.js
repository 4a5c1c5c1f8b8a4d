/** @import { AuditEntry, CarrierPage, Client } from "#api" */
/** @import { Session } from "../../common/sign-in.js" */
import { findFacilities } from "../facilities/sites.js";
import { allPages } from "../parts/table.js";

/**
 * Looks up the companies and facilities that entries name by id, as far as the session may know them.
 *
 * @param {Session} session
 * @param {AuditEntry[]} entries
 * @returns {Promise<(id: string) => string | undefined>}
 */
export async function namesIn(session, entries) {
  const sites = distinct(entries.map(({ details }) => details.facilityId ?? details.originAddress ?? details.origin));
  const ids = sites.filter((site) => /^[\w-]{1,100}$/.test(site));
  const [facilities, companies] = await Promise.all([
    ids.length ? findFacilities(session.api, { facilityId: { in: ids } }) : [],
    companiesIn(session, entries),
  ]);
  const names = new Map();
  for (const { facilityId, name } of facilities) names.set(facilityId, name);
  for (const { clientId, name } of [session.me, ...companies]) names.set(clientId, name);
  return (id) => names.get(id);
}

/**
 * @param {Session} session
 * @param {AuditEntry[]} entries
 * @returns {Promise<Pick<Client, "clientId" | "name">[]>}
 */
async function companiesIn({ api, can, me }, entries) {
  if (can("admin")) return allPages((nextToken) => api.get("/v1/admin/clients", { limit: 100, nextToken }));
  const named = distinct(entries.map(({ details }) => details.releaseTo)).filter(
    (id) => id !== "ANY" && id !== me.clientId,
  );
  /** @type {PromiseSettledResult<CarrierPage>[]} */
  const answers = await Promise.allSettled(named.map((q) => api.get("/v1/carriers", { q })));
  // A former operator may no longer look carriers up, but still reads its audit.
  return answers.flatMap((answer) => (answer.status === "fulfilled" ? answer.value.items : []));
}

/** @param {(string | undefined)[]} values */
function distinct(values) {
  return [...new Set(values.flatMap((value) => value || []))];
}
