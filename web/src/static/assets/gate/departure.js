/** @import { Child } from "../common/dom.js" */
/** @import { Gate } from "./gate.js" */
/** @import { Verdict } from "./verdict.js" */
/** @import { Car, Passage, Visit } from "./visits.js" */
import { t } from "../common/texts.js";
import { release, withdraw } from "./answers.js";
import { showApproval } from "./approval.js";
import { compareLicence, needsLicence, showLicenceStep } from "./licence.js";
import { showOutcome } from "./outcome.js";
import { chirp } from "./sounds.js";
import { showRefused, showStopped, showUnsent } from "./troubles.js";
import { showTruck } from "./truck.js";
import { showVerdict } from "./verdict.js";

/** As long as the server honours an approval. A green screen must not wait for whoever comes next. */
const APPROVAL_MS = 15 * 60_000;
const RETRY_MS = 2000;

/** Approved vehicles, which stay on the screen until the guard has said what became of each and the server knows it. */
export class Departure {
  /** One call at a time, so that a release cannot overtake a later "did not leave". */
  #sending = Promise.resolve();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #retry;

  /**
   * @param {Gate} gate
   * @param {Visit & { passage: Passage }} visit
   * @param {() => Promise<void>} checkAgain
   */
  constructor(gate, visit, checkAgain) {
    this.gate = gate;
    this.visit = visit;
    this.passage = visit.passage;
    this.checkAgain = checkAgain;
    /** Whether the last try to send an answer failed. */
    this.isOffline = this.unsent.length > 0;
    if (this.isOffline) this.#retry = setTimeout(() => this.send());
  }

  get isTruck() {
    return this.passage.cars.length > 1;
  }

  get isStale() {
    return Date.now() >= this.passage.since + APPROVAL_MS;
  }

  /** Those that the guard has not spoken of. */
  get open() {
    return this.passage.cars.filter(({ state, answer }) => state === "open" && !answer);
  }

  get unsent() {
    return this.passage.cars.filter(({ answer }) => answer);
  }

  /** Keeps what has changed, and shows the screen that it calls for. */
  show() {
    const { stop, ending } = this.passage;
    const refused = this.open.find(({ refusal }) => refusal);
    const isEnding = Boolean(ending) || !this.isTruck;
    if (isEnding && !stop && !this.open.length && !this.unsent.length) {
      this.gate.visits.close(this.visit);
      return showOutcome(this);
    }
    this.gate.visits.keep(this.visit);
    if (stop) showStopped(this, stop);
    else if (refused) showRefused(this, refused);
    else if (isEnding && this.unsent.length) showUnsent(this);
    else if (this.open.length && !this.isStale && needsLicence(this.visit)) showLicenceStep(this);
    else if (this.isTruck) showTruck(this);
    else showApproval(this);
  }

  /**
   * @param {Car[]} cars
   * @param {"left" | "stayed"} answer
   */
  answer(cars, answer) {
    for (const car of cars) {
      if (car.state === "open") Object.assign(car, { answer }, answer === "left" && { refusal: undefined });
    }
    // A single vehicle's screen stays as it is while the server is asked, which is seldom for long.
    if (this.isOffline || (this.isTruck && !this.passage.ending)) this.show();
    else this.gate.visits.keep(this.visit);
    return this.send();
  }

  /**
   * Withdraws whatever was not read.
   *
   * @param {NonNullable<Passage["ending"]>} why
   */
  async end(why) {
    this.passage.ending = why;
    if (this.open.length) await this.answer(this.open, "stayed");
    else this.show();
  }

  send() {
    return (this.#sending = this.#sending.then(async () => {
      clearTimeout(this.#retry);
      const wasOffline = this.isOffline;
      const cars = this.unsent;
      for (const car of cars) {
        this.isOffline = !(await this.#sendAnswer(car));
        if (this.isOffline) break;
      }
      if (this.isOffline && cars.length) this.#retry = setTimeout(() => this.send(), RETRY_MS);
      const hasNews = !wasOffline || !this.isOffline || this.unsent.length < cars.length;
      if (cars.length && hasNews) this.show();
    }));
  }

  /**
   * Shows a verdict that must be answered.
   *
   * @param {Verdict & Required<Pick<Verdict, "others">>} verdict
   * @param {...Child} details
   */
  ask(verdict, ...details) {
    const vin = this.isTruck ? undefined : this.passage.cars[0]?.vin;
    return this.hold(showVerdict(this.gate, { vin, ...verdict }, ...details));
  }

  /**
   * Keeps the guard on the screen that was just shown, until the approval grows old or another tab moves it on.
   *
   * @param {AbortSignal} leaving
   */
  hold(leaving) {
    const { gate, isStale } = this;
    gate.insist();
    if (!isStale && this.open.length) gate.listen({ licence: (barcode) => compareLicence(this, barcode) });
    gate.visits.whenChanged(this.visit, () => this.unsent.length || gate.startOver(), leaving);
    // A single long timer would stand still while the tablet sleeps.
    const watch = () => {
      if (leaving.aborted) return;
      if (this.isStale === isStale) setTimeout(watch, 1000);
      else this.show();
    };
    setTimeout(watch, 1000);
    return leaving;
  }

  /**
   * @param {Car} car
   * @returns {Promise<boolean>} whether the server answered
   */
  async #sendAnswer(car) {
    const { answer } = car;
    const { override: reason } = this.passage;
    const call =
      answer === "left"
        ? release(this.gate.api, car, reason ? { id: this.visit.id, reason } : undefined)
        : withdraw(this.gate.api, car);
    const outcome = await call.catch(() => undefined);
    // If the guard has answered otherwise meanwhile, that answer is sent next.
    if (!outcome || car.answer !== answer) return Boolean(outcome);
    const { needsLicence: lacksLicence, ...change } = outcome;
    Object.assign(car, change, { answer: undefined });
    if (car.state === "released") chirp();
    if (lacksLicence) this.#lacksLicence(car);
    return true;
  }

  /** @param {Car} car */
  #lacksLicence(car) {
    this.visit.requireLicence = true;
    this.passage.licence = undefined;
    if (this.isStale || this.passage.ending) car.refusal = { cause: t("gate.refused.LICENCE_REQUIRED"), lines: [] };
  }
}
