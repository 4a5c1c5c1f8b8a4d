import { newDeviceKey, signJwt } from "../../../web/src/static/assets/wallet/device-key.js";
import { deviceResponse } from "../../../web/src/static/assets/wallet/mdoc.js";

/**
 * Collects an invitation as the web wallet does, and returns the means to answer a gate's question.
 * @param {string} url the server's
 * @param {{ credentialOfferUri: string, txCode: string }} invitation
 */
export async function phoneWith(url, { credentialOfferUri, txCode }) {
  /** @type {(path: string, body?: string | URLSearchParams, headers?: Record<string, string>) => Promise<any>} */
  const post = async (path, body, headers) => {
    const response = await fetch(new URL(path, url), { method: "POST", body, headers });
    if (!response.ok) throw new Error(`POST ${path}: ${await response.text()}`);
    return response.json();
  };
  const offer = JSON.parse(new URL(credentialOfferUri).searchParams.get("credential_offer") ?? "");
  const [[grant_type, grant]] = Object.entries(offer.grants);
  const [docType] = offer.credential_configuration_ids;
  const form = { grant_type, "pre-authorized_code": grant["pre-authorized_code"], tx_code: txCode };
  const token = await post("/openid4vci/token", new URLSearchParams(form));
  const key = await newDeviceKey();
  const nonce = (await post("/openid4vci/nonce")).c_nonce;
  const proof = await signJwt(key, "openid4vci-proof+jwt", { aud: offer.credential_issuer, nonce });
  const { credentials } = await post(
    "/openid4vci/credential",
    JSON.stringify({ credential_configuration_id: docType, proofs: { jwt: [proof] } }),
    { Authorization: `Bearer ${token.access_token}`, "Content-Type": "application/json" },
  );

  return {
    /** @param {{ requestUri: string }} verification */
    async answer({ requestUri }) {
      const asked = Object.fromEntries(new URL(requestUri).searchParams);
      /** @type {{ id: string, claims: { path: string[] }[] }} */
      const query = JSON.parse(asked.dcql_query).credentials[0];
      const response = await deviceResponse(
        { mdoc: credentials[0].credential, key, summary: { docType } },
        {
          clientId: asked.client_id,
          nonce: asked.nonce,
          responseUri: asked.response_uri,
          claims: query.claims.map((claim) => claim.path),
        },
      );
      await post(asked.response_uri, new URLSearchParams({ vp_token: JSON.stringify({ [query.id]: [response] }) }));
    },
  };
}
