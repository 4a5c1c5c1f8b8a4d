/** @import { DenialReason } from "#api" */
/** @import { TextKey } from "./texts.js" */
import { t } from "./texts.js";

/** @type {Record<DenialReason, TextKey>} */
const ADVICE = {
  DECLINED_BY_DRIVER: "denial.advice.declined",
  WALLET_ERROR: "denial.advice.useBrowser",
  WRONG_DOCUMENT_TYPE: "denial.advice.askForPickup",
  UNKNOWN_ISSUER: "denial.advice.forged",
  ISSUER_SIGNATURE_INVALID: "denial.advice.forged",
  ELEMENT_ALTERED: "denial.advice.forged",
  ELEMENT_MISSING: "denial.advice.shareAll",
  PRESENTATION_REPLAYED: "denial.advice.forged",
  DEVICE_SIGNATURE_INVALID: "denial.advice.forged",
  VIN_MISMATCH: "denial.advice.checkVin",
  SITE_MISMATCH: "denial.advice.dispatcher",
  NOT_SITE_KEEPER: "denial.advice.office",
  DEVICE_REPLACED: "denial.advice.newestLink",
  CREDENTIAL_REMOVED: "denial.advice.dispatcher",
  CREDENTIAL_SUPERSEDED: "denial.advice.newCredential",
  CREDENTIAL_REVOKED: "denial.advice.dispatcher",
  CREDENTIAL_EXPIRED: "denial.advice.dispatcher",
  DRIVER_NOT_ON_ROSTER: "denial.advice.dispatcher",
  DRIVER_NOT_ASSIGNED: "denial.advice.dispatcher",
  DISPATCHER_DISABLED: "denial.advice.callOffice",
  AUTHORIZATION_CANCELLED: "denial.advice.dispatcher",
  AUTHORIZATION_EXPIRED: "denial.advice.dispatcher",
  VEHICLE_ALREADY_RELEASED: "denial.advice.office",
  VEHICLE_ON_HOLD: "denial.advice.office",
  VEHICLE_NOT_CLEARED: "denial.advice.office",
  CLEARED_FOR_ANOTHER_CLIENT: "denial.advice.office",
  PICKUP_NOT_PERMITTED: "denial.advice.dispatcher",
  NOT_ON_THIS_PHONE: "denial.advice.dispatcher",
  WITHDRAWN_BY_GATE: "denial.advice.answerAgain",
};

/**
 * A denial in a guard's words. A reason from a newer server shows as its code.
 *
 * @param {DenialReason} reason
 */
export function explain(reason) {
  const cause = Object.hasOwn(ADVICE, reason) ? t(`denial.${reason}`) : reason;
  return { cause, advice: t(ADVICE[reason] ?? "denial.advice.office") };
}
