/** @import { Child } from "../common/dom.js" */
/** @import { Session } from "../common/sign-in.js" */
/** @import { Scan } from "./scans.js" */
import { el, fill, focusHeading } from "../common/dom.js";
import { languageMenu, t } from "../common/texts.js";
import { button } from "../common/widgets.js";
import { listenToScanner } from "./hand-scanner.js";
import { Visits } from "./visits.js";

/** @typedef {Partial<Record<Scan["is"], (text: string) => unknown>>} Listeners */

/** A reminder may cover a button, so it does not stay. */
const REMINDER_MS = 10_000;

/** The frame of the page, and the session and the scanner that its screens share. */
export class Gate {
  #main = el("main");
  #reminder = el("p", { class: "reminder", role: "alert" });
  #leaving = new AbortController();
  #exits;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #fading;

  /** @type {Listeners} */
  #listeners = {};

  /**
   * @param {HTMLElement} root
   * @param {Session} session
   * @param {(vin?: string) => void} startOver shows the oldest open visit, or else the first screen, which looks the VIN up
   */
  constructor(root, { api, me, can, signOut }, startOver) {
    this.api = api;
    this.inSandbox = me.environment === "sandbox";
    this.mayOverride = can("yard");
    this.startOver = startOver;
    this.visits = new Visits(me);
    this.#exits = el("div", { class: "exits" }, languageMenu(), button(t("gate.signOut"), signOut, { kind: "quiet" }));
    const header = el(
      "header",
      { class: "top" },
      el("p", { class: "brand" }, t("gate.title")),
      el("p", { class: "muted" }, me.name),
      this.#exits,
    );
    fill(root, el("div", { class: "gate" }, header, this.#main));
    listenToScanner(
      (scan) => this.hear(scan),
      () => focusHeading(this.#main),
    );
  }

  /** Aborted when the next screen replaces the present one, so that a late answer changes nothing. */
  get screen() {
    return this.#leaving.signal;
  }

  /**
   * Until the screen says otherwise, a scanned VIN starts on that vehicle.
   *
   * @param {string} look the classes of the screen
   * @param {...Child} body with one `h1`
   * @returns {AbortSignal} the new {@link screen}
   */
  show(look, ...body) {
    this.#leaving.abort();
    this.#leaving = new AbortController();
    const top = look.startsWith("truck") && this.#main.className === look ? scrollY : 0;
    if (this.#main.className !== look) closeOwnDialogs();
    this.#main.className = look;
    this.#exits.hidden = false;
    this.#listeners = { vin: this.startOver };
    fill(this.#reminder);
    fill(this.#main, ...body, this.#reminder);
    focusHeading(this.#main);
    scrollTo(0, top);
    return this.#leaving.signal;
  }

  /** @param {Listeners} listeners what the present screen does with each kind of scan */
  listen(listeners) {
    Object.assign(this.#listeners, listeners);
  }

  /** @param {Scan} scan from the hand scanner, the camera or a field */
  hear({ is, text }) {
    const listener = this.#listeners[is];
    fill(this.#reminder);
    if (listener) listener(text);
    else this.remind(t(`gate.scan.${is}`));
  }

  /** @param {string} text shown over the foot of the present screen */
  remind(text) {
    fill(this.#reminder, text);
    clearTimeout(this.#fading);
    this.#fading = setTimeout(() => fill(this.#reminder), REMINDER_MS);
  }

  /** Leaves the present screen's own buttons as the only way on: no sign-out, no going back, and no next vehicle. */
  insist() {
    const remind = () => this.remind(t("gate.answerFirst"));
    this.listen({ vin: remind });
    this.#exits.hidden = true;
    const stay = () => history.state?.staying || history.pushState({ staying: true }, "");
    const comeBack = () => {
      stay();
      remind();
    };
    stay();
    addEventListener("popstate", comeBack, { signal: this.#leaving.signal });
  }
}

/** A camera or a form that belonged to the last screen must not cover a verdict. The sign-in's dialog stays. */
function closeOwnDialogs() {
  document.querySelectorAll("dialog").forEach((dialog) => dialog.classList.contains("of-screen") && dialog.close());
}

/**
 * A VIN with its last six characters stressed, as those are what a yard goes by.
 *
 * @param {string} vin
 */
export function vinLine(vin) {
  return el("span", { class: "vin" }, vin.slice(0, -6), el("strong", {}, vin.slice(-6)));
}
