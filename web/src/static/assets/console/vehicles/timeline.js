/** @import { Authorization, LedgerEntry, LedgerEntryType } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
/** @import { Site } from "../facilities/sites.js" */
import { el } from "../../common/dom.js";
import { time } from "../../common/time.js";
import { code, emptyState } from "../parts/layout.js";

/**
 * @typedef {object} Moment
 * @property {string} at
 * @property {string} title
 * @property {Tone} tone
 * @property {string} [detail]
 * @property {LedgerEntry} [entry] the link of the chain that records it
 */

/** @type {Record<LedgerEntryType, string>} */
const STEPS = {
  RELEASE: "Released",
  PICKUP: "Picked up",
  CHECKPOINT: "Checkpoint",
  HANDOFF: "Handed over",
  DELIVERY: "Delivered",
};

/**
 * A vehicle's permits and ledger entries in one list, newest first.
 *
 * @param {Authorization[]} permits
 * @param {(permit: Authorization) => Site} siteOf
 * @param {LedgerEntry[]} entries
 */
export function timeline(permits, siteOf, entries) {
  const moments = [
    ...permits.flatMap((permit) => permitMoments(permit, siteOf(permit), entries)),
    ...entries.map((entry) => ledgerMoment(entry, permits, siteOf)),
  ];
  if (!moments.length)
    return emptyState(
      "clock",
      "No permit or journey yet",
      "Its permits, its release and each step of its journey will appear here.",
    );
  const newestFirst = moments.sort((a, b) => Date.parse(a.at) - Date.parse(b.at)).reverse();
  return el("ol", { class: "timeline" }, newestFirst.map(item));
}

/**
 * @param {Authorization} permit
 * @param {Site} site
 * @param {LedgerEntry[]} entries
 * @returns {Moment[]}
 */
function permitMoments(permit, site, entries) {
  const { status, releasedAt, revokedAt, cancelledAt } = permit;
  /** @type {Moment[]} */
  const moments = [
    {
      at: permit.createdAt,
      title: "Permit created",
      tone: "neutral",
      detail: `From ${site.name} to ${permit.destination}`,
    },
  ];
  const isInLedger = entries.some(
    (entry) => entry.transferType === "RELEASE" && entry.authorizationId === permit.authorizationId,
  );
  if (releasedAt && !isInLedger) moments.push({ at: releasedAt, title: "Released", tone: "good", detail: site.name });
  if (status === "REVOKED" && revokedAt)
    moments.push({ at: revokedAt, title: "Permit revoked", tone: "bad", detail: permit.revocationReason });
  if (status === "CANCELLED" && cancelledAt)
    moments.push({ at: cancelledAt, title: "Permit cancelled", tone: "neutral" });
  if (status === "EXPIRED") moments.push({ at: permit.validUntil, title: "Permit expired", tone: "neutral" });
  return moments;
}

/**
 * @param {LedgerEntry} entry
 * @param {Authorization[]} permits
 * @param {(permit: Authorization) => Site} siteOf
 * @returns {Moment}
 */
function ledgerMoment(entry, permits, siteOf) {
  const permit = permits.find((each) => each.authorizationId === entry.authorizationId);
  const driver =
    permit?.authorizedDrivers.find((each) => each.personIdentityKey === entry.holderId)?.name ?? entry.holderId;
  const place = permit && entry.location === permit.facilityId ? siteOf(permit).name : entry.location;
  return { at: entry.timestamp, title: STEPS[entry.transferType], tone: "good", detail: `${place} · ${driver}`, entry };
}

/** @param {Moment} moment */
function item({ at, title, tone, detail, entry }) {
  return el(
    "li",
    { class: tone },
    el("div", { class: "row spread" }, el("strong", {}, title), el("span", { class: "muted small" }, time(at))),
    detail && el("p", {}, detail),
    entry &&
      el(
        "p",
        { class: "muted small", title: entry.eventHash },
        `Entry ${entry.sequence} · `,
        code(`${entry.eventHash.slice(0, 18)}…`),
      ),
  );
}
