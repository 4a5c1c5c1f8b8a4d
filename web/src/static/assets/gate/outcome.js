/** @import { Departure } from "./departure.js" */
/** @import { Car } from "./visits.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { time } from "../common/time.js";
import { carList, countOf } from "./truck.js";
import { showStop, showVerdict } from "./verdict.js";

const NOT_RELEASED = /** @type {const} */ ({
  stays: "gate.withdrawn",
  "released by another": "gate.byAnother",
  "to be voided": "gate.toBeVoided",
});

/**
 * Says how a visit ended. Nothing on it can release.
 *
 * @param {Departure} departure
 */
export function showOutcome(departure) {
  const { gate, passage, checkAgain } = departure;
  const [car] = passage.cars;
  if (passage.ending === "own device") {
    showStop(gate, { cause: t("gate.ownDevice.cause"), lines: [], advice: t("gate.ownDevice.advice") }, checkAgain);
  } else if (departure.isTruck) {
    showTruckOutcome(departure);
    if (passage.ending === "check again") checkAgain().catch(() => gate.remind(t("common.unreachable")));
  } else if (car) showCarOutcome(departure, car);
}

/**
 * @param {Departure} departure
 * @param {Car} car
 */
function showCarOutcome({ gate, passage, isStale, checkAgain }, { state, vin, releasedAt }) {
  if (state === "released") {
    const { driverName } = passage.party;
    showVerdict(
      gate,
      { look: "done", title: t("gate.released"), lead: t(isStale ? "gate.onRecord" : "gate.openTheGate"), vin },
      el("p", {}, driverName && `${driverName}, `, releasedAt && time(releasedAt)),
    );
  } else if (state === "stays" || state === "released by another" || state === "to be voided") {
    const words = NOT_RELEASED[state];
    const action = { label: t("gate.checkAgain"), run: checkAgain };
    showVerdict(gate, { look: "wait", title: t(`${words}.title`), lead: t(`${words}.lead`), vin, action });
  } else gate.startOver();
}

/** @param {Departure} departure */
function showTruckOutcome({ gate, passage: { cars } }) {
  const staying = cars.filter(({ state }) => state !== "released" && state !== "left earlier");
  const someLeft = cars.some(({ state }) => state === "released");
  // "Keep the gate closed" says all about those that just stay, but not about one whose release is on record.
  const listed = someLeft ? staying : staying.filter(({ state }) => state !== "stays");
  const lead = !someLeft
    ? t("gate.withdrawn.lead")
    : staying.length
      ? t("gate.truck.someStay", { count: staying.length })
      : t("gate.openTheGate");
  showVerdict(
    gate,
    { look: someLeft ? "done" : "wait", title: countOf(cars), lead },
    listed.length > 0 && carList(listed),
  );
}
