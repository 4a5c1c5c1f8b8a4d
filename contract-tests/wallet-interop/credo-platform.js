// What Credo leaves to the platform that it runs on: keeping keys and keeping records. Both are in memory here.
import { createPublicKey, generateKeyPairSync, randomBytes, randomUUID } from "node:crypto";
import { InjectionSymbols, RecordNotFoundError } from "@credo-ts/core";
import { signEs256, verifyEs256 } from "./mdoc-context.js";

/** A key management backend for ES256. */
export class MemoryKeys {
  backend = "memory";
  #pairs = new Map();

  isOperationSupported(_context, { operation, algorithm }) {
    return ["createKey", "randomBytes"].includes(operation) || algorithm === "ES256";
  }

  randomBytes(_context, { length }) {
    return new Uint8Array(randomBytes(length));
  }

  async createKey(context) {
    const keyId = randomUUID();
    this.#pairs.set(keyId, generateKeyPairSync("ec", { namedCurve: "P-256" }));
    return { keyId, publicJwk: await this.getPublicKey(context, keyId) };
  }

  async getPublicKey(_context, keyId) {
    const pair = this.#pairs.get(keyId);
    return pair ? { ...pair.publicKey.export({ format: "jwk" }), kid: keyId } : null;
  }

  async sign(_context, { keyId, data }) {
    return { signature: new Uint8Array(signEs256(this.#pairs.get(keyId).privateKey, data)) };
  }

  async verify(_context, { key: { publicJwk }, data, signature }) {
    return { verified: verifyEs256(createPublicKey({ key: publicJwk, format: "jwk" }), data, signature), publicJwk };
  }
}

/** A storage module. A query gives every record of its type, which leaves all the choosing to Credo's DCQL. */
export class MemoryRecords {
  #records = new Map();

  register(dependencies) {
    dependencies.registerInstance(InjectionSymbols.StorageService, this);
  }

  async save(_context, record) {
    this.#records.set(record.id, record);
  }

  update(context, record) {
    return this.save(context, record);
  }

  async getById(_context, { type }, id) {
    if (!this.#records.has(id)) throw new RecordNotFoundError(id, { recordType: type });
    return this.#records.get(id);
  }

  async findByQuery(_context, { type }) {
    return [...this.#records.values()].filter((record) => record.type === type);
  }
}
