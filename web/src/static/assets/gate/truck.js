/** @import { TextKey } from "../common/texts.js" */
/** @import { Departure } from "./departure.js" */
/** @import { Car } from "./visits.js" */
import { el } from "../common/dom.js";
import { textField, VERBATIM } from "../common/fields.js";
import { form, invalid } from "../common/form.js";
import { icon } from "../common/icons.js";
import { t } from "../common/texts.js";
import { button, notice } from "../common/widgets.js";
import { cameraButton } from "./camera.js";
import { vinLine } from "./gate.js";
import { partyOf } from "./party.js";
import { meantBy, scanOf } from "./scans.js";
import { alarm } from "./sounds.js";

/** @type {Record<Exclude<Car["state"], "open">, [look: "out" | "barred" | "past", words: TextKey]>} */
const STATES = {
  released: ["out", "gate.released"],
  stays: ["barred", "gate.truck.stays"],
  "left earlier": ["past", "gate.truck.leftEarlier"],
  "released by another": ["barred", "gate.byAnother.lead"],
  "to be voided": ["barred", "gate.truck.toBeVoided"],
  gone: ["barred", "gate.gone.lead"],
};

/**
 * A load's vehicles, each of which is released as it is read.
 *
 * @param {Departure} departure
 */
export function showTruck(departure) {
  const { gate, passage, open } = departure;
  const isStale = departure.isStale && open.length > 0;
  const isBarred = passage.cars.some(({ state }) => state === "stays");
  const summary = el(
    "section",
    { class: `summary ${isStale ? "wait" : "go"}` },
    el("h1", {}, t(isStale ? "gate.stale.title" : passage.override ? "gate.overridden" : "gate.approved")),
    el("p", { class: "lead" }, passage.party.driverName ?? t("gate.unnamedDriver")),
    isStale ? el("p", {}, t("gate.stale.lead"), " ", t("gate.truck.staleText")) : partyOf(passage),
  );
  const controls = el(
    "div",
    { class: "stack controls" },
    departure.isOffline && notice("bad", t("gate.unsent.keepClosed"), el("p", {}, t("gate.unsent.text"))),
    open.length > 0 && !isStale && entry(departure),
    button(t("gate.truck.finish"), () => departure.end("finish"), { kind: `large ${open.length ? "" : "primary"}` }),
    open.length > 0 && el("p", { class: "hint" }, t("gate.truck.unread", { count: open.length })),
    (isStale || isBarred) && button(t("gate.checkAgain"), () => departure.end("check again"), { kind: "large" }),
    open.length > 0 && !isStale && passage.licence?.result !== "match" && cameraButton(gate, "licence"),
  );
  const list = el(
    "section",
    { class: "stack list" },
    el("h2", { "aria-live": "polite" }, countOf(passage.cars)),
    open.length > 0 && !isStale && el("p", {}, t("gate.truck.how")),
    carList(passage.cars, (car) =>
      button(t(isStale ? "gate.itLeft" : "gate.truck.release"), () => departure.answer([car], "left"), {
        about: car.vin,
      }),
    ),
  );
  departure.hold(gate.show("truck", summary, list, controls));
  const misread = () => {
    alarm();
    gate.remind(t(isStale ? "gate.truck.staleText" : "gate.scan.other"));
  };
  gate.listen({ vin: isStale ? misread : (vin) => read(departure, vin), other: misread });
}

/** @param {Car[]} cars */
export function countOf(cars) {
  const today = cars.filter(({ state }) => state !== "left earlier");
  return t("gate.truck.count", { done: today.filter(({ state }) => state === "released").length, all: today.length });
}

/**
 * In the load's order, which never changes under a guard's finger.
 *
 * @param {Car[]} cars
 * @param {(car: Car) => HTMLElement} [control] for one that is open
 */
export function carList(cars, control) {
  const rows = cars.map((car) => {
    /** @type {[string, TextKey?]} */
    const [look, words] = car.answer
      ? ["unsent", "gate.unsent.title"]
      : car.state === "open"
        ? ["open"]
        : STATES[car.state];
    const why = look === "barred" && car.refusal && [car.refusal.cause, ...car.refusal.lines].join(" · ");
    return el(
      "li",
      { class: look },
      icon(look === "out" ? "check" : look === "barred" ? "cross" : look === "unsent" ? "clock" : "car"),
      el("div", {}, vinLine(car.vin), el("p", {}, car.makeModel), why && el("p", {}, el("strong", {}, why))),
      words ? el("strong", { class: "state" }, t(words)) : control?.(car),
    );
  });
  return el("ul", { class: "cars" }, rows);
}

/** @param {Departure} departure */
function entry(departure) {
  return form(
    {
      submit: t("gate.truck.tick"),
      kind: "large",
      beside: cameraButton(departure.gate, "vin"),
      onSubmit: (entries) => {
        const scan = scanOf(entries.text("vin"));
        if (scan.is !== "other") return departure.gate.hear(scan);
        if (scan.text.length < 6) throw invalid("vin", t("gate.start.tooShort"));
        if (meantBy(departure.passage.cars, scan.text).length > 1) throw invalid("vin", t("gate.truck.ambiguous"));
        read(departure, scan.text);
      },
    },
    textField({ name: "vin", label: t("gate.truck.vin") }, { ...VERBATIM, autocapitalize: "characters" }),
  );
}

/**
 * @param {Departure} departure
 * @param {string} vin or its end
 */
function read(departure, vin) {
  const [car] = meantBy(departure.passage.cars, vin);
  if (car?.state === "released" || car?.answer === "left")
    return departure.gate.remind(t("gate.truck.readTwice", { vin: car.vin }));
  if (car && departure.open.includes(car)) return departure.answer([car], "left");
  const cause = t(!car ? "gate.truck.notOfLoad" : car.state === "open" ? "gate.truck.stays" : STATES[car.state][1]);
  departure.passage.stop = { vin: car?.vin ?? vin, ...(car?.refusal ?? { cause, lines: [] }) };
  departure.show();
}
