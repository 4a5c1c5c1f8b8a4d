/** @import { Authorization, PoolEntry, UpdateDriversRequest } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { path } from "../../common/http.js";
import { invite } from "../messages/invite.js";
import { act } from "../parts/action.js";
import { DRIVER_ID_HINT, driverFields, readDriver } from "./driver-fields.js";

/** @param {PoolEntry} offer */
export function nameOf(offer) {
  return offer.name ?? "this driver";
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
export function addDriver(context, permit) {
  act(context, {
    title: "Add a driver",
    explanation: `${DRIVER_ID_HINT} The gate sees the name.`,
    submit: "Add driver",
    fields: driverFields("add[0]"),
    version: permit.version,
    run: (entries, version) => changeRoster(context, permit, { add: [readDriver(entries, "add[0]")] }, version),
    done: "Driver added.",
  });
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 * @param {PoolEntry} offer
 */
export function dropDriver(context, permit, offer) {
  act(context, {
    title: `Drop ${nameOf(offer)}?`,
    explanation: "Their credential is revoked at once, and the gate will refuse them.",
    submit: "Drop driver",
    danger: true,
    version: permit.version,
    run: (_, version) => changeRoster(context, permit, { remove: [offer.personIdentityKey] }, version),
    done: "Driver dropped.",
  });
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 * @param {PoolEntry} offer
 */
export function assignDriver(context, permit, offer) {
  const { personIdentityKey } = offer;
  act(context, {
    title: `Assign ${nameOf(offer)}?`,
    explanation:
      "The roster closes, and every other driver's credential is revoked. To change drivers later, you must cancel the permit.",
    submit: "Assign driver",
    version: permit.version,
    run: (_, version) =>
      context.api.put(path`/v1/authorizations/${permit.authorizationId}/assign`, { personIdentityKey }, version),
    done: "Driver assigned.",
  });
}

/**
 * @param {Context} context
 * @param {PoolEntry} offer
 */
export function inviteDriver(context, offer) {
  const { poolEntryId, personIdentityKey } = offer;
  return invite(context, { path: path`/v1/pool-entries/${poolEntryId}`, name: nameOf(offer), personIdentityKey });
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 * @param {UpdateDriversRequest} change
 * @param {number | undefined} version
 */
function changeRoster({ api }, permit, change, version) {
  return api.patch(path`/v1/authorizations/${permit.authorizationId}/drivers`, change, version);
}
