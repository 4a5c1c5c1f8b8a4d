/** @import { Facility, FacilityPage, Identity } from "#api" */
/** @import { Api } from "../common/api.js" */

/** The sites that a client's gate is likely to stand at, and the one that this tablet used last. */
export class Sites {
  #storageKey;

  /**
   * @param {Identity} me
   * @param {Facility[]} facilities
   */
  constructor(me, facilities) {
    this.#storageKey = `handover.gate.site.${me.clientId}`;
    this.facilities = facilities;
    /** The one facility where a paired tablet works. */
    this.paired = me.facilityId;
  }

  /**
   * @param {Api} api
   * @param {Identity} me
   */
  static async of(api, me) {
    const filter = me.facilityId
      ? { facilityId: { equalTo: me.facilityId } }
      : { operatorClientId: { equalTo: me.clientId } };
    /** @type {Promise<FacilityPage>} */
    const page = api.search("/v1/facilities/filter", { filter, limit: 100 });
    // They are only suggestions. Without them the guard types the site.
    return new Sites(
      me,
      await page.then(
        ({ items }) => items,
        () => [],
      ),
    );
  }

  /** With several facilities it does not guess. */
  get usual() {
    const only = this.facilities.length === 1 ? this.facilities[0]?.facilityId : undefined;
    return this.paired ?? localStorage.getItem(this.#storageKey) ?? only;
  }

  /** @param {string} origin */
  remember(origin) {
    localStorage.setItem(this.#storageKey, origin);
  }
}
