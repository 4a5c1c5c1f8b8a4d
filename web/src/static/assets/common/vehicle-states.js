/** @import { VehicleState } from "#api" */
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
