// The driver's taps: one for a truck's pickup, and one for each destination's delivery.
/** @import { TransferType } from "#api" */
/** @import { Controls } from "./card.js" */
/** @import { Held } from "./store.js" */
/** @import { Truck } from "./trucks.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { errorNotice } from "../common/widgets.js";
import { take } from "./steps.js";
import { hasSignal, sync } from "./sync.js";
import { canTake, offerFor } from "./trucks.js";

/** The next step's button appears under the thumb, and a double tap must not press it. */
const SETTLING_MS = 1500;

/**
 * The ticks that the driver has changed, by vehicle and step.
 *
 * @type {Map<string, boolean>}
 */
const chosen = new Map();
let settling = false;

/**
 * @param {Truck} truck
 * @param {() => Promise<void>} redraw
 * @returns {Controls}
 */
export function controlsFor(truck, redraw) {
  const signal = hasSignal();
  return { tick, button };

  /** @param {Held} held */
  function choiceOf(held) {
    const offer = offerFor(held, truck, signal);
    const key = `${held.code} ${offer?.step}`;
    return offer && { step: offer.step, key, ticked: chosen.get(key) ?? offer.ticked, doubtful: !offer.ticked };
  }

  /** @param {Held} held */
  function tick(held) {
    const choice = choiceOf(held);
    if (!choice) return undefined;
    const { key, ticked, doubtful } = choice;
    const onchange = () => {
      chosen.set(key, !ticked);
      return redraw();
    };
    const box = el("input", { type: "checkbox", checked: ticked, "data-key": key, onchange });
    if (truck.length > 1) return box;
    return doubtful && el("label", { class: "choice" }, box, el("span", {}, t("wallet.releasedAfterAll")));
  }

  /**
   * @param {TransferType} step
   * @param {Held[]} among
   */
  function button(step, among) {
    const vehicles = among.filter((held) => {
      const choice = choiceOf(held);
      return step === "CHECKPOINT" ? canTake(held, step) : choice?.step === step && choice.ticked;
    });
    if (!vehicles.length) return undefined;
    const main = step !== "CHECKPOINT";
    /** @type {HTMLElement} */
    const bar = el(
      "div",
      { class: main ? "stack" : "row" },
      el(
        "button",
        {
          type: "button",
          class: `button ${main ? "primary large" : ""}`,
          "aria-disabled": settling && "true",
          "data-key": `${among[0]?.code} button ${step}`,
          onclick: () => tap(step, vehicles).catch((error) => bar.prepend(errorNotice(error))),
        },
        main
          ? t(step === "PICKUP" ? "wallet.reportPickup" : "wallet.reportDelivery", { count: vehicles.length })
          : t("wallet.reportCheckpoint"),
      ),
    );
    const unsure = step === "PICKUP" && !signal && truck.length > 1;
    return [unsure && el("p", { class: "muted small" }, t("wallet.tickWhatYouHave")), bar];
  }

  /**
   * @param {TransferType} step
   * @param {Held[]} vehicles
   */
  async function tap(step, vehicles) {
    if (settling) return;
    settling = true;
    const locate = await take(step, vehicles).catch((error) => {
      settling = false;
      throw error;
    });
    setTimeout(() => {
      settling = false;
      void redraw();
    }, SETTLING_MS);
    await redraw();
    await locate();
    await sync();
  }
}

/** What a drawing of the controls depends on, beside the records and the signal. */
export function controlState() {
  return [settling, ...chosen];
}
