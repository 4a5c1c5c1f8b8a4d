// The wallet's side of OpenID4VP. It answers only its own server, so a stranger's QR code gets nothing.
/** @import { GateRequest, PresentationReceipt } from "#api" */
/** @import { Held } from "./store.js" */
import { fetchJson, path } from "../common/http.js";
import { deviceResponse } from "./mdoc.js";

/** @typedef {GateRequest & { token: string }} Question */

/**
 * @param {string} token
 * @returns {Promise<Question>}
 */
export async function readQuestion(token) {
  /** @type {GateRequest} */
  const request = await fetchJson(path`/v1/wallet/requests/${token}`);
  return { ...request, token };
}

/**
 * @param {Question} question
 * @param {Held} held
 */
export async function present(question, held) {
  const parameters = new URLSearchParams(question.requestUri.replace(/^[^?]*/, ""));
  /** @param {string} name */
  const parameter = (name) => parameters.get(name) ?? "";
  /** @type {{ id: string, claims: { path: string[] }[] }} */
  const query = JSON.parse(parameter("dcql_query")).credentials[0];
  const response = await deviceResponse(held, {
    clientId: parameter("client_id"),
    nonce: parameter("nonce"),
    responseUri: parameter("response_uri"),
    claims: query.claims.map((claim) => claim.path),
  });
  return answer(question, { vp_token: JSON.stringify({ [query.id]: [response] }) });
}

/** @param {Question} question */
export function decline(question) {
  return answer(question, { error: "access_denied" });
}

/**
 * @param {Question} question
 * @param {Record<string, string>} fields
 * @returns {Promise<PresentationReceipt>}
 */
function answer({ token }, fields) {
  return fetchJson(path`/openid4vp/responses/${token}`, { method: "POST", body: new URLSearchParams(fields) });
}
