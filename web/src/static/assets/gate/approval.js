/** @import { Child } from "../common/dom.js" */
/** @import { Outcome } from "./answers.js" */
/** @import { Gate } from "./gate.js" */
/** @import { Question } from "./questions.js" */
/** @import { Verdict } from "./verdict.js" */
import { el } from "../common/dom.js";
import { time } from "../common/time.js";
import { bullets } from "../common/widgets.js";
import { release, withdraw } from "./answers.js";
import { showVerdict } from "./verdict.js";

/** As long as the server honours an approval. A green screen must not wait for whoever comes next. */
const APPROVAL_MS = 15 * 60_000;
const RETRY_MS = 2000;

/** An approval, which stays on the screen until the guard has said whether the vehicle left and the server knows it. */
export class Approval {
  #gate;
  #question;
  #checkAgain;
  #stayed = { label: "Did not leave", run: () => this.#answer("stayed") };

  /** One call at a time, so that a release cannot overtake a later "did not leave". */
  #sending = Promise.resolve();
  #isShownUnsent = false;

  /**
   * @param {Gate} gate
   * @param {Question} question
   * @param {() => Promise<void>} checkAgain
   */
  constructor(gate, question, checkAgain) {
    this.#gate = gate;
    this.#question = question;
    this.#checkAgain = { label: "Check again", run: checkAgain };
  }

  show() {
    const { answer, refusal } = this.#question;
    if (answer) this.#showUnsent();
    else if (refusal) this.#showRefused(refusal);
    else if (this.#isStale()) this.#showStale();
    else this.#showApproved();
  }

  #isStale() {
    const { askedAt, verification } = this.#question;
    const waited = Date.parse(verification.decidedAt ?? verification.createdAt) - Date.parse(verification.createdAt);
    return Date.now() >= askedAt + waited + APPROVAL_MS;
  }

  #showApproved() {
    const { driverName, makeModel } = this.#question.verification;
    const action = { label: "Release vehicle", run: () => this.#answer("left") };
    const leaving = this.#ask(
      { look: "go", title: "Approved", lead: driverName ?? "The driver on the permit", action, others: [this.#stayed] },
      el("p", {}, `may take ${makeModel ? `the ${makeModel}` : "this vehicle"}. Release it before you open the gate.`),
      !driverName && el("p", {}, "No name is on file to compare with a photo ID."),
    );
    // A single long timer would stand still while the tablet sleeps.
    const watch = () => {
      if (leaving.aborted) return;
      if (this.#isStale()) this.show();
      else setTimeout(watch, 1000);
    };
    setTimeout(watch, 1000);
  }

  #showStale() {
    const { driverName, decidedAt } = this.#question.verification;
    const others = [{ label: "It left", run: () => this.#answer("left") }];
    this.#ask(
      {
        look: "wait",
        title: "Did it leave?",
        lead: "This approval is over 15 minutes old.",
        action: this.#stayed,
        others,
      },
      el(
        "p",
        {},
        `${driverName ?? "The driver"} was approved `,
        decidedAt && time(decidedAt),
        ". Let no one through on it now.",
      ),
    );
  }

  /** @param {NonNullable<Question["refusal"]>} refusal */
  #showRefused({ cause, lines }) {
    const others = [
      { label: "Try the release again", run: () => this.#answer("left") },
      { label: "It has already left", run: () => this.#showGone() },
    ];
    this.#ask(
      { look: "stop", title: "Do not release", lead: cause, action: this.#stayed, others },
      bullets(lines),
      el("p", {}, "The release was refused. Keep the gate closed."),
    );
  }

  /** Neither call would be true of a vehicle that left against a refusal, and the audit has the refusal. */
  #showGone() {
    const told = () => {
      this.#gate.questions.close(this.#question);
      this.#gate.startOver();
    };
    this.#ask(
      {
        look: "stop",
        title: "Call the office now",
        lead: "The vehicle left without a release.",
        action: { label: "Go back", run: () => this.show() },
        others: [{ label: "I have told the office", run: told }],
      },
      el(
        "p",
        {},
        `Give them this VIN and the driver: ${this.#question.verification.driverName ?? "no name is on file"}.`,
      ),
    );
  }

  #showUnsent() {
    const left = this.#question.answer === "left";
    const leaving = this.#ask(
      {
        look: "wait",
        title: "Not recorded yet",
        lead: left ? "Keep the gate closed until the release is confirmed." : "You said that it did not leave.",
        action: { label: "Try now", run: () => this.#send() },
        others: left ? [this.#stayed] : [],
      },
      el("p", {}, "The server has not answered. This tablet has kept your answer, and keeps trying."),
    );
    this.#isShownUnsent = true;
    const retry = async () => {
      if (leaving.aborted) return;
      await this.#send();
      setTimeout(retry, RETRY_MS);
    };
    setTimeout(retry, RETRY_MS);
  }

  /** @param {"left" | "stayed"} answer */
  #answer(answer) {
    this.#question = this.#gate.questions.keep({ ...this.#question, answer, refusal: undefined });
    this.#isShownUnsent = false;
    return this.#send();
  }

