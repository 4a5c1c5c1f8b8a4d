/** @import { VehicleProgress, VehicleState } from "#api" */
/** @import { Tone } from "./widgets.js" */
import { hasText, t } from "./texts.js";
import { badge } from "./widgets.js";

/** @type {Partial<Record<VehicleState, Tone>>} */
const TONES = {
  not_cleared: "warn",
  on_hold: "bad",
  ready: "good",
  released: "info",
  in_transit: "info",
  delivered: "good",
  confirmed: "good",
  disputed: "bad",
  voided: "bad",
};

/**
 * Where a vehicle stands, for its driver and its receiver.
 *
 * @param {VehicleState} state
 */
export function stateBadge(state) {
  const key = `vehicle.${state}`;
  return badge(TONES[state] ?? "neutral", hasText(key) ? t(key) : state);
}

/**
 * Whether the receiver has confirmed it, with no delivery far away since. A dealer may sign while the truck is on the road.
 *
 * @param {VehicleProgress} progress
 */
export function isSettled({ state, receipt, kmFromDestination, deliveredAt }) {
  if (state !== "confirmed" || !receipt) return false;
  return kmFromDestination === undefined || !deliveredAt || Date.parse(deliveredAt) <= Date.parse(receipt.recordedAt);
}
