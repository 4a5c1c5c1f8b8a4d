/** @import { AuditEntry, Authorization, LedgerEntryType, ReleasabilityChange, Release } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
/** @import { NamedEntry } from "./chain.js" */
/** @import { Records } from "./records.js" */
import { path } from "../../common/http.js";
import { operationOf, refusalOf } from "../audit/wording.js";
import { inWords } from "../parts/layout.js";
import { collectorOf } from "./standing.js";

/**
 * @typedef {object} Moment
 * @property {string} at
 * @property {string} title
 * @property {Tone} tone
 * @property {string} [href] a page that tells more
 * @property {(string | false | undefined)[]} [details]
 * @property {string} [by]
 * @property {string[]} [warnings]
 * @property {boolean} [unplaced] whether it has a place on the permit, and was not compared with it
 * @property {NamedEntry} [entry] the link of the chain that records it
 */

/** @type {Record<LedgerEntryType, [title: string, tone: Tone]>} */
const STEPS = {
  RELEASE: ["Released", "good"],
  PICKUP: ["Picked up", "good"],
  CHECKPOINT: ["Checkpoint", "good"],
  HANDOFF: ["Handed over", "good"],
  DELIVERY: ["Delivered", "good"],
  VOID: ["Release voided", "bad"],
  ABANDONMENT: ["Journey closed without a delivery", "warn"],
  REDIRECTION: ["Destination changed", "warn"],
  CONFIRMATION: ["Confirmed by the receiver", "good"],
  DISPUTE: ["Disputed by the receiver", "bad"],
};

/** @type {Record<string, [title: string, tone: Tone]>} */
const CHANGES = {
  HOLD: ["Put on hold", "warn"],
  VOID: ["Put on hold", "warn"],
  CLEARANCE: ["Cleared", "good"],
  WITHDRAWAL: ["Hold or clearance withdrawn", "neutral"],
  PICKUP_BEFORE_HOLD: ["Reported as picked up before the hold", "bad"],
  OPERATOR_CHANGE: ["Operator changed", "neutral"],
};

/**
 * What happened to a vehicle. Several records may tell of one act, and the one that tells most is used.
 *
 * @param {Records} records
 * @returns {Moment[]}
 */
export function momentsOf(records) {
  const { permits, releases, changes, audit, chain } = records;
  const ofReleases = releases.flatMap((release) => releaseMoments(release, records));
  const steps = (chain?.entries ?? []).filter((entry) => !ofReleases.some((moment) => moment.entry === entry));
  return [
    ...permits.flatMap((permit) => permitMoments(permit, records)),
    ...audit.toReversed().flatMap((entry) => auditMoments(entry, records)),
    ...ofReleases,
    ...changes.toReversed().flatMap((change) => changeMoments(change, records)),
    ...steps.map((entry) => stepMoment(entry, records)),
  ];
}

/**
 * @param {Authorization} permit
 * @param {Records} records
 * @returns {Moment[]}
 */
function permitMoments(permit, { audit, siteOf }) {
  const { authorizationId, status, clientName, revokedAt, revocationReason, cancelledAt } = permit;
  /** @param {string} operation */
  const actor = (operation) =>
    audit.findLast((entry) => entry.operation === operation && entry.details.authorizationId === authorizationId)?.actor
      .name;
  const href = path`#/permits/${authorizationId}`;
  const route = `From ${siteOf(permit).name} to ${permit.destination}`;
  /** @type {Moment[]} */
  const moments = [
    {
      at: permit.createdAt,
      title: "Permit created",
      tone: "neutral",
      href,
      details: [route],
      by: actor("createAuthorization") ?? actor("createImport") ?? clientName,
    },
  ];
  if (status === "REVOKED" && revokedAt) {
    const details = [clientName, revocationReason !== "MANUAL" && revocationReason];
    moments.push({
      at: revokedAt,
      title: "Permit revoked",
      tone: "bad",
      details,
      by: actor("revokeAuthorization") ?? permit.revokedByName,
    });
  }
  if (status === "CANCELLED" && cancelledAt)
    moments.push({
      at: cancelledAt,
      title: "Permit cancelled",
      tone: "neutral",
      details: [permit.cancellationReason],
      by: actor("cancelAuthorization") ?? clientName,
    });
  if (status === "EXPIRED")
    moments.push({ at: permit.validUntil, title: "Permit expired", tone: "neutral", details: [clientName] });
  return moments;
}

