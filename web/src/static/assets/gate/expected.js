/** @import { ExpectedTruck, ExpectedVehicle } from "#api" */
/** @import { Refusal } from "./visits.js" */
import { explain } from "../common/denials.js";
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { badge } from "../common/widgets.js";
import { vinLine } from "./gate.js";
import { carrierLine } from "./party.js";

const MOST_NAMES = 3;

/**
 * Why no phone could get this vehicle out, if that is known already.
 *
 * @param {ExpectedVehicle} vehicle
 * @returns {(Refusal & { advice: string }) | undefined}
 */
export function obstacleOf({ state, blockers = [] }) {
  if (state === "on_hold") return { ...explain("VEHICLE_ON_HOLD"), lines: blockers };
  return state === "not_cleared" ? { ...explain("VEHICLE_NOT_CLEARED"), lines: [] } : undefined;
}

/**
 * @param {ExpectedTruck[]} trucks
 * @param {(truck: ExpectedTruck) => unknown} onChosen
 */
export function truckList(trucks, onChosen) {
  const rows = trucks.map((truck) =>
    el("li", {}, el("button", { type: "button", class: "card", onclick: () => onChosen(truck) }, ...linesOf(truck))),
  );
  return el("ul", { class: "expected" }, rows);
}

/** @param {ExpectedTruck} truck */
function linesOf({ carrier, drivers, vehicles }) {
  const names = drivers.map(({ name }) => name ?? t("gate.unnamedDriver"));
  const [only] = vehicles.length === 1 ? vehicles : [];
  /** @param {ExpectedVehicle["state"]} wanted */
  const count = (wanted) => vehicles.filter(({ state }) => state === wanted).length;
  const [held, uncleared, ready] = [count("on_hold"), count("not_cleared"), count("ready")];
  return [
    el("strong", {}, names.slice(0, MOST_NAMES).join(", "), names.length > MOST_NAMES && ", …"),
    el("span", {}, carrierLine(carrier)),
    el(
      "span",
      {},
      only ? [`${only.makeModel} `, vinLine(only.vin)] : t("gate.expected.vehicles", { count: vehicles.length }),
    ),
    el(
      "span",
      { class: "row" },
      ready > 0 && badge("good", t("gate.expected.ready", { count: ready })),
      held > 0 && badge("bad", t("gate.expected.held", { count: held })),
      uncleared > 0 && badge("warn", t("gate.expected.uncleared", { count: uncleared })),
    ),
  ];
}
