/** @import { CredentialSummary, Pickup, TransferType } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Held } from "./store.js" */
/** @import { Truck } from "./trucks.js" */
import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { t } from "../common/texts.js";
import { time } from "../common/time.js";
import { facts, notice } from "../common/widgets.js";
import { adviceOn, badgeOf, endingOf } from "./standing.js";
import { destinationOf } from "./trucks.js";

/**
 * What a card adds to let the driver report steps.
 *
 * @typedef {object} Controls
 * @property {(held: Held) => Child} tick
 * @property {(step: TransferType, among: Held[]) => Child} button
 */

/**
 * @param {CredentialSummary} summary
 * @param {number} count of its vehicles
 */
export function titleOf({ pickup }, count) {
  if (count > 1) return t("wallet.vehicles", { count });
  return pickup ? (pickup.makeModel ?? t("wallet.vehicle")) : t("wallet.identity");
}

/**
 * What an invitation offers.
 *
 * @param {{ summary: CredentialSummary }} offer
 */
export function card({ summary }) {
  const pickups = summary.pickups ?? (summary.pickup ? [summary.pickup] : []);
  const stops = groupBy(pickups, ({ destination }) => destination).map(([destination, bound]) =>
    stop(destination, pickups.length > 1 && vehicleList(bound.map((pickup) => el("li", {}, nameOf(pickup))))),
  );
  return pass({ summary, count: pickups.length, collectable: true }, stops);
}

/**
 * A truck that the phone holds, with each vehicle's state under its destination.
 *
 * @param {Truck} truck
 * @param {Controls | undefined} controls
 * @param {...Child} actions
 */
export function truckCard(truck, controls, ...actions) {
  const [first] = truck;
  const single = truck.length === 1;
  const spent = truck.every(endingOf);
  const collectable = truck.find(({ status }) => status === "active");
  /** @param {Held[]} vehicles */
  const listOf = (vehicles) => !single && vehicleList(vehicles.map((held) => row(held, controls)));
  // One that no longer counts is told of no change, so its address could be an old one.
  const live = truck.filter((held) => held.summary.pickup && !endingOf(held));
  const stops = groupBy(live, destinationOf).map(([destination, bound]) =>
    stop(destination, remarksOn(bound), listOf(bound), controls?.button("DELIVERY", bound)),
  );
  return pass(
    {
      summary: (collectable ?? first).summary,
      count: truck.length,
      badge: single && badgeOf(first),
      collectable: Boolean(collectable),
      spent,
    },
    single && adviceOn(first),
    single && controls?.tick(first),
    el("div", { class: "stack" }, stops, controls?.button("PICKUP", truck)),
    live.length < truck.length && listOf(truck.filter((held) => !live.includes(held))),
    controls?.button("CHECKPOINT", truck),
    ...actions,
  );
}

/**
 * @param {{ summary: CredentialSummary, count: number, badge?: Child, collectable: boolean, spent?: boolean }} head
 * @param {...Child} body
 */
function pass({ summary, count, badge, collectable, spent }, ...body) {
  const { pickup, issuedFor, validUntil } = summary;
  return el(
    "article",
    { class: `pass ${spent ? "spent" : ""}` },
    el(
      "header",
      {},
      el("h2", {}, titleOf(summary, count)),
      badge,
      count === 1 && el("p", { class: "mono" }, pickup?.vin),
    ),
    el(
      "div",
      { class: "stack" },
      facts([
        [t("wallet.from"), pickup?.origin],
        [t("wallet.until"), collectable && time(validUntil)],
        [t("wallet.sentBy"), issuedFor],
      ]),
      ...body,
    ),
  );
}

/**
 * @param {string} destination
 * @param {...Child} body
 */
function stop(destination, ...body) {
  return el(
    "div",
    { class: "stack stop" },
    el(
      "div",
      { class: "destination" },
      el("h3", {}, icon("pin"), t("wallet.deliverOnlyTo")),
      el("p", { class: "address" }, destination),
      el("p", { class: "small" }, t("wallet.noCallChangesIt")),
    ),
    ...body,
  );
}

/** @param {Held[]} bound for one destination */
function remarksOn(bound) {
  const journeys = bound.flatMap(({ journey }) => (journey?.stepsLeft.length ? [journey] : []));
  const change = journeys.find(({ destinationChange }) => destinationChange)?.destinationChange;
  const due = journeys.find(({ deliverBy }) => deliverBy)?.deliverBy;
  return [
    change &&
      notice(
        "warn",
        t("wallet.destinationChanged"),
        el("p", {}, time(change.changedAt), change.reason && `: ${change.reason}`),
      ),
    due && facts([[t("wallet.due"), time(due)]]),
  ];
}

/**
 * @param {Held} held
 * @param {Controls | undefined} controls
 */
function row(held, controls) {
  const tick = controls?.tick(held);
  const name = held.summary.pickup && nameOf(held.summary.pickup);
  return el("li", {}, tick ? el("label", {}, tick, name) : name, badgeOf(held), adviceOn(held));
}

/** @param {Pickup} pickup */
function nameOf({ makeModel, vin }) {
  return el(
    "span",
    { class: "vehicle" },
    el("span", {}, makeModel),
    " ",
    el("span", { class: "mono" }, vin.slice(0, -6), el("strong", {}, vin.slice(-6))),
  );
}

/** @param {HTMLElement[]} items */
function vehicleList(items) {
  return el("ul", { class: "vehicles" }, items);
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 * @returns {[string, T[]][]}
 */
function groupBy(items, keyOf) {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}
