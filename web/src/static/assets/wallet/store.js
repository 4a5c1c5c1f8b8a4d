// IndexedDB is the only place where a browser keeps a key that cannot be exported.
/** @import { CredentialSummary, HeldCredentialStatus } from "#api" */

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

/** @typedef {Opened & { mdoc: string, summary: CredentialSummary, status: HeldCredentialStatus }} Held */

const STORE = "invitations";

/** @param {Opened | Held} record */
export async function save(record) {
  await transact("readwrite", (store) => store.put(record));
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
    const fail = () => reject(new Error("This browser will not store a credential. Is it in private mode, or full?"));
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
