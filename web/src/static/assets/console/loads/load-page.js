import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { inPageWords } from "../../common/server-text.js";
import { time } from "../../common/time.js";
import { button, facts, notice } from "../../common/widgets.js";
import { messagePanel, messagesAbout } from "../messages/message-state.js";
import { linkReceiver } from "../messages/receiver-link.js";
import { code, count, inWords, pageHeader, panel, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { watch } from "../parts/watch.js";
import { reportButton } from "../vehicles/report.js";
import { cancelLoad, changeDriver, inviteToLoad } from "./load-actions.js";
import { allDriversOf, carsOf, destinationsOf, leadingPermit, originOf, titleOf } from "./load-facts.js";
import { redirectCars } from "./redirect.js";
import { hasLeft, isAtTheYard, isFlagged, isUnderWay, needsAttention, stateBadges } from "./vehicle-states.js";

/** @import { Load } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Car } from "./load-facts.js" */

/** @type {View} */
export async function loadPage(context) {
  const read = async () => {
    /** @type {Load} */
    const load = await context.api.get(path`/v1/loads/${context.id}`);
    return { load, messages: await messagesAbout(context.api, load.loadId) };
  };
  const { load, messages } = await read();
  watch(context, { load, messages }, read);
  const cars = carsOf(load);
  const waiting = cars.some(isAtTheYard);

  return [
    pageHeader(titleOf(load), {
      back: ["Loads", "#/loads"],
      lead: `From ${originOf(load)}, with ${allDriversOf(load)}`,
      status: stateBadges(load.vehicles),
      actions: waiting && [
        button("Invite the driver", () => inviteToLoad(context, load), { kind: "primary", icon: "send" }),
        button("Change driver", () => changeDriver(context, load)),
        button("Cancel load", () => cancelLoad(context, load), { kind: "danger" }),
      ],
    }),
    ...doubts(cars),
    ...(await Promise.all(
      destinationsOf(cars).map((destination) =>
        drop(
          context,
          load,
          destination,
          cars.filter(({ permit }) => permit.destination === destination),
        ),
      ),
    )),
    messagePanel(messages),
    details(load),
  ];
}

/**
 * What the server doubted when it made the permits. One about the origin is the same for all.
 *
 * @param {Car[]} cars
 */
function doubts(cars) {
  const waiting = cars.filter(isAtTheYard);
  return [...new Set(waiting.flatMap(({ permit }) => permit.warnings ?? []))].map((warning) => {
    const vins = waiting.filter(({ permit }) => permit.warnings?.includes(warning)).map(({ vin }) => vin);
    return notice("warn", inPageWords(warning), vins.length < waiting.length && el("p", {}, code(vins.join(", "))));
  });
}

/**
 * @param {Context} context
 * @param {Load} load
 * @param {string} destination
 * @param {Car[]} cars
 */
async function drop(context, load, destination, cars) {
  const underWay = cars.filter(isUnderWay);
  return el(
    "section",
    { class: "stack", "aria-label": `To ${destination}` },
    el(
      "div",
      { class: "row spread" },
      el("h2", {}, `To ${destination}`),
      el(
        "div",
        { class: "row" },
        cars.some((car) => isAtTheYard(car) || hasLeft(car)) &&
          button(
            "Receiver's link",
            () => linkReceiver(context, { path: path`/v1/loads/${load.loadId}`, destination }),
            { about: destination },
          ),
        underWay.length > 0 &&
          button("Change destination", () => redirectCars(context, load, underWay), { about: destination }),
      ),
    ),
    await pagedTable({
      name: `${count(cars.length, "vehicle")} to ${destination}`,
      load: async () => ({ items: cars }),
      standsOut: (car) => car.state === "on_hold" || needsAttention(car),
      columns: {
        Vehicle: ({ vin, permit }) =>
          twoLines(el("a", { href: path`#/permits/${permit.authorizationId}` }, permit.makeModel), code(vin)),
        Progress: (car) => stateBadges([car]),
        Notes: (car) => {
          const notes = notesOn(car).map((note) => el("p", { class: "small" }, note));
          return notes.length > 0 && el("div", {}, notes);
        },
        Actions: (car) => hasLeft(car) && reportButton(context, car.vin, { kind: "compact", about: car.vin }),
      },
      empty: el("div"),
    }),
  );
}

/** @param {Car} car */
function notesOn(car) {
  const { blockers = [], warnings, permit, receipt, positionChecked, destinationChange } = car;
  const word = receipt && (receipt.missing ? "Reported missing" : inWords(receipt.verdict));
  return [
    ...blockers,
    ...warnings.map((warning) => inPageWords(warning).replace(/^[A-Z]+/, inWords)),
    positionChecked === false && "Position not checked.",
    destinationChange?.reason && `New destination: ${destinationChange.reason}`,
    receipt && `${word} by ${receipt.name}${receipt.notes ? `: ${receipt.notes}` : "."}`,
    car.state === "confirmed" && isFlagged(car) && "That was before the delivery. Ask the receiver to answer again.",
    permit.revocationReason,
  ].filter(Boolean);
}

/** @param {Load} load */
function details(load) {
  const { carrier, validUntil, deliverBy, transportOrderId } = leadingPermit(load);
  return panel(
    "Details",
    null,
    facts([
      ["Carrier", carrier && twoLines(carrier.name, carrier.usdotNumber && `USDOT ${carrier.usdotNumber}`)],
      ["Collect by", time(validUntil)],
      ["Deliver by", deliverBy && time(deliverBy)],
      ["Order", transportOrderId],
      ["Created", time(load.createdAt)],
    ]),
  );
}