/**
 * @param {Release} release
 * @param {Records} records
 * @returns {Moment[]}
 */
function releaseMoments(release, { chain, siteOf }) {
  const { releaseId, voidedAt, override } = release;
  const entries = chain?.entries ?? [];
  /** @type {Moment} */
  const released = {
    at: release.releasedAt,
    title: override ? "Released by a manager's override" : "Released",
    tone: override ? "warn" : "good",
    href: path`#/releases/${releaseId}`,
    details: [siteOf(release).name, release.driverName, release.carrier?.name ?? release.carrierName, override?.reason],
    by: release.releasedBy?.name ?? release.keeperName,
    warnings: release.warnings,
    unplaced: !release.positionChecked,
    entry: entries.find(({ transferId }) => transferId === releaseId),
  };
  if (!voidedAt) return [released];
  const entry = entries.find((each) => each.transferType === "VOID" && each.releaseId === releaseId);
  return [
    released,
    {
      at: voidedAt,
      title: "Release voided",
      tone: "bad",
      details: [release.voidReason],
      by: release.voidedBy?.name,
      entry,
    },
  ];
}

/**
 * @param {ReleasabilityChange} change
 * @param {Records} records
 * @returns {Moment[]}
 */
function changeMoments(change, { siteOf }) {
  if (change.change === "RELEASE" || change.change === "REVOCATION") return [];
  const [title, tone] = CHANGES[change.change] ?? [inWords(change.change), "neutral"];
  const moment = { at: change.at, by: change.actor.name };
  const site = siteOf(change).name;
  if (change.ignoredBecause)
    return [
      {
        ...moment,
        title: `${inWords(change.change)} ignored`,
        tone: "neutral",
        details: [site],
        warnings: [change.ignoredBecause],
      },
    ];
  const said = change.change === "CLEARANCE" ? [`For ${collectorOf(change)}`] : change.blockers;
  return [{ ...moment, title, tone, details: [site, ...said] }];
}

/**
 * What only the audit knows: the gate's answers and, for an administrator, its withdrawals.
 *
 * @param {AuditEntry} entry
 * @param {Records} records
 * @returns {Moment[]}
 */
function auditMoments(entry, { changes }) {
  const { operation, refused } = entry;
  const atGate = refused || operation === "presentCredential" || operation === "withdrawVerification";
  if (!atGate && (operation !== "withdrawReleasability" || changes.length)) return [];
  const tone = refused ? "bad" : "neutral";
  return [{ at: entry.at, title: operationOf(entry), tone, details: refusalOf(entry), by: entry.actor.name }];
}

/**
 * @param {NamedEntry} entry
 * @param {Records} records
 * @returns {Moment}
 */
function stepMoment(entry, { permits, siteOf }) {
  const { transferType, names, warnings } = entry;
  const permit = permits.find((each) => each.authorizationId === entry.authorizationId);
  const driver =
    names.driver ?? permit?.authorizedDrivers.find((each) => each.personIdentityKey === entry.holderId)?.name;
  const place = permit && entry.location === permit.facilityId ? siteOf(permit).name : entry.location;
  const [title, tone] = STEPS[transferType];
  return {
    at: entry.timestamp,
    title,
    tone,
    details: particularsOf(entry) ?? [place, driver, entry.reason],
    by: names.receiver ?? names.actor,
    warnings,
    unplaced: ["RELEASE", "PICKUP", "DELIVERY"].includes(transferType) && !entry.positionChecked,
    entry,
  };
}

/**
 * For an entry that is no step of the driver's.
 *
 * @param {NamedEntry} entry
 */
function particularsOf({ transferType, names, ...entry }) {
  if (transferType === "ABANDONMENT") return ["The vehicle was picked up again, under a newer release."];
  if (transferType === "REDIRECTION")
    return [`From ${entry.previousDestination} to ${entry.destination}`, entry.reason];
  if (transferType !== "CONFIRMATION" && transferType !== "DISPUTE") return undefined;
  const maker = names.linkMaker ?? "someone in the company";
  return [
    entry.missing && "It has not come",
    entry.notes,
    entry.linkSent
      ? `Link made by ${maker}, and sent to ${names.linkSentTo ?? "the receiver"}`
      : `Link made by ${maker}, who was given it to pass on`,
  ];
}
