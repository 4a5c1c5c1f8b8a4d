/** @import { Shipment, ShipmentVehicle } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Draft } from "./draft.js" */
import { el } from "../common/dom.js";
import { locale, t } from "../common/texts.js";
import { time } from "../common/time.js";
import { isSettled, stateBadge } from "../common/vehicle-states.js";
import { badge, facts, notice } from "../common/widgets.js";
import { receiptForm } from "./receipt-form.js";

/**
 * @param {Shipment} shipment
 * @param {Draft} draft
 * @param {() => Promise<void>} send
 * @returns {Child[]}
 */
export function shipmentView({ sentBy, destination, vehicles }, draft, send) {
  /** @param {(vehicle: ShipmentVehicle) => string | undefined} valueOf */
  const all = (valueOf) => [...new Set(vehicles.flatMap((vehicle) => valueOf(vehicle) ?? []))];
  const due = all(({ deliverBy }) => deliverBy)[0];
  const far = vehicles.filter(({ progress }) => progress?.kmFromDestination !== undefined && !isSettled(progress));
  draft.vehicles = vehicles.filter(({ answerable }) => answerable);
  /** @param {(vehicle: ShipmentVehicle) => Child} controls */
  const list = (controls) =>
    el(
      "ul",
      { class: "stack shipment" },
      vehicles.map((vehicle) => item(vehicle, controls(vehicle))),
    );
  return [
    vehicles.every(({ redirected }) => redirected) &&
      notice("bad", t("receiver.allRedirected"), el("p", {}, t("receiver.callKnown", { company: sentBy }))),
    far.length > 0 &&
      notice(
        "bad",
        t("receiver.far", { count: far.length }),
        el("p", {}, t("receiver.farAdvice", { company: sentBy })),
      ),
    el(
      "div",
      { class: "card" },
      facts([
        [t("receiver.to"), destination],
        [t("receiver.sentBy"), sentBy],
        [
          t("receiver.carrier"),
          all(({ carrierName }) => (carrierName === sentBy ? undefined : carrierName)).join(", "),
        ],
        [t("receiver.driver"), all(({ driverName }) => driverName).join(", ")],
        [t("receiver.due"), due && time(due)],
      ]),
    ),
    draft.vehicles.length ? receiptForm(draft, list, send) : list(() => undefined),
    el("p", { class: "muted small" }, t("receiver.keepLink")),
  ];
}

/**
 * @param {ShipmentVehicle} vehicle
 * @param {Child} controls
 */
function item(vehicle, controls) {
  const { vin, makeModel, progress } = vehicle;
  const receipt = progress?.receipt;
  return el(
    "li",
    { class: "card stack" },
    el(
      "div",
      { class: "row spread" },
      el(
        "div",
        {},
        el("h2", {}, makeModel),
        el("p", { class: "mono" }, vin.slice(0, -6), el("strong", {}, vin.slice(-6))),
      ),
      el(
        "div",
        { class: "row" },
        progress?.overdue && badge("warn", t("receiver.overdue")),
        progress ? stateBadge(progress.state) : badge("bad", t("receiver.redirected")),
      ),
    ),
    flagsOf(vehicle),
    progress?.pickedUpAt || receipt
      ? facts([
          [t("receiver.pickedUp"), progress?.pickedUpAt && time(progress.pickedUpAt)],
          [
            t("receiver.delivered"),
            progress?.deliveredAt && [
              time(progress.deliveredAt),
              !progress.positionChecked && ` (${t("receiver.unplaced")})`,
            ],
          ],
          [
            t(receipt?.verdict === "confirmed" ? "receiver.confirmedBy" : "receiver.disputedBy"),
            receipt && [`${receipt.name}, `, time(receipt.recordedAt)],
          ],
          [
            t("receiver.notes"),
            [receipt?.missing && t("receiver.answer.missing"), receipt?.notes].filter(Boolean).join(". "),
          ],
        ])
      : undefined,
    controls,
  );
}

/**
 * The server words its warnings in English and for the carrier, so the page has its own.
 *
 * @param {ShipmentVehicle} vehicle
 */
function flagsOf({ progress, redirected, destinationChange: change }) {
  const km = progress?.kmFromDestination;
  const others = (progress?.warnings.length ?? 0) - (km === undefined ? 0 : 1);
  return [
    change &&
      notice(
        "warn",
        t(redirected ? "receiver.goesElsewhere" : "receiver.comesHere"),
        el("p", {}, time(change.changedAt), change.reason && `: ${change.reason}`),
      ),
    km !== undefined &&
      el(
        "p",
        { class: "flag bad" },
        t("receiver.kmAway", {
          km: km.toLocaleString(locale),
          miles: (Math.round(km / 0.1609344) / 10).toLocaleString(locale),
        }),
      ),
    others > 0 && el("p", { class: "flag warn" }, t("receiver.otherFlags")),
  ];
}
