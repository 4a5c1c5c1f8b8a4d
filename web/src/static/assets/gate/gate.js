/** @import { Child } from "../common/dom.js" */
/** @import { Session } from "../common/sign-in.js" */
import { el, fill, focusHeading } from "../common/dom.js";
import { button } from "../common/widgets.js";
import { Questions } from "./questions.js";

/** A scanner ends with Tab or Enter within this time, which must not press a button. */
const SCAN_MS = 500;

/** The frame of the page, and the session that its screens share. */
export class Gate {
  #main = el("main");
  #leaving = new AbortController();
  #signOut;

  /**
   * @param {HTMLElement} root
   * @param {Session} session
   * @param {() => void} startOver shows the oldest open question, or else the first screen
   */
  constructor(root, { api, me, signOut }, startOver) {
    this.api = api;
    this.inSandbox = me.environment === "sandbox";
    this.startOver = startOver;
    this.questions = new Questions(me);
    this.#signOut = button("Sign out", signOut, { kind: "quiet" });
    const header = el(
      "header",
      { class: "top" },
      el("p", { class: "brand" }, "Gate"),
      el("p", { class: "muted" }, me.name),
      this.#signOut,
    );
    fill(root, el("div", { class: "gate" }, header, this.#main));
  }

  /**
   * @param {string} look the classes of the screen
   * @param {...Child} body with one `h1`
   * @returns {AbortSignal} aborted when the next screen replaces this one, so that a late answer changes nothing
   */
  show(look, ...body) {
    this.#leaving.abort();
    this.#leaving = new AbortController();
    this.#main.className = look;
    this.#signOut.hidden = false;
    fill(this.#main, ...body);
    focusHeading(this.#main);
    scrollTo(0, 0);
    return this.#leaving.signal;
  }

  /** Leaves the present screen's own buttons as the only way on: no sign-out, no going back, and no hand scanner. */
  insist() {
    const { signal } = this.#leaving;
    const reminder = el("p", { class: "reminder", role: "alert" });
    const remind = () => (reminder.textContent = "First say whether this vehicle left.");
    this.#main.querySelector(".actions")?.before(reminder);
    this.#signOut.hidden = true;

    const stay = () => history.state?.staying || history.pushState({ staying: true }, "");
    stay();
    addEventListener(
      "popstate",
      () => {
        stay();
        remind();
      },
      { signal },
    );

    let typedAt = -Infinity;
    /** @param {KeyboardEvent} event */
    const ignoreScanner = (event) => {
      if (/^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
        typedAt = event.timeStamp;
        focusHeading(this.#main);
        remind();
      } else if (event.timeStamp - typedAt < SCAN_MS) event.preventDefault();
    };
    addEventListener("keydown", ignoreScanner, { signal });
  }
}

/**
 * A VIN with its last six characters stressed, as those are what a yard goes by.
 *
 * @param {string} vin
 */
export function vinLine(vin) {
  return el("p", { class: "vin" }, vin.slice(0, -6), el("strong", {}, vin.slice(-6)));
}
