// The holder's side of ISO 18013-5.
/** @import { Held } from "./store.js" */
import { fromBase64Url, toBase64Url } from "./bytes.js";
import { decode, Embedded, encode } from "./cbor.js";
import { sign } from "./device-key.js";

/**
 * @typedef {object} Challenge
 * @property {string} clientId
 * @property {string} nonce
 * @property {string} responseUri
 * @property {string[][]} claims the elements asked for, each as its namespace and name
 */

const ES256_HEADER = encode(new Map([[1, -7]]));

/**
 * @param {string} mdoc
 * @returns {string}
 */
export function credentialIdOf(mdoc) {
  return elementOf(mdoc, "credential_id");
}

/**
 * @param {string} mdoc
 * @param {string} name
 */
export function elementOf(mdoc, name) {
  const items = [...open(mdoc).namespaces.values()].flat().map(fieldsOf);
  return String(items.find((item) => item.get("elementIdentifier") === name)?.get("elementValue"));
}

/**
 * A `DeviceResponse` that shows only what was asked for, signed for this one request.
 *
 * @param {Held} held
 * @param {Challenge} challenge
 */
export async function deviceResponse({ mdoc, key, summary: { docType } }, challenge) {
  const { namespaces, issuerAuth } = open(mdoc);
  const noDeviceElements = new Embedded(encode({}));
  const authentication = encode(["DeviceAuthentication", await transcript(challenge), docType, noDeviceElements]);
  const signed = encode(["Signature1", ES256_HEADER, new Uint8Array(), encode(new Embedded(authentication))]);
  const document = {
    docType,
    issuerSigned: { nameSpaces: disclose(namespaces, challenge.claims), issuerAuth },
    deviceSigned: {
      nameSpaces: noDeviceElements,
      deviceAuth: { deviceSignature: [ES256_HEADER, {}, null, await sign(key, signed)] },
    },
  };
  return toBase64Url(encode({ version: "1.0", documents: [document], status: 0 }));
}

/** @param {Challenge} challenge */
async function transcript({ clientId, nonce, responseUri }) {
  const digest = await crypto.subtle.digest("SHA-256", encode([clientId, nonce, null, responseUri]));
  return [null, null, ["OpenID4VPHandover", new Uint8Array(digest)]];
}

/**
 * @param {Map<string, Embedded[]>} namespaces
 * @param {string[][]} claims
 */
function disclose(namespaces, claims) {
  const asked = new Set(claims.map((path) => path.join("/")));
  const shown = new Map();
  for (const [namespace, items] of namespaces) {
    const wanted = items.filter((item) => asked.has(`${namespace}/${fieldsOf(item).get("elementIdentifier")}`));
    if (wanted.length) shown.set(namespace, wanted);
  }
  return shown;
}

/** @param {string} mdoc */
function open(mdoc) {
  const issuerSigned = /** @type {Map<string, unknown>} */ (decode(fromBase64Url(mdoc)));
  return {
    namespaces: /** @type {Map<string, Embedded[]>} */ (issuerSigned.get("nameSpaces")),
    issuerAuth: issuerSigned.get("issuerAuth"),
  };
}

/** @param {Embedded} item */
function fieldsOf(item) {
  return /** @type {Map<string, unknown>} */ (decode(item.bytes));
}
