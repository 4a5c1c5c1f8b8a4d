/** @import { ExpectedTruck, Identity, LicenceCheck, Verification } from "#api" */

/** @typedef {{ cause: string, lines: string[] }} Refusal */

/**
 * @typedef {object} Car
 * @property {string} vin
 * @property {string} [makeModel]
 * @property {"open" | "released" | "stays" | "left earlier" | "released by another" | "to be voided" | "gone"} state
 *   `open` is approved, and neither released nor withdrawn
 * @property {string} [verificationId] it has none under an override
 * @property {string} [authorizationId]
 * @property {string} [holderId]
 * @property {"left" | "stayed"} [answer] what the guard said, until the server has taken it
 * @property {Refusal} [refusal] why it may not leave
 * @property {string} [releasedAt]
 */

/** @typedef {Pick<Verification, "driverName" | "carrier" | "brokerName" | "codeDelivery">} Party */

/**
 * @typedef {object} Visit one truck at the gate, until the guard has finished with it
 * @property {string} id
 * @property {number} askedAt by this tablet's clock, which need not agree with the server's
 * @property {Verification} verification as it was last seen
 * @property {ExpectedTruck} [truck] as it was expected
 * @property {boolean} [requireLicence]
 * @property {boolean} [allowOverride]
 * @property {Passage} [passage] once something may leave
 */

/**
 * @typedef {object} Passage
 * @property {number} since by this tablet's clock
 * @property {Party} party
 * @property {Car[]} cars
 * @property {string} [override] a manager's reason
 * @property {LicenceCheck & { waived?: boolean }} [licence]
 * @property {Refusal & { vin: string }} [stop] a vehicle that was read and may not leave, until the guard has seen that
 * @property {"finish" | "check again" | "own device"} [ending] why what is still open is being withdrawn
 */

/** The open visits of a client's gate, which the tablet keeps through a reload, a closed tab and a sign-out. */
export class Visits {
  #prefix;

  /** @param {Identity} me */
  constructor(me) {
    this.#prefix = `handover.gate.question.${me.clientId}.`;
  }

  /** @returns {Visit | undefined} */
  get oldest() {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => ({ id: key.slice(this.#prefix.length), ...JSON.parse(localStorage[key]) }))
      .sort((a, b) => a.askedAt - b.askedAt)[0];
  }

  /**
   * @template {Visit} Kept
   * @param {Kept} visit
   */
  keep(visit) {
    localStorage.setItem(this.#prefix + visit.id, JSON.stringify(visit));
    return visit;
  }

  /** @param {Visit} visit */
  close(visit) {
    localStorage.removeItem(this.#prefix + visit.id);
  }

  /**
   * @param {Visit} visit
   * @returns {Passage | undefined} as any tab last kept it
   */
  keptPassage(visit) {
    return JSON.parse(localStorage.getItem(this.#prefix + visit.id) ?? "{}").passage;
  }

  /**
   * @param {Visit} visit
   * @param {() => void} listener called when another tab has closed or changed it, and has no answer left to send
   * @param {AbortSignal} signal
   */
  whenChanged(visit, listener, signal) {
    /** @param {StorageEvent} event */
    const hear = ({ key, newValue }) => {
      if (key !== this.#prefix + visit.id) return;
      if (!newValue || this.keptPassage(visit)?.cars.every(({ answer }) => !answer)) listener();
    };
    addEventListener("storage", hear, { signal });
  }
}
