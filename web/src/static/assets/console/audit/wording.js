/** @import { AuditEntry, DenialReason } from "#api" */
import { explain } from "../../common/denials.js";
import { inPageWords } from "../../common/server-text.js";
import { inWords } from "../parts/layout.js";

/** @type {Record<string, string>} */
const OPERATIONS = {
  createClient: "Client created",
  updateClient: "Client changed",
  rotateClientSecret: "Client's secret replaced",
  createAccessKey: "Access key created",
  deleteAccessKey: "Access key deleted",
  beginSetup: "Setup link opened",
  createUser: "Person invited",
  inviteManager: "Manager invited",
  reinviteUser: "Person invited again",
  updateUser: "Person changed",
  deleteUser: "Person removed",
  createPasskey: "Passkey made",
  deletePasskey: "Passkey removed",
  createDeviceLink: "Link for a further device made",
  createUserSession: "Signed in",
  endUserSession: "Session ended",
  createPairing: "Pairing code made",
  redeemPairing: "Tablet paired",
  deletePairing: "Tablet unpaired",
  createFacility: "Facility created",
  updateFacility: "Facility changed",
  deleteFacility: "Facility deleted",
  rotateIssuerKey: "Issuer's key rotated",
  restoreBackup: "Service restored from a backup",
  voidInvitation: "Driver's invitation and phone voided",
  createAuthorization: "Permit created",
  updateAuthorization: "Permit changed",
  cancelAuthorization: "Permit cancelled",
  revokeAuthorization: "Permit revoked",
  createLoad: "Put on a load",
  createLoadInvitation: "Driver invited",
  setLoadDriver: "Driver of the load set",
  cancelLoad: "Load cancelled",
  updateDrivers: "Roster changed",
  assignDriver: "Driver assigned",
  acceptPoolEntry: "Accepted for a driver",
  cancelPoolEntry: "Driver's offer withdrawn",
  createPoolEntryInvitation: "Driver invited",
  createCredentialInvitation: "Driver invited",
  sendPoolEntryInvitation: "Driver invited by text",
  sendLoadInvitation: "Driver invited to a load by text",
  sendReceiverLink: "Link sent to the receiver",
  sendLoadReceiverLink: "Link sent to a load's receiver",
  createSavedDriver: "Driver saved",
  updateSavedDriver: "Saved driver changed",
  deleteSavedDriver: "Saved driver deleted",
  eraseDriver: "Driver's name erased",
  eraseClientDriver: "Driver's name erased",
  updateMessageSettings: "Rule for codes changed",
  collectCredential: "Credential put on a phone",
  removeHeldCredential: "Credential removed from a phone",
  revokeCredential: "Credential revoked",
  recordIdentityVerification: "Identity check recorded",
  withdrawReleasability: "Hold or clearance withdrawn",
  createVerification: "Phone check started",
  presentCredential: "Driver approved at the gate",
  presentOfflineCode: "Code of a phone with no signal scanned",
  withdrawVerification: "Did not leave",
  createRelease: "Released",
  voidRelease: "Release voided",
  changeDestination: "Destination changed",
  changeLoadDestination: "Destination changed",
  createReceiverLink: "Receiver's link made",
  createLoadReceiverLink: "Receiver's link made",
  createSubscription: "Webhook created",
  updateSubscription: "Webhook changed",
  deleteSubscription: "Webhook deleted",
  rotateSubscriptionSecret: "Webhook's secret rotated",
  testSubscription: "Webhook tested",
  replaySubscription: "Dead events replayed",
  replayDelivery: "Event replayed",
};

/** @type {Record<string, string>} */
const REFUSALS = {
  createVerification: "Phone check refused",
  presentCredential: "Driver denied at the gate",
  checkLicence: "Licence check refused",
  createRelease: "Release refused",
};

/**
 * The refusals that are not also denials of a phone, or that a guard is told in other words.
 *
 * @type {Record<string, string>}
 */
const CODES = {
  AUTHORIZATION_NOT_FOUND: "There is no such permit",
  AUTHORIZATION_NOT_ACTIVE: "The permit has ended",
  VEHICLE_NOT_RELEASABLE: "The vehicle is on hold or not cleared",
  HOLDER_REQUIRED: "No driver was named",
  HOLDER_NOT_AUTHORIZED: "The driver may not collect it",
  VERIFICATION_REQUIRED: "The driver's phone was not checked",
  OVERRIDE_NOT_ALLOWED: "This site allows no override",
  LICENCE_REQUIRED: "The driver's licence had not matched",
  LICENCE_NOT_ON_FILE: "No licence is on file for the driver",
  TOO_MANY_LICENCE_MISMATCHES: "Too many licences had failed to match",
  INSUFFICIENT_SCOPE: "Only a manager may override",
  ACTION_NOT_PERMITTED: "The permit does not allow a pickup",
  CHAIN_BROKEN: "The vehicle's ledger chain is broken",
  NOT_SITE_KEEPER: "Your company does not keep this site",
  INVALID_ORIGIN_ADDRESS: "The site is not known",
};

