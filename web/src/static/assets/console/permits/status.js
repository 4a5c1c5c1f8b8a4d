/** @import { Authorization, AuthorizationStatus } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */
import { badge } from "../../common/widgets.js";
import { inWords } from "../parts/layout.js";

/** @type {Record<AuthorizationStatus, Tone>} */
const TONES = {
  PENDING: "warn",
  ASSIGNED: "info",
  RELEASED: "good",
  CANCELLED: "neutral",
  REVOKED: "bad",
  EXPIRED: "neutral",
};

/** @param {Authorization} permit */
export function statusBadge({ status, releaseVoided }) {
  return releaseVoided ? badge("bad", "Release voided") : badge(TONES[status], inWords(status));
}

/** @param {Authorization} permit */
export function isActive({ status }) {
  return status === "PENDING" || status === "ASSIGNED";
}
