/** @import { Identity, Token } from "#api" */
import { ApiError, fetchJson, isRefusal } from "./http.js";

/** @typedef {{ id: string, secret: string }} Key */

/**
 * One page's token and the key that renews it. The token lasts as long as the tab. The key stays in memory, unless its
 * holder asks this device to remember it.
 */
export class Keyring {
  #slot;

  /** @type {Key | undefined} */
  #key;

  /** @param {string} page */
  constructor(page) {
    this.#slot = `handover.${page}`;
    this.#key = JSON.parse(localStorage.getItem(this.#slot) ?? "null") ?? undefined;
  }

  get token() {
    return sessionStorage.getItem(this.#slot) ?? "";
  }

  /**
   * Whom the saved token or key stands for, if either is still good.
   *
   * @returns {Promise<Identity | undefined>}
   */
  async resume() {
    try {
      if (this.token) return await identify(this.token);
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 401) throw error;
    }
    return (await this.renew()) ? identify(this.token) : undefined;
  }

  /**
   * @param {Key} key
   * @param {boolean} remember
   * @param {(identity: Identity) => void} admit throws to turn the key away
   */
  async open(key, remember, admit) {
    const token = await requestToken(key);
    const identity = await identify(token);
    admit(identity);
    this.#key = key;
    sessionStorage.setItem(this.#slot, token);
    if (remember) localStorage.setItem(this.#slot, JSON.stringify(key));
    return identity;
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

  forget() {
    this.#key = undefined;
    sessionStorage.removeItem(this.#slot);
    localStorage.removeItem(this.#slot);
  }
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
 * @returns {Promise<Identity>}
 */
function identify(token) {
  return fetchJson("/v1/me", { headers: { Authorization: `Bearer ${token}` } });
}
