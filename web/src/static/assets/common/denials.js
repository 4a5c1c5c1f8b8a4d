/** @import { DenialReason } from "#api" */

const FORGED = "Do not hand over the keys. Call your supervisor.";
const DISPATCHER = "The driver should call their dispatcher.";
const OFFICE = "Ask the yard office.";

/** @type {Record<DenialReason, [cause: string, advice: string]>} */
const WORDS = {
  DECLINED_BY_DRIVER: ["The driver showed no credential", "They declined, or have no pickup for this VIN."],
  WALLET_ERROR: [
    "The driver’s wallet app failed",
    "They did not decline. They can ask for a new link and use the browser.",
  ],
  WRONG_DOCUMENT_TYPE: ["This is not a pickup credential", "Ask for the pickup of this vehicle."],
  UNKNOWN_ISSUER: ["The credential was not issued here", FORGED],
  ISSUER_SIGNATURE_INVALID: ["The credential is forged", FORGED],
  ELEMENT_ALTERED: ["The credential was altered", FORGED],
  ELEMENT_MISSING: ["The phone held back part of the credential", "Ask the driver to share all of it."],
  PRESENTATION_REPLAYED: ["This is a copy of an earlier answer", FORGED],
  DEVICE_SIGNATURE_INVALID: ["The credential does not belong to this phone", FORGED],
  VIN_MISMATCH: ["The pickup is for another vehicle", "Check the VIN."],
  SITE_MISMATCH: ["The pickup is for another site", DISPATCHER],
  NOT_SITE_KEEPER: ["This gate may not release for that dispatcher", OFFICE],
  DEVICE_REPLACED: [
    "The dispatcher has cancelled this phone’s copy",
    "The driver should open the newest link, or ask for one.",
  ],
  CREDENTIAL_REMOVED: ["The credential was removed from this phone", DISPATCHER],
  CREDENTIAL_SUPERSEDED: ["The pickup has changed", "The driver needs the new credential. Check again."],
  CREDENTIAL_REVOKED: ["The credential was revoked", DISPATCHER],
  CREDENTIAL_EXPIRED: ["The credential has expired", DISPATCHER],
  DRIVER_NOT_ON_ROSTER: ["This driver was taken off the pickup", DISPATCHER],
  DRIVER_NOT_ASSIGNED: ["Another driver is assigned", DISPATCHER],
  DISPATCHER_DISABLED: ["The carrier has been suspended", "Call the yard office."],
  AUTHORIZATION_CANCELLED: ["The pickup was cancelled", DISPATCHER],
  AUTHORIZATION_EXPIRED: ["The pickup has expired", DISPATCHER],
  VEHICLE_ALREADY_RELEASED: ["The vehicle was already released", OFFICE],
  VEHICLE_ON_HOLD: ["The vehicle is on hold", OFFICE],
  VEHICLE_NOT_CLEARED: ["The yard has not cleared this vehicle", OFFICE],
  CLEARED_FOR_ANOTHER_CLIENT: ["The vehicle is cleared for another company", OFFICE],
  PICKUP_NOT_PERMITTED: ["The permit does not allow a pickup", DISPATCHER],
  NOT_ON_THIS_PHONE: ["This phone never collected this vehicle", DISPATCHER],
  WITHDRAWN_BY_GATE: ["The gate said that the vehicle did not leave", "The phone must answer again. Check again."],
};

/**
 * A denial in a guard's words. A reason from a newer server shows as its code.
 *
 * @param {DenialReason} reason
 */
export function explain(reason) {
  const [cause, advice] = WORDS[reason] ?? [reason, OFFICE];
  return { cause, advice };
}
