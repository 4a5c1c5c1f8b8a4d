import { ApiError, fetchFile, fetchJson, fetchText } from "./http.js";

const FILE_TIMEOUT_MS = 30 * 60_000;

/** @typedef {Record<string, string | number | boolean | undefined>} Query empty values are left out */

/**
 * @typedef {object} Tokens
 * @property {() => string} current
 * @property {(refused: string) => Promise<void>} renew replaces a token that the server refused
 */

/** The public API, called as one signed-in client. */
export class Api {
  #tokens;

  /**
   * The idempotency keys of POSTs whose outcome is unknown. Sending one of them again reuses its key, so it acts once.
   *
   * @type {Map<string, string>}
   */
  #unanswered = new Map();

  /** @param {Tokens} tokens */
  constructor(tokens) {
    this.#tokens = tokens;
  }

  /**
   * @template T
   * @param {string} path
   * @param {Query} [query]
   * @returns {Promise<T>}
   */
  get(path, query = {}) {
    return this.#send("GET", withQuery(path, query));
  }

  /**
   * @param {string} path
   * @param {Query} query
   */
  csv(path, query) {
    return this.#signed((Authorization) =>
      fetchText(withQuery(path, query), {
        headers: { Authorization, Accept: "text/csv" },
        signal: AbortSignal.timeout(FILE_TIMEOUT_MS),
      }),
    );
  }

  /** @param {string} path */
  file(path) {
    return this.#signed((Authorization) => fetchFile(path, { headers: { Authorization } }));
  }

  /**
   * @template T
   * @param {string} path
   * @param {Query} query
   * @param {Blob} file
   * @returns {Promise<T>}
   */
  upload(path, query, file) {
    return this.#signed((Authorization) =>
      fetchJson(withQuery(path, query), {
        method: "POST",
        headers: { Authorization, "Content-Type": "application/octet-stream" },
        body: file,
        signal: AbortSignal.timeout(FILE_TIMEOUT_MS),
      }),
    );
  }

  /**
   * @template T
   * @param {string} path
   * @param {object} [body]
   * @param {string} [ownKey] the idempotency key of a call that may be sent again after a reload
   * @returns {Promise<T>}
   */
  async post(path, body, ownKey) {
    const request = JSON.stringify([path, body]);
    const key = ownKey ?? this.#unanswered.get(request) ?? randomKey();
    this.#unanswered.set(request, key);
    try {
      /** @type {T} */
      const answer = await this.#send("POST", path, body, { "Idempotency-Key": key });
      this.#unanswered.delete(request);
      return answer;
    } catch (error) {
      if (error instanceof ApiError && error.status >= 400 && error.status < 500) this.#unanswered.delete(request);
      throw error;
    }
  }

  /**
   * A POST that changes nothing, such as a `/filter` route.
   *
   * @template T
   * @param {string} path
   * @param {object} query
   * @returns {Promise<T>}
   */
  search(path, query) {
    return this.#send("POST", path, query);
  }

  /**
   * @template T
   * @param {string} path
   * @param {object} body
   * @param {number} [version] the version that the change is based on
   * @returns {Promise<T>}
   */
  put(path, body, version) {
    return this.#send("PUT", path, body, ifMatch(version));
  }

  /**
   * @template T
   * @param {string} path
   * @param {object} body
   * @param {number} [version] the version that the change is based on
   * @returns {Promise<T>}
   */
  patch(path, body, version) {
    return this.#send("PATCH", path, body, ifMatch(version));
  }

  /**
   * @param {string} path
   * @param {number} [version] the version that the change is based on
   */
  async delete(path, version) {
    await this.#send("DELETE", path, undefined, ifMatch(version));
  }

  /**
   * @template T
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @param {Record<string, string>} [headers]
   * @returns {Promise<T>}
   */
  #send(method, path, body, headers) {
    return this.#signed((Authorization) =>
      fetchJson(path, {
        method,
        headers: { Authorization, ...(body && { "Content-Type": "application/json" }), ...headers },
        body: body && JSON.stringify(body),
      }),
    );
  }

  /**
   * @template T
   * @param {(authorization: string) => Promise<T>} attempt
   * @returns {Promise<T>}
   */
  async #signed(attempt) {
    const token = this.#tokens.current();
    try {
      return await attempt(`Bearer ${token}`);
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 401) throw error;
      await this.#tokens.renew(token);
      return attempt(`Bearer ${this.#tokens.current()}`);
    }
  }
}

/**
 * @param {string} path
 * @param {Query} query
 */
function withQuery(path, query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : path;
}

/**
 * @param {number} [version]
 * @returns {Record<string, string>}
 */
function ifMatch(version) {
  return version === undefined ? {} : { "If-Match": `"${version}"` };
}

/** `crypto.randomUUID` exists only on HTTPS and localhost, and a yard's own network may be neither. */
function randomKey() {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
