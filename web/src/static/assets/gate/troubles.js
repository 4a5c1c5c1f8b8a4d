// What can come between an approval and its end.
/** @import { Departure } from "./departure.js" */
/** @import { Car, Passage } from "./visits.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { bullets } from "../common/widgets.js";
import { alarm } from "./sounds.js";

/**
 * A vehicle was read that this truck may not take. No further scan gets past it.
 *
 * @param {Departure} departure
 * @param {NonNullable<Passage["stop"]>} stop
 */
export function showStopped(departure, { vin, cause, lines }) {
  const seen = () => {
    departure.passage.stop = undefined;
    departure.show();
  };
  const action = { label: t("gate.truck.itStays"), run: seen };
  departure.ask(
    { look: "stop", title: t("gate.doNotRelease"), lead: cause, vin, action, others: [] },
    bullets(lines),
    el("p", {}, t("gate.truck.takeItOff")),
  );
  soundAtEachScan(departure);
}

/**
 * @param {Departure} departure
 * @param {Car} car whose release the server refused
 */
export function showRefused(departure, car) {
  departure.ask(
    {
      look: "stop",
      title: t("gate.doNotRelease"),
      lead: car.refusal?.cause ?? "",
      vin: car.vin,
      action: { label: t("gate.didNotLeave"), run: () => departure.answer([car], "stayed") },
      others: [
        { label: t("gate.refused.tryAgain"), run: () => departure.answer([car], "left") },
        { label: t("gate.refused.hasLeft"), run: () => showGone(departure, car) },
      ],
    },
    bullets(car.refusal?.lines ?? []),
    el("p", {}, t("gate.refused.text")),
  );
  soundAtEachScan(departure);
}

/** @param {Departure} departure */
export function showUnsent(departure) {
  const left = departure.unsent.filter(({ answer }) => answer === "left");
  departure.ask(
    {
      look: "wait",
      title: t("gate.unsent.title"),
      lead: t(left.length ? "gate.unsent.keepClosed" : "gate.unsent.stayed"),
      action: { label: t("gate.unsent.tryNow"), run: () => departure.send() },
      others: left.length ? [{ label: t("gate.didNotLeave"), run: () => departure.answer(left, "stayed") }] : [],
    },
    el("p", {}, t("gate.unsent.text")),
  );
}

/**
 * Neither call would be true of a vehicle that left against a refusal, and the audit has the refusal.
 *
 * @param {Departure} departure
 * @param {Car} car
 */
function showGone(departure, car) {
  const told = () => {
    car.state = "gone";
    departure.show();
  };
  departure.ask(
    {
      look: "stop",
      title: t("gate.gone.title"),
      lead: t("gate.gone.lead"),
      vin: car.vin,
      action: { label: t("gate.gone.back"), run: () => departure.show() },
      others: [{ label: t("gate.gone.told"), run: told }],
    },
    el("p", {}, t("gate.gone.text", { driver: departure.passage.party.driverName ?? t("gate.unnamedDriver") })),
  );
}

/** @param {Departure} departure */
function soundAtEachScan({ gate }) {
  const object = () => {
    alarm();
    gate.remind(t("gate.answerFirst"));
  };
  gate.listen({ vin: object, other: object });
}
