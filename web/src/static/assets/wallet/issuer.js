// The wallet's calls to the issuer: OpenID4VCI, and what a holder may do afterwards.
/** @import { CredentialIssuerMetadata, CredentialSummary, HeldCredentialState, IssuedMdocs, WalletNonce, WalletToken } from "#api" */
/** @import { Held, Opened } from "./store.js" */
import { fetchJson, isRefusal } from "../common/http.js";
import { toBase64Url } from "./bytes.js";
import { newDeviceKey, signJwt } from "./device-key.js";
import { credentialIdOf } from "./mdoc.js";
import { find, forget, save } from "./store.js";

/**
 * @param {string} code
 * @returns {Promise<Opened | Held>} as far as this browser got with the invitation before
 */
export async function openInvitation(code) {
  const known = await find(code);
  if (known) return known;
  const retryKey = toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
  const opened = { code, key: await newDeviceKey(), retryKey, openedAt: Date.now() };
  await save(opened);
  return opened;
}

/**
 * @param {Opened} opened
 * @param {string} txCode
 * @returns {Promise<Opened>}
 */
export async function redeem(opened, txCode) {
  const body = new URLSearchParams({
    grant_type: "urn:ietf:params:oauth:grant-type:pre-authorized_code",
    "pre-authorized_code": opened.code,
    tx_code: txCode,
    retry_key: opened.retryKey,
  });
  /** @type {WalletToken} */
  const answer = await fetchJson("/openid4vci/token", { method: "POST", body });
  const redeemed = { ...opened, token: answer.access_token };
  await save(redeemed);
  return redeemed;
}

/**
 * @param {Opened} opened
 * @returns {Promise<CredentialSummary>}
 */
export function preview({ token }) {
  return fetchJson("/openid4vci/preview", { headers: { Authorization: `Bearer ${token}` } });
}

/**
 * @param {Opened} opened
 * @param {CredentialSummary} summary
 */
export async function collect(opened, summary) {
  const { issuer, nonce } = await challenge();
  const proof = await signJwt(opened.key, "openid4vci-proof+jwt", { aud: issuer, nonce });
  /** @type {IssuedMdocs} */
  const { credentials } = await post(
    "/openid4vci/credential",
    { credential_configuration_id: summary.docType, proofs: { jwt: [proof] } },
    { Authorization: `Bearer ${opened.token}` },
  );
  const mdoc = credentials[0]?.credential;
  if (!mdoc) throw new Error("The server sent no credential. Try again.");
  await save({ ...opened, token: undefined, mdoc, summary, status: "active" });
  // Asks the browser not to clear the key when space runs low. It may say no.
  void navigator.storage?.persist?.();
}

/**
 * Learns whether a credential still counts, and takes the new one if the pickup was changed.
 *
 * @param {Held} held
 */
export async function refresh(held) {
  const { status, summary = held.summary, mdoc = held.mdoc } = await asHolder("/v1/wallet/refresh", held);
  // The driver may have removed it while the answer was on its way.
  if (await find(held.code)) await save({ ...held, status, summary, mdoc });
}

/** @param {Held} held */
export async function remove(held) {
  try {
    await asHolder("/v1/wallet/remove", held);
  } catch (error) {
    // A credential that the server does not know is of no use, and must not be stuck on the phone.
    if (!isRefusal(error, "UNAUTHENTICATED")) throw error;
  }
  await forget(held);
}

/**
 * @param {string} path
 * @param {Held} held
 * @returns {Promise<HeldCredentialState>}
 */
async function asHolder(path, { key, mdoc }) {
  const { issuer, nonce } = await challenge();
  const claims = { sub: credentialIdOf(mdoc), aud: issuer + path, nonce };
  return post(path, { proof: await signJwt(key, "handover-holder+jwt", claims) });
}

async function challenge() {
  /** @type {[CredentialIssuerMetadata, WalletNonce]} */
  const [metadata, { c_nonce }] = await Promise.all([
    fetchJson("/.well-known/openid-credential-issuer"),
    fetchJson("/openid4vci/nonce", { method: "POST" }),
  ]);
  return { issuer: metadata.credential_issuer, nonce: c_nonce };
}

/**
 * @template T
 * @param {string} path
 * @param {object} body
 * @param {Record<string, string>} [headers]
 * @returns {Promise<T>}
 */
function post(path, body, headers) {
  return fetchJson(path, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
}
