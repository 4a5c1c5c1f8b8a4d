/** @import { Authorization, AuthorizedDriver, PoolEntry } from "#api" */
/** @import { Child } from "../../common/dom.js" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { badge, button } from "../../common/widgets.js";
import { eraseButton } from "../drivers/erasure.js";
import { idOnRequest, panel, twoLines } from "../parts/layout.js";
import { addDriver, assignDriver, dropDriver, inviteDriver, nameOf } from "./roster-actions.js";
import { isActive } from "./status.js";

/**
 * @param {Context} context
 * @param {Authorization} permit
 * @param {PoolEntry[] | undefined} offers absent for a yard, which sees the drivers but not their offers
 */
export function rosterPanel(context, permit, offers) {
  const isOpen = permit.status === "PENDING" && permit.driverAuthorizationMode === "multi_driver";
  const rows = offers
    ? latestOf(offers).map((offer) => row(offer, standing(permit, offer), actions(context, permit, offer, isOpen)))
    : driversOf(permit).map((driver) =>
        row(driver, driver.personIdentityKey === permit.assignedDriverPik && badge("info", "Assigned")),
      );
  return panel(
    "Drivers",
    offers && isOpen && button("Add driver", () => addDriver(context, permit), { kind: "compact", icon: "plus" }),
    el("ul", { class: "rows" }, rows),
  );
}

/**
 * A driver who was dropped and added again has had several offers, and the last one counts.
 *
 * @param {PoolEntry[]} offers
 */
function latestOf(offers) {
  return [...new Map(offers.map((offer) => [offer.personIdentityKey, offer])).values()];
}

/**
 * @param {Authorization} permit
 * @returns {AuthorizedDriver[]}
 */
function driversOf({ authorizedDrivers, personIdentityKey, driverName }) {
  return personIdentityKey && !authorizedDrivers.length ? [{ personIdentityKey, name: driverName }] : authorizedDrivers;
}

/**
 * @param {AuthorizedDriver} driver
 * @param {Child} status
 * @param {Child} [buttons]
 */
function row(driver, status, buttons) {
  const name = el("div", { class: "row" }, el("strong", {}, driver.name ?? "Unnamed driver"), status);
  return el("li", {}, twoLines(name, idOnRequest(driver.personIdentityKey)), el("div", { class: "row" }, buttons));
}

/** @param {PoolEntry} offer */
function isLive({ status, onRoster }) {
  return onRoster && (status === "PENDING" || status === "ACCEPTED");
}

/**
 * @param {Authorization} permit
 * @param {PoolEntry} offer
 */
function standing(permit, offer) {
  if (!offer.onRoster) return badge("bad", "Dropped");
  if (!isLive(offer)) return badge("neutral", offer.status === "EXPIRED" ? "Offer expired" : "Offer withdrawn");
  return [
    permit.status === "ASSIGNED" && badge("info", "Assigned"),
    offer.status === "ACCEPTED"
      ? badge(isActive(permit) ? "good" : "neutral", "Accepted")
      : badge("warn", "Not yet accepted"),
  ];
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 * @param {PoolEntry} offer
 * @param {boolean} isOpen whether the roster can still change
 */
function actions(context, permit, offer, isOpen) {
  const options = { kind: "compact", about: nameOf(offer) };
  const canCollect = isActive(permit) && isLive(offer);
  const canDrop = isOpen && offer.onRoster && permit.authorizedDrivers.length > 1;
  return [
    canCollect && button("Invite", () => inviteDriver(context, offer), { ...options, icon: "phone" }),
    canCollect && isOpen && button("Assign", () => assignDriver(context, permit, offer), options),
    canDrop && button("Drop", () => dropDriver(context, permit, offer), { ...options, kind: "compact danger" }),
    !canCollect && eraseButton(context, offer),
  ];
}