  #send() {
    return (this.#sending = this.#sending.then(async () => {
      const question = this.#question;
      if (!question.answer) return;
      const call = question.answer === "left" ? release : withdraw;
      const outcome = await call(this.#gate.api, question.verification).catch(() => undefined);
      // The guard has answered otherwise meanwhile, and that answer is sent next.
      if (question !== this.#question) return;
      if (outcome) this.#settle(outcome);
      else if (!this.#isShownUnsent) this.show();
    }));
  }

  /** @param {Outcome} outcome */
  #settle(outcome) {
    const { answer, ...question } = this.#question;
    if (outcome.is === "refused") {
      this.#question = this.#gate.questions.keep({ ...question, refusal: outcome.refusal });
      return this.show();
    }
    this.#question = question;
    this.#gate.questions.close(question);
    const action = this.#checkAgain;
    if (outcome.is === "released") this.#showReleased(outcome.release.releasedAt);
    else if (outcome.is === "withdrawn")
      this.#tell({
        look: "wait",
        title: "Not released",
        lead: "Keep the gate closed. It needs a new phone check to leave.",
        action,
      });
    else if (answer === "left")
      this.#tell({ look: "wait", title: "Already released", lead: "Someone else has released it.", action });
    else
      this.#tell({
        look: "wait",
        title: "Recorded as released",
        lead: "If it is still here, ask the yard office to void the release.",
        action,
      });
  }

  /** @param {string} releasedAt */
  #showReleased(releasedAt) {
    const { driverName } = this.#question.verification;
    const whoAndWhen = () => el("p", {}, driverName && `${driverName}, `, time(releasedAt));
    // The button stays where it was, so that a second tap does not land on "Next vehicle".
    const again = () =>
      this.#tell(
        {
          look: "wait",
          title: "Already released",
          lead: "You released it from this tablet.",
          action: this.#checkAgain,
        },
        whoAndWhen(),
      );
    const lead = this.#isStale() ? "The release is on record." : "Open the gate.";
    this.#tell(
      { look: "done", title: "Released", lead, action: { label: "Release vehicle", run: again } },
      whoAndWhen(),
    );
  }

  /**
   * @param {Omit<Verdict, "vin"> & Required<Pick<Verdict, "others">>} verdict
   * @param {...Child} details
   */
  #ask(verdict, ...details) {
    const leaving = this.#tell(verdict, ...details);
    this.#gate.insist();
    this.#gate.questions.whenClosed(this.#question, () => this.#question.answer || this.#gate.startOver(), leaving);
    return leaving;
  }

  /**
   * @param {Omit<Verdict, "vin">} verdict
   * @param {...Child} details
   */
  #tell(verdict, ...details) {
    return showVerdict(this.#gate, { ...verdict, vin: this.#question.verification.vin }, ...details);
  }
}
