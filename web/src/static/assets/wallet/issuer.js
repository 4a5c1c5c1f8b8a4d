// The wallet's calls to the issuer: OpenID4VCI, and what a holder may do afterwards.
/** @import { CredentialIssuerMetadata, CredentialSummary, HeldCredentialState, IssuedMdocs, WalletNonce, WalletToken } from "#api" */
/** @import { Held, Opened } from "./store.js" */
import { fetchJson, isRefusal } from "../common/http.js";
import { t } from "../common/texts.js";
import { toBase64Url } from "./bytes.js";
import { newDeviceKey, signJwt } from "./device-key.js";
import { credentialIdOf, elementOf } from "./mdoc.js";
import { keptForNoSignal } from "./no-signal.js";
import { find, forget, save, update } from "./store.js";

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
  const { credentials, further_credentials = [] } = await post(
    "/openid4vci/credential",
    { credential_configuration_id: summary.docType, proofs: { jwt: [proof] } },
    { Authorization: `Bearer ${opened.token}` },
  );
  if (!credentials.length) throw new Error(t("common.notHandover"));
  const { pickups, ...shared } = summary;
  /** @type {Held[]} */
  const collected = [...credentials, ...further_credentials].map(({ credential: mdoc }, place) => ({
    ...opened,
    code: place ? `${opened.code}/${String(place).padStart(2, "0")}` : opened.code,
    token: undefined,
    mdoc,
    summary: { ...shared, pickup: pickups?.find(({ vin }) => vin === elementOf(mdoc, "vin")) ?? shared.pickup },
    status: "active",
  }));
  await save(...collected);
  // Asks the browser not to clear the key when space runs low. It may say no.
  void navigator.storage?.persist?.();
  // This may be the last signal before the delivery.
  await Promise.allSettled([refresh(collected), keptForNoSignal()]);
}

/**
 * Learns whether credentials still count and where their vehicles stand, and takes a new one if its pickup was changed.
 *
 * @param {Held[]} credentials
 */
export async function refresh(credentials) {
  const fresh = await challenge();
  const outcomes = await Promise.allSettled(
    credentials.map(async (held) => {
      const { status, journey, summary, mdoc } = await asHolder("/v1/wallet/refresh", held, fresh).catch(orUnknown);
      await update([held], (kept) => ({
        status,
        journey,
        summary: summary ?? kept.summary,
        mdoc: mdoc ?? kept.mdoc,
        checkedAt: Date.now(),
      }));
    }),
  );
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** @param {Held[]} credentials */
export async function remove(credentials) {
  const fresh = await challenge();
  for (const held of credentials) {
    await asHolder("/v1/wallet/remove", held, fresh).catch(orUnknown);
    await forget(held);
  }
}

/**
 * A credential that the server does not know is of no use, and must neither be stuck on the phone nor pass for no signal.
 *
 * @param {unknown} error
 * @returns {Omit<HeldCredentialState, "credentialId">}
 */
function orUnknown(error) {
  if (!isRefusal(error, "UNAUTHENTICATED")) throw error;
  return { status: "revoked" };
}

/**
 * @param {string} path
 * @param {Held} held
 * @param {{ issuer: string, nonce: string }} challenge
 * @returns {Promise<HeldCredentialState>}
 */
async function asHolder(path, { key, mdoc }, { issuer, nonce }) {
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
export function post(path, body, headers) {
  return fetchJson(path, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
}
