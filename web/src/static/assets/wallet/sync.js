// Keeps the phone and the server in step for as long as the page is open, whichever screen it shows.
import { refresh } from "./issuer.js";
import { sendWaiting } from "./steps.js";
import { allHeld } from "./store.js";
import { worthAsking } from "./trucks.js";

const USUAL_MS = 30_000;
const HURRIED_MS = 4000;
const HURRY_LASTS_MS = 300_000;
/** An answer that takes longer is as good as none to a driver who wants to leave. */
const PATIENCE_MS = 5000;

/** Fires `change` when the stored records or the signal may have changed. */
export const news = new EventTarget();

let signal = navigator.onLine;
let [running, wanted] = [false, false];
let hurryUntil = 0;
/** @type {number | undefined} */
let next;

export function hasSignal() {
  return signal;
}

export function keepInStep() {
  addEventListener("online", sync);
  addEventListener("offline", () => announce(false));
  document.addEventListener("visibilitychange", () => document.hidden || sync());
  void sync();
}

/** Asks often for a while, since the guard is about to release. */
export function hurry() {
  hurryUntil = Date.now() + HURRY_LASTS_MS;
}

/** Sends what waits, and then asks what has changed. It never fails, and a call while it runs has it run once more. */
export async function sync() {
  wanted = true;
  if (running) return;
  running = true;
  clearTimeout(next);
  let pause = USUAL_MS;
  while (wanted) {
    wanted = false;
    pause = await exchange();
  }
  running = false;
  next = setTimeout(sync, pause);
}

/** @returns {Promise<number>} how long to wait until the next */
async function exchange() {
  const slow = setTimeout(() => announce(false), PATIENCE_MS);
  const [sent] = await Promise.allSettled([sendWaiting()]);
  try {
    const held = await allHeld();
    const open = document.hidden ? [] : worthAsking(held);
    if (open.length) await refresh(open);
    announce(sent?.status === "fulfilled" && navigator.onLine);
    const atGate = Date.now() < hurryUntil && held.some(({ journey }) => journey?.state === "ready");
    return atGate || held.some(({ waiting }) => waiting?.length) ? HURRIED_MS : USUAL_MS;
  } catch {
    announce(false);
    return 2 * HURRIED_MS;
  } finally {
    clearTimeout(slow);
  }
}

/** @param {boolean} reached */
function announce(reached) {
  signal = reached;
  news.dispatchEvent(new Event("change"));
}
