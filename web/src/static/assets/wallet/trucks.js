// What the phone knows of each vehicle, from the server's last word and the driver's own steps since.
/** @import { TransferType } from "#api" */
/** @import { Held } from "./store.js" */

/** @typedef {[Held, ...Held[]]} Truck the vehicles of one load, or a single credential */

/** @type {TransferType[]} */
const ALL_STEPS = ["PICKUP", "CHECKPOINT", "DELIVERY"];

/**
 * Those with something left to do come first. A newer invitation's credential hides an older one for the same vehicle.
 *
 * @param {Held[]} held
 */
export function trucksOf(held) {
  /** @type {Map<string, Map<string | undefined, Held>>} */
  const loads = new Map();
  for (const each of held.toSorted((a, b) => a.openedAt - b.openedAt || a.code.localeCompare(b.code))) {
    const id = each.summary.loadId ?? each.code;
    loads.set(id, (loads.get(id) ?? new Map()).set(each.summary.pickup?.vin, each));
  }
  const trucks = [...loads.values()].map((vehicles) => /** @type {Truck} */ ([...vehicles.values()])).reverse();
  /** @param {Truck} truck */
  const rank = (truck) => (truck.some((each) => stepsLeft(each).length || each.status === "active") ? 0 : 1);
  return trucks.sort((a, b) => rank(a) - rank(b));
}

/**
 * The driver's own steps that count, or may yet.
 *
 * @param {Held} held
 */
export function stepsTaken({ recorded = [], waiting = [] }) {
  return [...recorded, ...waiting.map(({ type }) => type)];
}

/** @param {Held} held */
export function stepsLeft(held) {
  const { journey, checkedAt, status, summary } = held;
  const untold = !checkedAt && summary.pickup && (status === "active" || status === "released");
  const taken = stepsTaken(held);
  if (taken.includes("DELIVERY")) return [];
  return (journey?.stepsLeft ?? (untold ? ALL_STEPS : [])).filter((step) => step !== "PICKUP" || !taken.includes(step));
}

/**
 * @param {Held} held
 * @param {TransferType} step
 */
export function canTake(held, step) {
  const left = stepsLeft(held);
  return left.includes(step) && (step === "PICKUP" || !left.includes("PICKUP"));
}

/**
 * The step to offer for a vehicle, and whether to tick it. With no signal the phone cannot know what the gate released, so it
 * offers them all, ticks all but those last known as held, and leaves the last word to the server.
 *
 * @param {Held} held
 * @param {Truck} truck
 * @param {boolean} signal
 * @returns {{ step: TransferType, ticked: boolean } | undefined}
 */
export function offerFor(held, truck, signal) {
  if (canTake(held, "DELIVERY")) return { step: "DELIVERY", ticked: true };
  if (!canTake(held, "PICKUP")) return undefined;
  const state = held.journey?.state;
  // The guard releases one after another, faster than the phone asks.
  const leaving = state === "ready" && (!held.journey?.needsRelease || truck.some(awaitsPickup));
  if (leaving || awaitsPickup(held)) return { step: "PICKUP", ticked: true };
  return signal ? undefined : { step: "PICKUP", ticked: state !== "on_hold" };
}

/** @param {Held} held */
export function awaitsPickup(held) {
  return canTake(held, "PICKUP") && held.status === "released";
}

/** @param {Held} held */
export function destinationOf({ journey, summary }) {
  return journey?.destination ?? summary.pickup?.destination ?? "";
}

/**
 * Those of which the server could still have news. Only the newest truck waits for its receiver's word, which may never come.
 *
 * @param {Held[]} held
 */
export function worthAsking(held) {
  const newest = Math.max(...held.map(({ openedAt }) => openedAt));
  return held.filter(({ status, journey, checkedAt, openedAt }) =>
    journey
      ? journey.stepsLeft.length > 0 || (journey.state !== "confirmed" && openedAt === newest)
      : status === "active" || !checkedAt,
  );
}
