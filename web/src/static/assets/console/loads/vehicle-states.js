import { el } from "../../common/dom.js";
import { isSettled } from "../../common/vehicle-states.js";
import { badge } from "../../common/widgets.js";

/** @import { VehicleProgress, VehicleState } from "#api" */
/** @import { Tone } from "../../common/widgets.js" */

/**
 * In the order of a journey.
 *
 * @type {Record<VehicleState, [Tone, string]>}
 */
const STATES = {
  on_hold: ["bad", "On hold"],
  not_cleared: ["warn", "Not cleared"],
  ready: ["neutral", "Ready"],
  released: ["info", "Released"],
  in_transit: ["info", "On the road"],
  delivered: ["info", "Delivered"],
  confirmed: ["good", "Confirmed"],
  disputed: ["bad", "Disputed"],
  voided: ["bad", "Release voided"],
  revoked: ["bad", "Revoked"],
  abandoned: ["warn", "Never delivered"],
  cancelled: ["neutral", "Cancelled"],
  expired: ["neutral", "Expired"],
};

/** @param {VehicleProgress} vehicle */
export function isAtTheYard({ state }) {
  return ["on_hold", "not_cleared", "ready"].includes(state);
}

/**
 * One that its receiver turned away is still on the truck.
 *
 * @param {VehicleProgress} vehicle
 */
export function isUnderWay(vehicle) {
  const { state, deliveredAt } = vehicle;
  return isAtTheYard(vehicle) || (["released", "in_transit", "disputed"].includes(state) && !deliveredAt);
}

/** @param {VehicleProgress} vehicle */
export function hasLeft({ state }) {
  return ["released", "in_transit", "delivered", "confirmed", "disputed"].includes(state);
}

/**
 * The receiver's confirmation settles a flag, and so does a void.
 *
 * @param {VehicleProgress} vehicle
 */
export function isFlagged(vehicle) {
  return vehicle.warnings.length > 0 && vehicle.state !== "voided" && !isSettled(vehicle);
}

/** @param {VehicleProgress} vehicle */
export function needsAttention(vehicle) {
  return vehicle.overdue || vehicle.state === "disputed" || isFlagged(vehicle);
}

/**
 * A badge for each state that these vehicles are in, and for what is overdue or flagged. Several are counted.
 *
 * @param {VehicleProgress[]} vehicles
 */
export function stateBadges(vehicles) {
  /** @type {(tone: Tone, label: string, fits: (vehicle: VehicleProgress) => boolean) => HTMLElement | false} */
  const counted = (tone, label, fits) => {
    const number = vehicles.filter(fits).length;
    return number > 0 && badge(tone, vehicles.length > 1 ? `${number} ${label.toLowerCase()}` : label);
  };
  return el(
    "div",
    { class: "badges" },
    Object.entries(STATES).map(([name, [tone, label]]) => counted(tone, label, ({ state }) => state === name)),
    counted("bad", "Overdue", ({ overdue }) => overdue),
    counted("bad", "Flagged", isFlagged),
  );
}
