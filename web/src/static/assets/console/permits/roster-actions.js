/** @import { Authorization, Invitation, PoolEntry, UpdateDriversRequest } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { act } from "../parts/action.js";
import { copyable, showOnce } from "../parts/secrets.js";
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
  act(context, {
    title: `Invite ${nameOf(offer)}`,
    explanation:
      "You get a link and a code for one phone. Any earlier invitation to this driver, and the phone that used it, stop working.",
    submit: "Create invitation",
    run: () => context.api.post(path`/v1/pool-entries/${offer.poolEntryId}/invitation`),
    done: (/** @type {Invitation} */ invitation) =>
      showOnce(
        `Invitation for ${nameOf(offer)}`,
        "Send the link and the code separately, for instance the link by text and the code by phone call.",
        el(
          "div",
          { class: "invitation" },
          el("img", { src: invitation.qrCode, alt: "The link as a QR code" }),
          el("div", { class: "stack" }, copyable("Link", invitation.walletUrl), copyable("Code", invitation.txCode)),
        ),
        el("p", { class: "muted small" }, "Valid until ", time(invitation.expiresAt), ". Five wrong codes void it."),
      ),
  });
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
