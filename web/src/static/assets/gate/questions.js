/** @import { Identity, Verification } from "#api" */

/**
 * @typedef {object} Question a verification that the guard has not finished with
 * @property {Verification} verification as it was last seen
 * @property {number} askedAt by this tablet's clock, which need not agree with the server's
 * @property {"left" | "stayed"} [answer] what the guard said, until the server has taken it
 * @property {{ cause: string, lines: string[] }} [refusal] why the release was refused
 */

/** The open questions of a client's gate, which the tablet keeps through a reload, a closed tab and a sign-out. */
export class Questions {
  #prefix;

  /** @param {Identity} me */
  constructor(me) {
    this.#prefix = `handover.gate.question.${me.clientId}.`;
  }

  /** @returns {Question | undefined} */
  get oldest() {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => JSON.parse(localStorage[key]))
      .sort((a, b) => a.askedAt - b.askedAt)[0];
  }

  /** @param {Question} question */
  keep(question) {
    localStorage.setItem(this.#keyOf(question), JSON.stringify(question));
    return question;
  }

  /** @param {Question} question */
  close(question) {
    localStorage.removeItem(this.#keyOf(question));
  }

  /**
   * @param {Question} question
   * @param {() => void} listener called when another tab closes it
   * @param {AbortSignal} signal
   */
  whenClosed(question, listener, signal) {
    addEventListener("storage", ({ key, newValue }) => key === this.#keyOf(question) && !newValue && listener(), {
      signal,
    });
  }

  /** @param {Question} question */
  #keyOf({ verification }) {
    return this.#prefix + verification.verificationId;
  }
}
