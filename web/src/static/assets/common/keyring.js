/** @import { Identity, Token } from "#api" */
import { ApiError, fetchJson, isRefusal, path } from "./http.js";

/** @typedef {{ id: string, secret: string }} Key */

/** A person's session, which every page and tab of this browser shares until it ends. */
const PERSON = "handover.person";

/**
 * One page's token and the key that renews it. The token lasts as long as the tab. The key stays in memory, unless its
 * holder asks this device to remember it. A person has no key, so only their passkey gets a new token.
 */
export class Keyring {
  #slot;
  #admits;

  /** @type {Key | undefined} */
  #key;

  /**
   * @param {string} page
   * @param {(identity: Identity) => boolean} admits whether the page has any use for a caller
   */
  constructor(page, admits) {
    this.#slot = `handover.${page}`;
    this.#admits = admits;
    this.#key = JSON.parse(localStorage.getItem(this.#slot) ?? "null") ?? undefined;
  }

  get token() {
    return sessionStorage.getItem(this.#slot) ?? "";
  }

  /**
   * Whom the tab's token, the saved key or this browser's person stands for, if any is still good.
   *
   * @returns {Promise<Identity | undefined>}
   */
  async resume() {
    const own = await this.#take(this.token);
    if (own) return own;
    return this.#take((await this.renew()) ? this.token : localStorage.getItem(PERSON));
  }

  /**
   * @param {Key} key
   * @param {boolean} remember
   * @returns {Promise<Identity | undefined>} nothing if the page does not admit it
   */
  async open(key, remember) {
    const identity = await this.#take(await requestToken(key));
    if (!identity) return undefined;
    this.#key = key;
    if (remember) localStorage.setItem(this.#slot, JSON.stringify(key));
    return identity;
  }

  /**
   * @param {string} token a person's
   * @returns {Promise<Identity | undefined>} nothing if the page does not admit them
   */
  openSession(token) {
    shareSession(token);
    return this.#take(token);
  }

  /** @returns {Promise<boolean>} false when there is no key, or it no longer works */
  async renew() {
    try {
      if (this.#key) sessionStorage.setItem(this.#slot, await requestToken(this.#key));
    } catch (error) {
      if (!isRefusal(error, "invalid_client")) throw error;
      this.forget();
    }
    return this.#key !== undefined;
  }

  /** Signs out, so that the next visitor gets no one's session. Without a connection this device still forgets it. */
  async close() {
    const sessions = new Set([this.token, localStorage.getItem(PERSON) ?? ""]);
    this.forget();
    localStorage.removeItem(PERSON);
    await Promise.allSettled([...sessions].map(endSession));
  }

  forget() {
    this.#key = undefined;
    sessionStorage.removeItem(this.#slot);
    localStorage.removeItem(this.#slot);
  }

  /** @param {string | null} token */
  async #take(token) {
    const identity = token ? await identify(token) : undefined;
    if (!token || !identity || !this.#admits(identity)) return undefined;
    sessionStorage.setItem(this.#slot, token);
    return identity;
  }
}

/** @param {string} token a person's, for every page that is opened from now on */
export function shareSession(token) {
  localStorage.setItem(PERSON, token);
}

/** @param {string} token if it is a person's, the server refuses it from now on */
export async function endSession(token) {
  const sessionId = token && (await identify(token))?.sessionId;
  if (sessionId) await fetchJson(path`/v1/user-sessions/${sessionId}`, { method: "DELETE", headers: bearer(token) });
}

/** @param {Key} key */
async function requestToken({ id, secret }) {
  const body = new URLSearchParams({ grant_type: "client_credentials", client_id: id, client_secret: secret });
  /** @type {Token} */
  const token = await fetchJson("/oauth2/token", { method: "POST", body });
  return token.access_token;
}

/**
 * @param {string} token
 * @returns {Promise<Identity | undefined>} nothing if it is no longer good
 */
export async function identify(token) {
  try {
    return await fetchJson("/v1/me", { headers: bearer(token) });
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return undefined;
    throw error;
  }
}

/** @param {string} token */
function bearer(token) {
  return { Authorization: `Bearer ${token}` };
}
