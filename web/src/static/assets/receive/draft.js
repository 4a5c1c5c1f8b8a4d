/** @import { ShipmentVehicle, VehicleReceiptRequest } from "#api" */

/** @typedef {"received" | "damaged" | "missing" | "later"} Answer */

/** What the receiver has typed and chosen, which outlives the page's redrawing. */
export class Draft {
  name = "";
  /** @type {ShipmentVehicle[]} those that can be answered for now */
  vehicles = [];
  /** @type {Map<string, Answer>} */
  answers = new Map();
  /** @type {Map<string, string>} */
  notes = new Map();
  #sent = false;

  /**
   * The usual case is one tap. A vehicle that is flagged, was left out of a word already sent, or may be on another truck
   * takes a choice.
   *
   * @param {ShipmentVehicle} vehicle
   * @returns {Answer}
   */
  answerFor({ vin, progress }) {
    const elsewhere = !progress?.deliveredAt && this.#comesInParts;
    const deliberate = this.#sent || elsewhere || progress?.receipt || progress?.kmFromDestination !== undefined;
    return this.answers.get(vin) ?? (deliberate ? "later" : "received");
  }

  get #comesInParts() {
    const drivers = new Set(this.vehicles.map(({ driverName }) => driverName));
    return drivers.size > 1 || this.vehicles.some(({ progress }) => progress?.deliveredAt || progress?.receipt);
  }

  /** @returns {VehicleReceiptRequest[]} */
  words() {
    return this.vehicles.flatMap((vehicle) => {
      const answer = this.answerFor(vehicle);
      if (answer === "later") return [];
      const notes = this.notes.get(vehicle.vin)?.trim() || undefined;
      return [
        {
          vin: vehicle.vin,
          verdict: answer === "received" ? "confirmed" : "disputed",
          missing: answer === "missing",
          notes,
        },
      ];
    });
  }

  clear() {
    this.#sent = true;
    this.answers.clear();
    this.notes.clear();
  }
}
