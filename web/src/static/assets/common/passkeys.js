/** @import { PasskeyChallenge, SignedIn } from "#api" */
import { fetchJson } from "./http.js";
import { t } from "./texts.js";

/** ES256, EdDSA and RS256, by their COSE numbers. */
const ALGORITHMS = [-7, -8, -257];

/**
 * Calls one of the routes that need no token.
 *
 * @template T
 * @param {"challenges" | "passkeys" | "sessions" | "tablets" | "setup"} route
 * @param {object} body
 * @returns {Promise<T>}
 */
export function signInCall(route, body) {
  const headers = { "Content-Type": "application/json" };
  return fetchJson(`/v1/sign-in/${route}`, { method: "POST", headers, body: JSON.stringify(body) });
}

/**
 * Makes a passkey on this device for whomever a link invites.
 *
 * @param {string} invitation the link's code
 * @returns {Promise<string>} the token of their first session
 */
export async function makePasskey(invitation) {
  /** @type {Required<PasskeyChallenge>} */
  const { challenge, rpId, invitee } = await signInCall("challenges", { invitation });
  const name = `${invitee.name} (${invitee.company})`;
  const credential = await ceremony(() =>
    navigator.credentials.create({
      publicKey: {
        challenge: bytesOf(challenge),
        rp: { id: rpId, name: "Handover" },
        user: { id: new TextEncoder().encode(invitee.userId), name, displayName: name },
        pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: "public-key", alg })),
        excludeCredentials: invitee.credentialIds.map((id) => ({ type: "public-key", id: bytesOf(id) })),
        authenticatorSelection: { residentKey: "required", requireResidentKey: true, userVerification: "required" },
      },
    }),
  );
  const { attestationObject } = /** @type {AuthenticatorAttestationResponse} */ (credential.response);
  return finish("passkeys", credential, { invitation, attestation: textOf(attestationObject) });
}

/**
 * Signs in with a passkey that the person picks. A page that was opened under another of the server's names, such as
 * 127.0.0.1 for localhost, first moves to the one that passkeys belong to.
 *
 * @returns {Promise<string>} the token of the new session
 */
export async function signInByPasskey() {
  /** @type {PasskeyChallenge} */
  const { challenge, rpId, pagesAt } = await signInCall("challenges", {});
  if (new URL(pagesAt).origin !== location.origin) {
    location.assign(`${pagesAt}/${location.pathname.split("/").pop()}${location.hash}`);
    return new Promise(() => {});
  }
  const credential = await ceremony(() =>
    navigator.credentials.get({ publicKey: { challenge: bytesOf(challenge), rpId, userVerification: "required" } }),
  );
  const { authenticatorData, signature } = /** @type {AuthenticatorAssertionResponse} */ (credential.response);
  return finish("sessions", credential, {
    credentialId: textOf(credential.rawId),
    authenticatorData: textOf(authenticatorData),
    signature: textOf(signature),
  });
}

/**
 * @param {"passkeys" | "sessions"} route
 * @param {PublicKeyCredential} credential
 * @param {Record<string, string>} proof
 */
async function finish(route, { response }, proof) {
  /** @type {SignedIn} */
  const answer = await signInCall(route, {
    device: deviceName(),
    clientData: textOf(response.clientDataJSON),
    ...proof,
  });
  return answer.accessToken;
}

/** @param {() => Promise<Credential | null>} ask */
async function ceremony(ask) {
  if (!("PublicKeyCredential" in globalThis)) throw new Error(t("passkey.unsupported"));
  try {
    return /** @type {PublicKeyCredential} */ (await ask());
  } catch (cause) {
    const name = cause instanceof DOMException && cause.name;
    if (name === "InvalidStateError") throw new Error(t("passkey.exists"), { cause });
    throw new Error(
      t(name === "NotAllowedError" || name === "AbortError" ? "passkey.cancelled" : "passkey.unsupported"),
      { cause },
    );
  }
}

/** Enough for a person to tell their devices apart. Each browser also claims to be those after it. */
function deviceName() {
  /** @type {(marks: Record<string, string>) => string | undefined} */
  const first = (marks) => Object.entries(marks).find(([, mark]) => navigator.userAgent.match(mark))?.[0];
  const browser = first({ Edge: "Edg", Firefox: "Firefox|FxiOS", Chrome: "Chrome|CriOS", Safari: "Safari" });
  const system = first({
    Android: "Android",
    iPhone: "iPhone",
    iPad: "iPad",
    Mac: "Mac",
    Windows: "Windows",
    ChromeOS: "CrOS",
    Linux: "Linux",
  });
  return `${browser ?? "A browser"} on ${system ?? "an unknown device"}`;
}

/** @param {string} base64Url */
function bytesOf(base64Url) {
  return Uint8Array.from(atob(base64Url.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

/** @param {ArrayBuffer} bytes */
function textOf(bytes) {
  return btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}
