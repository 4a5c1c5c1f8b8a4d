// The queue of the driver's steps. Each is signed and on disk before anything else, and leaves only with the server's answer.
/** @import { TransferType } from "#api" */
/** @import { Held, Step } from "./store.js" */
import { ApiError } from "../common/http.js";
import { signJwt } from "./device-key.js";
import { post } from "./issuer.js";
import { credentialIdOf } from "./mdoc.js";
import { allHeld, update } from "./store.js";
import { canTake } from "./trucks.js";

const LOCATING_MS = 15_000;
/** A rougher position, such as a guess from the network, would flag an honest delivery. */
const ROUGHEST_METERS = 1000;

/**
 * Queues a step for those of the vehicles that have not had it in another tab.
 *
 * @param {TransferType} type
 * @param {Held[]} vehicles
 * @returns {Promise<() => Promise<void>>} adds the position, if the driver allows, and so frees the step to be sent
 */
export async function take(type, vehicles) {
  const tap = { id: crypto.randomUUID(), type, at: Date.now() };
  const bare = await signEach(tap, vehicles);
  await update(vehicles, (held) => {
    const step = { ...tap, signed: bare[held.code] ?? "", locating: true };
    return canTake(held, type) ? { waiting: [...(held.waiting ?? []), step], refused: [] } : {};
  });
  return async () => {
    const placed = await signEach(tap, vehicles, await position());
    await update(vehicles, ({ code, waiting }) => ({
      waiting: waiting?.map((step) =>
        step.id === tap.id ? { ...step, signed: placed[code] ?? step.signed, locating: false } : step,
      ),
    }));
  };
}

/** Sends what waits, each vehicle's in order. It fails if any has to wait on. */
export async function sendWaiting() {
  const outcomes = await Promise.allSettled((await allHeld()).map(sendThoseOf));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** @param {Held} vehicle */
async function sendThoseOf(vehicle) {
  for (const step of vehicle.waiting ?? []) {
    if (step.locating && Math.abs(Date.now() - step.at) < LOCATING_MS) return;
    const code = await refusalOf(step);
    await update([vehicle], ({ waiting = [], recorded = [], refused = [] }) => {
      if (!waiting.some(({ id }) => id === step.id)) return {};
      return {
        waiting: waiting.filter(({ id }) => id !== step.id),
        recorded: code || step.type === "CHECKPOINT" ? recorded : [...recorded, step.type],
        refused: code ? [...refused, { type: step.type, code }] : refused,
      };
    });
  }
}

/**
 * Only Handover's own judgement ends a step. Silence, a busy server or a hotel's sign-in page keeps it waiting.
 *
 * @param {Step} step
 */
async function refusalOf({ signed }) {
  try {
    await post("/v1/wallet/steps", { step: signed, sentAt: new Date().toISOString() });
    return undefined;
  } catch (error) {
    const judged = error instanceof ApiError && [400, 401, 409].includes(error.status) && error.problem.code;
    if (!judged || judged === "CHAIN_BROKEN") throw error;
    return judged;
  }
}

/**
 * @param {{ id: string, type: TransferType, at: number }} tap
 * @param {Held[]} vehicles
 * @param {{ latitude: number, longitude: number }} [place]
 * @returns {Promise<Record<string, string>>} by each vehicle's `code`
 */
async function signEach({ id, type, at }, vehicles, place) {
  const claims = { jti: id, step: type, iat: Math.floor(at / 1000), ...place };
  const signed = vehicles.map(async ({ code, key, mdoc, journey }) => [
    code,
    await signJwt(key, "handover-step+jwt", {
      ...claims,
      sub: credentialIdOf(mdoc),
      destination: journey?.destination,
    }),
  ]);
  return Object.fromEntries(await Promise.all(signed));
}

/** @returns {Promise<{ latitude: number, longitude: number } | undefined>} */
function position() {
  return new Promise((resolve) => {
    // The browser's own time-out does not run while it asks for permission.
    setTimeout(() => resolve(undefined), LOCATING_MS);
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) =>
        resolve(accuracy > ROUGHEST_METERS ? undefined : { latitude, longitude }),
      () => resolve(undefined),
      { enableHighAccuracy: true, timeout: LOCATING_MS },
    );
  });
}
