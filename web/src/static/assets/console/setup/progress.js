/** @import { SignedIn } from "#api" */
import { Api } from "../../common/api.js";
import { signInCall } from "../../common/passkeys.js";

const SLOT = "handover.setup";

/**
 * @typedef {object} Made
 * @property {string} code the link's
 * @property {SignedIn} admin
 * @property {{ clientId: string, name: string }} [company]
 * @property {string | null} [facilityId] null if the company keeps no yard
 * @property {{ name: string, invitation: string }} [person]
 * @property {string} [personsToken]
 * @property {boolean} [pastTablet]
 */

/** What the first run has made so far. This browser keeps it, so that the link resumes here although it is used up. */
export class Progress {
  /** @param {Made} made */
  constructor(made) {
    this.made = made;
    this.asAdmin = apiWith(() => this.made.admin.accessToken);
    this.asManager = apiWith(() => this.made.personsToken ?? "");
  }

  /** @param {string} code */
  static async of(code) {
    /** @type {Made | null} */
    const saved = JSON.parse(localStorage.getItem(SLOT) ?? "null");
    const progress = new Progress(saved?.code === code ? saved : { code, admin: await signInCall("setup", { code }) });
    progress.add({});
    return progress;
  }

  /** The company's secret. It lasts only as long as the tab. */
  get secret() {
    return sessionStorage.getItem(SLOT) ?? "";
  }

  set secret(value) {
    sessionStorage.setItem(SLOT, value);
  }

  /** @param {Partial<Made>} more */
  add(more) {
    this.made = { ...this.made, ...more };
    localStorage.setItem(SLOT, JSON.stringify(this.made));
  }

  forget() {
    localStorage.removeItem(SLOT);
    sessionStorage.removeItem(SLOT);
  }
}

/** @param {() => string} current */
function apiWith(current) {
  const lapsed =
    "The hour for setting up is over. Sign in to the console as “admin”, with the secret that the server saved.";
  return new Api({ current, renew: () => Promise.reject(new Error(lapsed)) });
}
