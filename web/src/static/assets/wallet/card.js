/** @import { CredentialSummary, HeldCredentialStatus } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Tone } from "../common/widgets.js" */
import { el } from "../common/dom.js";
import { time } from "../common/time.js";
import { badge, facts } from "../common/widgets.js";

/** @type {Record<HeldCredentialStatus, { tone: Tone, label: string, advice?: string }>} */
const STATES = {
  active: { tone: "good", label: "Ready" },
  released: { tone: "info", label: "Released", advice: "The gate has released this vehicle to you." },
  revoked: { tone: "bad", label: "Withdrawn", advice: "This no longer counts. Call your dispatcher." },
  expired: { tone: "warn", label: "Expired", advice: "This has run out. Call your dispatcher." },
  replaced: { tone: "bad", label: "Replaced", advice: "Open your dispatcher’s newest link, or ask for one." },
  removed: { tone: "neutral", label: "Removed", advice: "Ask your dispatcher for a new link." },
};

/** @param {CredentialSummary} summary */
export function titleOf({ pickup }) {
  return pickup ? (pickup.makeModel ?? "Vehicle") : "Identity credential";
}

/**
 * @param {{ summary: CredentialSummary, status?: HeldCredentialStatus }} credential without a status, an offer
 * @param {...Child} actions
 */
export function card({ summary, status }, ...actions) {
  const { pickup, issuedFor, validUntil } = summary;
  const state = status && STATES[status];
  return el(
    "article",
    { class: `pass ${state?.advice ? "spent" : ""}` },
    el(
      "header",
      {},
      el("h2", {}, titleOf(summary)),
      state && badge(state.tone, state.label),
      pickup && el("p", { class: "mono" }, pickup.vin),
    ),
    el(
      "div",
      { class: "stack" },
      state?.advice && el("p", { class: `advice ${state.tone}` }, state.advice),
      facts([
        ["From", pickup?.origin],
        ["To", pickup?.destination],
        ["Until", time(validUntil)],
        ["Sent by", issuedFor],
      ]),
      ...actions,
    ),
  );
}
