/** @import { Bytes } from "./bytes.js" */
import { toBase64Url, utf8 } from "./bytes.js";

/** A key pair whose private half the browser will use but never give out, not even to this page. */
export function newDeviceKey() {
  return crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]);
}

/**
 * An ES256 signature, in the form that both JOSE and COSE take.
 *
 * @param {CryptoKeyPair} key
 * @param {Bytes} bytes
 */
export async function sign(key, bytes) {
  return new Uint8Array(await crypto.subtle.sign({ name: "ECDSA", hash: "SHA-256" }, key.privateKey, bytes));
}

/**
 * A JWT that carries the public key and proves possession of the private one.
 *
 * @param {CryptoKeyPair} key
 * @param {string} typ
 * @param {object} claims
 */
export async function signJwt(key, typ, claims) {
  const { kty, crv, x, y } = await crypto.subtle.exportKey("jwk", key.publicKey);
  const content = [
    { typ, alg: "ES256", jwk: { kty, crv, x, y } },
    { iat: Math.floor(Date.now() / 1000), ...claims },
  ]
    .map((part) => toBase64Url(utf8(JSON.stringify(part))))
    .join(".");
  return `${content}.${toBase64Url(await sign(key, utf8(content)))}`;
}
