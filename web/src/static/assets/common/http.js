/** @import { Problem } from "#api" */
import { inPageWords } from "./server-text.js";
import { language, t } from "./texts.js";

/** Found from this file's own address, so that the pages also work under a proxy's path prefix. */
const SERVER = new URL("../../", import.meta.url);
const TIMEOUT_MS = 30_000;

/** A refusal by the server, or with `status` 0 the lack of any answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {Partial<Problem> & { error?: string, error_description?: string }} body problem JSON or an OAuth error
   */
  constructor(status, body) {
    // The server speaks only English, and these are the answers that any call may get.
    const busy = language !== "en" && status >= 429 && t("common.busy");
    super(busy || inPageWords(body.message ?? body.error_description ?? t("common.status", { status })));
    this.status = status;
    /** @type {string | undefined} */
    this.code = body.code ?? body.error;
    this.details = body.details ?? [];
    this.problem = body;
  }
}

/**
 * Whether the server refused with this code.
 *
 * @param {unknown} error
 * @param {string} code
 * @returns {error is ApiError}
 */
export function isRefusal(error, code) {
  return error instanceof ApiError && error.code === code;
}

/**
 * Calls the server and reads its JSON answer. Every failure is an {@link ApiError}.
 *
 * @template T
 * @param {string} path such as `/v1/me`, or a whole URL
 * @param {RequestInit} [init]
 * @returns {Promise<T>}
 */
export async function fetchJson(path, init = {}) {
  const body = parse(await fetchText(path, init));
  if (!body) throw new ApiError(0, { message: t("common.notHandover") });
  return /** @type {T} */ (body);
}

/**
 * The same, for an answer that is no JSON.
 *
 * @param {string} path
 * @param {RequestInit} init
 */
export async function fetchText(path, init) {
  return (await fetchFile(path, init)).text();
}

/**
 * The same, for an answer that is no text.
 *
 * @param {string} path
 * @param {RequestInit} init
 */
export async function fetchFile(path, init) {
  let response, body;
  try {
    const url = new URL(path.replace(/^\//, ""), SERVER);
    // Without credentials, a 401 never makes the browser ask for a password itself.
    response = await fetch(url, {
      credentials: "omit",
      cache: "no-store",
      signal: AbortSignal.timeout(TIMEOUT_MS),
      ...init,
    });
    body = await response.blob();
  } catch {
    throw new ApiError(0, { message: t("common.unreachable") });
  }
  if (!response.ok) throw new ApiError(response.status, parse(await body.text()) ?? {});
  return body;
}

/**
 * A template tag for paths, which keeps each value inside its own segment or parameter.
 *
 * @param {TemplateStringsArray} parts
 * @param {...string} values
 */
export function path(parts, ...values) {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}

/**
 * @param {string} text
 * @returns {object | undefined} nothing for what is not JSON, such as a proxy's error page
 */
function parse(text) {
  try {
    return text ? JSON.parse(text) : {};
  } catch {
    return undefined;
  }
}