/** @type {Record<string, string>} */
const LICENCES = { match: "Licence matched", mismatch: "Licence did not match", expired: "Licence had expired" };

/**
 * What an entry records, in plain words. An operation of a newer server shows by its name.
 *
 * @param {AuditEntry} entry
 */
export function operationOf({ operation, refused, details }) {
  if (refused) return REFUSALS[operation] ?? "Refused";
  if (operation === "setReleasability") {
    const held = details.releasable === "false";
    if (details.warnings) return held ? "Hold ignored" : "Clearance ignored";
    if (held) return "Put on hold";
    // A clearance has no blockers of its own, so these are of a hold that it left standing.
    return details.blockers ? "Clearance left the hold standing" : "Cleared";
  }
  if (operation === "createImport") {
    if (details.kind) return `Spreadsheet of ${details.kind} imported`;
    if (details.authorizationId) return "Permit created from a spreadsheet";
    return `${details.releasable === "false" ? "Put on hold" : "Cleared"} from a spreadsheet`;
  }
  if (operation === "checkLicence") return LICENCES[details.result ?? ""] ?? "Licence checked";
  if (operation === "recordReceipts")
    return details.transferType === "DISPUTE" ? "Delivery disputed" : "Delivery confirmed";
  if (operation === "createTransfer" || operation === "reportStep")
    return `${inWords(details.transferType ?? "step")} recorded`;
  return OPERATIONS[operation] ?? fromCamelCase(operation);
}

/**
 * Why the gate refused, if it did.
 *
 * @param {AuditEntry} entry
 */
export function refusalOf({ refused, reasons = [], details }) {
  if (!refused) return [];
  return [
    ...reasons.map((reason) => CODES[reason] ?? explain(/** @type {DenialReason} */ (reason)).cause),
    details.blockers,
  ];
}

/**
 * What the call was about, without its ids.
 *
 * @param {AuditEntry} entry
 * @param {(id: string) => string | undefined} nameOf a company's or a facility's
 */
export function particularsOf(entry, nameOf) {
  const { operation, refused, details } = entry;
  const { releaseTo, operatorClientId, requireVerification, disabled } = details;
  const site = details.facilityId ?? details.originAddress ?? details.origin;
  const collector =
    releaseTo === "ANY" ? "any company with a permit" : releaseTo && (nameOf(releaseTo) ?? "a named company");
  const changed = details.fields?.split("; ").filter((field) => field && !/^id$|Id$/.test(field)) ?? [];
  return [
    ...refusalOf(entry),
    operation.includes("Client") ? nameOf(details.clientId ?? "") : !site && details.name,
    site && (nameOf(site) ?? site),
    details.destination && `to ${details.destination}`,
    collector && `For ${collector}`,
    !refused && details.blockers,
    details.reason ?? details.cancellationReason,
    details.override && `Override: ${details.override}`,
    details.scopes && `Scopes: ${details.scopes}`,
    details.role && `Role: ${details.role}`,
    details.force === "true" && "Forced",
    details.voidInvitations === "true" && "Invitations voided",
    operatorClientId !== undefined &&
      (operatorClientId ? `Operator: ${nameOf(operatorClientId) ?? "unknown"}` : "No operator"),
    requireVerification && (requireVerification === "true" ? "Phone check required" : "No phone check"),
    details.requireTextedCode && (details.requireTextedCode === "true" ? "Only by text" : "Also by hand"),
    details.requireLicence === "true" && "Licence check required",
    details.allowOverride === "true" && "Override allowed",
    operation === "updateClient" && disabled && (disabled === "true" ? "Disabled" : "Enabled"),
    operation.startsWith("update") &&
      changed.length > 0 &&
      `Changed: ${changed.map(fromCamelCase).join(", ").toLowerCase()}`,
    details.warnings && inPageWords(details.warnings),
  ].filter(Boolean);
}

/** @param {string} name */
function fromCamelCase(name) {
  return inWords(name.replace(/[A-Z]/g, "_$&"));
}
