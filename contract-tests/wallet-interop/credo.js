import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Agent, Kms, StorageVersionRecord, UpdateAssistant, X509Module } from "@credo-ts/core";
import { OpenId4VcModule } from "@credo-ts/openid4vc";
import { MemoryKeys, MemoryRecords } from "./credo-platform.js";

/** A wallet app made of Credo. It is given the issuer's root certificate, and knows nothing else of Handover. */
export class CredoWallet {
  #agent;

  /** @param {string} root as base64 DER */
  static async trusting(root) {
    const records = new MemoryRecords();
    await records.save(null, new StorageVersionRecord({ storageVersion: UpdateAssistant.frameworkStorageVersion }));
    const wallet = new CredoWallet();
    wallet.#agent = new Agent({
      // The server under test is on loopback, without TLS.
      config: { allowInsecureHttpUrls: true },
      dependencies: { fetch, EventEmitterClass: EventEmitter, FileSystem: Object },
      modules: {
        records,
        kms: new Kms.KeyManagementModule({ backends: [new MemoryKeys()] }),
        x509: new X509Module({ trustedCertificates: [root] }),
        openid4vc: new OpenId4VcModule(),
      },
    });
    await wallet.#agent.initialize();
    return wallet;
  }

  /**
   * Credo checks each mDoc's chain, signature, digests and dates before it keeps it.
   *
   * @param {string} offer
   * @param {string} txCode
   * @returns {Promise<string>} the issuer's name
   */
  async collect(offer, txCode) {
    const { kms, mdoc, openid4vc } = this.#agent;
    const resolvedCredentialOffer = await openid4vc.holder.resolveCredentialOffer(offer);
    const token = await openid4vc.holder.requestToken({ resolvedCredentialOffer, txCode });
    const { publicJwk } = await kms.createKey({ type: { kty: "EC", crv: "P-256" } });
    const { credentials } = await openid4vc.holder.requestCredentials({
      resolvedCredentialOffer,
      ...token,
      credentialBindingResolver: () => ({ method: "jwk", keys: [Kms.PublicJwk.fromPublicJwk(publicJwk)] }),
    });
    const [{ record }] = credentials;
    await mdoc.store({ record });
    return resolvedCredentialOffer.metadata.credentialIssuer.display[0].name;
  }

  /**
   * Presents the credential that Credo itself chooses for the request's query.
   *
   * @param {string} request
   * @returns {Promise<number>} how many it had to choose from
   */
  async present(request) {
    const { holder } = this.#agent.openid4vc;
    const { authorizationRequestPayload, dcql } = await holder.resolveOpenId4VpAuthorizationRequest(request);
    const answer = await holder.acceptOpenId4VpAuthorizationRequest({
      authorizationRequestPayload,
      dcql: { credentials: holder.selectCredentialsForDcqlRequest(dcql.queryResult) },
    });
    assert.ok(answer.ok, JSON.stringify(answer.serverResponse));
    return dcql.queryResult.credential_matches.custody.valid_credentials.length;
  }
}
