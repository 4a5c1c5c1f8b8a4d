/** @import { ExpectedTruck, ExpectedTruckPage, Verification } from "#api" */
/** @import { Gate } from "./gate.js" */
/** @import { Car, Passage, Visit } from "./visits.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { button } from "../common/widgets.js";
import { Departure } from "./departure.js";
import { obstacleOf, truckList } from "./expected.js";
import { isHeldHere } from "./own-wallet.js";
import { meantBy } from "./scans.js";
import { denialOf, showStop, showVerdict } from "./verdict.js";
import { showWaiting } from "./waiting.js";

/**
 * Finds who comes for a vehicle, and asks for their phone unless nothing could leave anyway.
 *
 * @param {Gate} gate
 * @param {string} q a VIN or its end
 * @param {string} origin
 */
export async function arrive(gate, q, origin) {
  const here = gate.screen;
  /** @type {ExpectedTruckPage} */
  const { items, requireLicence, allowOverride } = await gate.api.get("/v1/expected-trucks", { origin, q, limit: 100 });
  if (here.aborted) return;
  const [truck] = items;
  const again = () => arrive(gate, q, origin);
  if (!truck) {
    const unknown = { cause: t("gate.unknown.cause"), lines: [], advice: t("gate.unknown.advice") };
    return showStop(gate, { ...unknown, vin: q.toUpperCase() }, again);
  }
  const meant = new Set(items.flatMap(({ vehicles }) => meantBy(vehicles, q).map(({ vin }) => vin)));
  if (items.length > 1 && meant.size > 1) return showChoice(gate, items, q);
  const inOrder = [...meantBy(truck.vehicles, q), ...truck.vehicles];
  const free = inOrder.find((vehicle) => !obstacleOf(vehicle));
  const obstacle = inOrder[0] && obstacleOf(inOrder[0]);
  if (!free) return obstacle && showStop(gate, { ...obstacle, vin: inOrder[0]?.vin }, again);
  /** @type {Verification} */
  const verification = await gate.api.post("/v1/verifications", { vin: free.vin, origin, allowUnlocated: true });
  if (here.aborted) return;
  const id = verification.verificationId;
  await showVisit(gate, { id, askedAt: Date.now(), verification, truck, requireLicence, allowOverride });
}

/**
 * Shows where a visit stands. The tablet keeps it while the phone or the guard has yet to answer.
 *
 * @param {Gate} gate
 * @param {Visit} visit
 * @returns {Promise<void>}
 */
export async function showVisit(gate, visit) {
  const { verification } = visit;
  const { vin, origin, status } = verification;
  const passage = visit.passage ?? gate.visits.keptPassage(visit) ?? passageOf(visit);
  if (passage) {
    const rest = () => passage.cars.find(({ state }) => state === "stays")?.vin ?? vin;
    const isOwn = !visit.passage && (await isHeldHere(passage.cars.map((car) => car.vin)));
    const departure = new Departure(gate, { ...visit, passage }, () => arrive(gate, rest(), origin));
    return isOwn ? departure.end("own device") : departure.show();
  }
  if (status === "pending") return showWaiting(gate, gate.visits.keep(visit), (next) => showVisit(gate, next));
  gate.visits.close(visit);
  const again = () => arrive(gate, vin, origin);
  if (status === "denied") return showStop(gate, { ...denialOf(verification), vin }, again);
  const action = { label: t("gate.checkAgain"), run: again };
  showVerdict(gate, { look: "wait", title: t("gate.noAnswer.title"), lead: t("gate.noAnswer.lead"), vin, action });
}

/**
 * What the phone's answer lets out, if anything.
 *
 * @param {Visit} visit
 * @returns {Passage | undefined}
 */
function passageOf({ verification, askedAt }) {
  const { carrier, brokerName, codeDelivery, createdAt, decidedAt = createdAt } = verification;
  const verdicts = verification.vehicles ?? [verification];
  const approved = verdicts.find(({ status }) => status === "approved");
  if (!approved) return undefined;
  const cars = verdicts.map(
    /** @returns {Car} */
    ({ status, vin, makeModel, verificationId, authorizationId, holderId, reasons, blockers }) => {
      if (status === "approved") return { vin, makeModel, verificationId, authorizationId, holderId, state: "open" };
      const state = reasons?.[0] === "VEHICLE_ALREADY_RELEASED" ? "left earlier" : "stays";
      return { vin, makeModel, state, refusal: denialOf({ reasons, blockers }) };
    },
  );
  return {
    since: askedAt + Date.parse(decidedAt) - Date.parse(createdAt),
    party: { driverName: approved.driverName, carrier, brokerName, codeDelivery },
    cars,
  };
}

/**
 * @param {Gate} gate
 * @param {ExpectedTruck[]} trucks
 * @param {string} q
 */
function showChoice(gate, trucks, q) {
  gate.show(
    "start stack",
    el("h1", {}, t("gate.choice.title")),
    el("p", {}, t("gate.choice.text", { end: q.toUpperCase() })),
    truckList(trucks, ({ vehicles }) => gate.startOver(meantBy(vehicles, q)[0]?.vin)),
    button(t("gate.cancel"), () => gate.startOver(), { kind: "large" }),
  );
}
