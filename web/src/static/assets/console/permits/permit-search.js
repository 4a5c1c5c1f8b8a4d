/** @import { Authorization, AuthorizationFilter, AuthorizationStatus } from "#api" */
/** @import { Api } from "../../common/api.js" */
import { isRefusal, path } from "../../common/http.js";
import { findFacilities } from "../facilities/sites.js";
import { asVin } from "../parts/typed.js";

/** A UUID, or one of the short forms of an id. */
const ID = /^([0-9a-f-]{36}|[\w-]{19,22})$/i;
const VIN = /^[A-HJ-NPR-Z0-9]{17}$/;
const VIN_END = /^[A-HJ-NPR-Z0-9]{2,12}\d{4}$/i;

/** @type {{ value: string, label: string, statuses: AuthorizationStatus[] }[]} */
export const STATUS_GROUPS = [
  { value: "active", label: "Active", statuses: ["PENDING", "ASSIGNED"] },
  { value: "released", label: "Released", statuses: ["RELEASED"] },
  { value: "ended", label: "Ended", statuses: ["CANCELLED", "REVOKED", "EXPIRED"] },
];

/**
 * The search's text, if it is taken for a VIN's end or a whole reference, which indexes find however long the past is.
 *
 * @param {URLSearchParams} query
 */
export function searchedEnd(query) {
  const text = query.get("q")?.trim() ?? "";
  return VIN_END.test(text) && query.get("everywhere") !== text ? text : undefined;
}

/**
 * The filter for what someone typed into the search box, the tab that they chose, and a driver's mapped key.
 *
 * @param {Api} api
 * @param {URLSearchParams} query
 * @returns {Promise<AuthorizationFilter | undefined>}
 */
export async function permitFilter(api, query) {
  const text = query.get("q")?.trim();
  const driver = query.get("driver");
  const statuses = STATUS_GROUPS.find(({ value }) => value === query.get("status"))?.statuses;
  if (!text && !statuses && !driver) return undefined;
  const end = searchedEnd(query);
  const byEnd = end && [{ vin: { endsWith: end } }, { key: { equalTo: end } }, { transportOrderId: { equalTo: end } }];
  return {
    status: statuses && { in: statuses },
    driverKeys: driver ? { includes: driver } : undefined,
    or: byEnd || (text ? await matches(api, text) : undefined),
  };
}

/**
 * @param {Api} api
 * @param {string} text
 * @returns {Promise<AuthorizationFilter[]>}
 */
async function matches(api, text) {
  const id = ID.test(text) && (await uuidOf(api, text));
  if (id) return [{ id: { equalTo: id } }];
  const vin = asVin(text) || text;
  // A whole VIN can use an index, where a search for a part reads every row.
  if (VIN.test(vin) && /\d{4}$/.test(vin)) return [{ vin: { equalTo: vin } }, { key: { equalTo: text } }];
  const includes = { includes: text };
  const named = (await findFacilities(api, { name: includes })).map((facility) => facility.facilityId);
  return [
    { vin: { includes: vin } },
    { makeModel: includes },
    { origin: includes },
    { destination: includes },
    { driverNames: includes },
    { key: includes },
    { transportOrderId: includes },
    ...(named.length ? [{ facilityId: { in: named } }] : []),
  ];
}

/**
 * A filter takes only UUIDs, but a path takes every form of an id.
 *
 * @param {Api} api
 * @param {string} id
 */
async function uuidOf(api, id) {
  try {
    /** @type {Authorization} */
    const permit = await api.get(path`/v1/authorizations/${id}`);
    return permit.authorizationId;
  } catch (error) {
    if (isRefusal(error, "AUTHORIZATION_NOT_FOUND")) return undefined;
    throw error;
  }
}
