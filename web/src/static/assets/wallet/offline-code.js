/** @import { Held } from "./store.js" */
/** @import { Truck } from "./trucks.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { button, notice } from "../common/widgets.js";
import { utf8 } from "./bytes.js";
import { truckCard } from "./card.js";
import { sign } from "./device-key.js";
import { elementOf } from "./mdoc.js";
import { qrCode } from "./qr.js";
import { homeLink, show, showMessage } from "./screen.js";
import { allHeld } from "./store.js";
import { trucksOf } from "./trucks.js";

/**
 * Answers a gate with no signal, by a code for its tablet to read. The link does not say which vehicle is asked for, so a
 * driver with several pickups chooses.
 *
 * @param {string} token the random part of the gate's link, which is what the code signs
 */
export async function showOfflineCode(token) {
  const trucks = trucksOf(await allHeld()).filter((truck) => truck.some(isToBeCollected));
  const [only] = trucks;
  if (!only) return showNoCode(t("offline.noPickup"));
  if (trucks.length === 1) return showCode(token, only);
  /** @param {Truck} truck */
  const choice = (truck) => button(t("offline.show"), () => showCode(token, truck), { kind: "primary large" });
  show(
    el("h1", {}, t("offline.which")),
    trucks.map((truck) => truckCard(truck, undefined, choice(truck))),
    homeLink(),
  );
}

/** @param {Held} held */
function isToBeCollected({ status, summary }) {
  return status === "active" && summary.pickup !== undefined;
}

/**
 * Any one copy of a load answers for it all. Those of release 1.0.0 have no id, and the server has not their key.
 *
 * @param {string} token
 * @param {Truck} truck
 */
async function showCode(token, truck) {
  const held = truck.find(isToBeCollected) ?? truck[0];
  const copyId = elementOf(held.mdoc, "copy_id");
  if (!/^\d+$/.test(copyId)) return showNoCode(t("offline.tooOld"));
  const signature = await sign(held.key, utf8(`handover-offline-code:1:${token}:${copyId}`));
  const hex = Array.from(signature, (byte) => byte.toString(16).padStart(2, "0")).join("");
  show(
    el("h1", {}, t("offline.title")),
    el("img", { src: qrCode(`HO1${hex.toUpperCase()}${copyId}`), alt: t("offline.qr"), width: 450 }),
    el("p", {}, t("offline.how", { site: held.summary.pickup?.origin ?? "" })),
    notice("warn", t("offline.neverSend")),
    homeLink(),
  );
}

/** @param {string} text */
function showNoCode(text) {
  showMessage(
    { tone: "warn", symbol: "signal", title: t("offline.needsSignal"), text },
    button(t("wallet.tryAgain"), () => location.reload(), { kind: "primary large" }),
    homeLink(),
  );
}
