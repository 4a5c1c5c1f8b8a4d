// Has the browser keep the wallet's files, so that the page opens with no signal.
const WORKER = new URL("../../wallet-worker.js", import.meta.url).href;
const LONGEST_WAIT_MS = 8000;

/** Without a worker, as in some private windows, the wallet still works for as long as its page stays open. */
export function keepForNoSignal() {
  const { trustedTypes } = /** @type {{ trustedTypes?: { createPolicy: Function } }} */ (globalThis);
  const policy = trustedTypes?.createPolicy("wallet-worker", { createScriptURL: () => WORKER });
  const script = policy?.createScriptURL("") ?? WORKER;
  const register = () =>
    navigator.serviceWorker?.register(script, { scope: new URL("wallet", WORKER).href }).catch(() => {});
  addEventListener("online", register);
  void register();
}

/** Settles once the files are kept, or when that takes too long. */
export function keptForNoSignal() {
  return Promise.race([navigator.serviceWorker?.ready, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
}
