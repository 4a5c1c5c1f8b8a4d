import { count } from "../parts/layout.js";
import { isAtTheYard } from "./vehicle-states.js";

/** @import { Authorization, Load, VehicleProgress } from "#api" */
/** @typedef {VehicleProgress & { permit: Authorization }} Car */

/**
 * @param {Load} load
 * @returns {Car[]}
 */
export function carsOf({ vehicles, authorizations }) {
  return vehicles.map((vehicle, place) => ({
    ...vehicle,
    permit: /** @type {Authorization} */ (authorizations[place]),
  }));
}

/** @param {Load} load */
export function titleOf({ key, authorizations }) {
  const reference = key ?? authorizations[0]?.transportOrderId;
  const size = count(authorizations.length, "vehicle");
  return reference ? `${reference} · ${size}` : size;
}

/** @param {Load} load */
export function originOf({ originName, authorizations }) {
  return originName ?? authorizations[0]?.origin;
}

/** @param {{ permit: Authorization }[]} cars */
export function destinationsOf(cars) {
  return [...new Set(cars.map(({ permit }) => permit.destination))];
}

/** @param {Authorization} permit */
export function driversOf({ driverName, authorizedDrivers, assignedDriverPik }) {
  const assigned = authorizedDrivers.filter(({ personIdentityKey }) => personIdentityKey === assignedDriverPik);
  const names = (assigned.length ? assigned : authorizedDrivers).map(({ name }) => name);
  return (names.length ? names : [driverName]).map((name) => name ?? "Unnamed driver");
}

/** @param {Load} load */
export function allDriversOf({ authorizations }) {
  return [...new Set(authorizations.flatMap(driversOf))].join(", ");
}

/**
 * The permit that speaks for the load: one whose vehicle is still at the yard, if there is one.
 *
 * @param {Load} load
 */
export function leadingPermit(load) {
  const cars = carsOf(load);
  return /** @type {Car} */ (cars.find(isAtTheYard) ?? cars[0]).permit;
}
