// How one vehicle stands, in the driver's words.
/** @import { Held } from "./store.js" */
import { el } from "../common/dom.js";
import { hasText, t } from "../common/texts.js";
import { stateBadge } from "../common/vehicle-states.js";
import { badge } from "../common/widgets.js";
import { stepsLeft } from "./trucks.js";

/**
 * A credential that counts says nothing of its vehicle, so only the server's word on that is ever "Ready".
 *
 * @param {Held} held
 */
export function badgeOf(held) {
  const { journey, waiting = [], recorded = [], status, summary } = held;
  const ending = endingOf(held);
  if (ending) return badge(ending === "expired" ? "warn" : "bad", t(`wallet.status.${ending}`));
  const unsent = waiting.findLast(({ type }) => type !== "CHECKPOINT");
  if (unsent) return badge("neutral", t(unsent.type === "PICKUP" ? "wallet.pickupWaits" : "wallet.deliveryWaits"));
  const behind = recorded.findLast((step) => !journey || journey.stepsLeft.includes(step));
  if (behind) return stateBadge(behind === "PICKUP" ? "in_transit" : "delivered");
  if (journey) return stateBadge(journey.state);
  if (status === "released") return stateBadge("released");
  return summary.pickup ? badge("neutral", t("wallet.unchecked")) : badge("good", t("wallet.status.active"));
}

/**
 * What the driver must know about it: why it no longer counts, that it stays, or that a step was not recorded.
 *
 * @param {Held} held
 */
export function adviceOn(held) {
  const { journey, refused = [] } = held;
  const ending = endingOf(held);
  // A step that the dispatcher had reported already is refused too, and that is no news.
  const refusal = refused.find(({ type }) => ending || journey?.stepsLeft.includes(type));
  const cause = `wallet.refused.${refusal?.code}`;
  const stays =
    (journey?.state === "on_hold" || journey?.state === "not_cleared") &&
    stepsLeft(held).includes("PICKUP") &&
    journey.state;
  return [
    ending && t(`wallet.advice.${ending}`),
    stays && t(`wallet.advice.${stays}`),
    refusal &&
      `${t("wallet.notRecorded", { step: t(`wallet.step.${refusal.type}`) })} ${t(hasText(cause) ? cause : "wallet.refused.other")}`,
  ].flatMap((line) => (line ? [el("p", { class: "advice" }, line)] : []));
}

/**
 * Why the credential no longer counts, if so.
 *
 * @param {Held} held
 */
export function endingOf({ status, journey, checkedAt }) {
  if (journey || status === "active") return undefined;
  if (status === "released") return checkedAt ? "revoked" : undefined;
  return status;
}
