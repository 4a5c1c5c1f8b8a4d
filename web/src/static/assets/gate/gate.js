/** @import { Child } from "../common/dom.js" */
/** @import { Session } from "../common/sign-in.js" */
import { el, fill, focusHeading } from "../common/dom.js";
import { button } from "../common/widgets.js";

/** The frame of the page, and the session that its screens share. */
export class Gate {
  #main = el("main");
  #leaving = new AbortController();

  /**
   * @param {HTMLElement} root
   * @param {Session} session
   * @param {() => void} startOver shows the first screen
   */
  constructor(root, { api, me, signOut }, startOver) {
    this.api = api;
    this.inSandbox = me.environment === "sandbox";
    this.startOver = startOver;
    const header = el(
      "header",
      { class: "top" },
      el("p", { class: "brand" }, "Gate"),
      el("p", { class: "muted" }, me.name),
      button("Sign out", signOut, { kind: "quiet" }),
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
    fill(this.#main, ...body);
    focusHeading(this.#main);
    scrollTo(0, 0);
    return this.#leaving.signal;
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
