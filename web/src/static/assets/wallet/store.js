// IndexedDB is the only place where a browser keeps a key that cannot be exported.
/** @import { CredentialSummary, HeldCredentialStatus, HeldJourney, TransferType } from "#api" */
import { t } from "../common/texts.js";

/**
 * An invitation that was opened here. It is saved before each call, so that a lost answer can be asked for again.
 *
 * @typedef {object} Opened
 * @property {string} code the invitation's pre-authorized code, by which its link finds it again
 * @property {CryptoKeyPair} key
 * @property {string} retryKey
 * @property {number} openedAt
 * @property {string} [token]
 */

/**
 * One credential, which is one vehicle. A load's share their key, and all but the first have a suffix to their `code`.
 * What is optional here is missing from the records of release 1.0.0.
 *
 * @typedef {object} Collected
 * @property {string} mdoc
 * @property {CredentialSummary} summary
 * @property {HeldCredentialStatus} status
 * @property {number} [checkedAt] when the server last told its status and journey
 * @property {HeldJourney} [journey]
 * @property {Step[]} [waiting] signed and not yet answered, oldest first
 * @property {TransferType[]} [recorded] the pickup and the delivery, once the server has them
 * @property {{ type: TransferType, code: string }[]} [refused] since the driver's last tap
 */

/** @typedef {Opened & Collected} Held */

/**
 * @typedef {object} Step
 * @property {string} id the same for every vehicle of one tap
 * @property {TransferType} type
 * @property {number} at
 * @property {string} signed
 * @property {boolean} locating whether it may still be signed anew, with a position
 */

const STORE = "invitations";

/** @param {...(Opened | Held)} records all or none */
export async function save(...records) {
  await transact("readwrite", (store) => {
    for (const record of records) store.put(record);
    return store.count();
  });
}

/**
 * Changes credentials as they are on disk now, all or none, so that two tabs lose nothing of each other's.
 *
 * @param {Held[]} which any that the driver has removed meanwhile is left out
 * @param {(held: Held) => Partial<Held>} change
 */
export async function update(which, change) {
  await transact("readwrite", (store) => {
    for (const { code } of which) {
      const reading = store.get(code);
      reading.onsuccess = () => reading.result && store.put({ ...reading.result, ...change(reading.result) });
    }
    return store.count();
  });
}

/** @param {Opened} record */
export async function forget({ code }) {
  await transact("readwrite", (store) => store.delete(code));
}

/**
 * @param {string} code
 * @returns {Promise<Opened | Held | undefined>}
 */
export function find(code) {
  return transact("readonly", (store) => store.get(code));
}

/** The collected credentials: those that count first, and then the newest. */
export async function allHeld() {
  /** @type {(Opened | Held)[]} */
  const records = await transact("readonly", (store) => store.getAll());
  /** @param {Held} held */
  const rank = (held) => (held.status === "active" ? 0 : 1);
  return records.filter((record) => "mdoc" in record).sort((a, b) => rank(a) - rank(b) || b.openedAt - a.openedAt);
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T>} work
 * @returns {Promise<T>} settled once the change is on disk
 */
function transact(mode, work) {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(t("wallet.cannotStore")));
    const opening = indexedDB.open("handover-wallet", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: "code" });
    opening.onerror = fail;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode, { durability: "strict" });
      transaction.onabort = fail;
      try {
        const request = work(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request.result);
      } catch {
        fail();
      }
      opening.result.close();
    };
  });
}
