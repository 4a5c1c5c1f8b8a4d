/** @import { Verification } from "#api" */
/** @import { Gate } from "./gate.js" */
/** @import { Question } from "./questions.js" */
import { el, fill } from "../common/dom.js";
import { isRefusal, path } from "../common/http.js";
import { button, errorNotice, loading } from "../common/widgets.js";
import { Approval } from "./approval.js";
import { vinLine } from "./gate.js";
import { showDenial, showVerdict } from "./verdict.js";

const POLL_MS = 700;

/**
 * Asks for the credential of the driver who has come for a vehicle.
 *
 * @param {Gate} gate
 * @param {string} vin
 * @param {string} origin
 */
export async function ask(gate, vin, origin) {
  /** @type {Verification} */
  const verification = await gate.api.post("/v1/verifications", { vin, origin, allowUnlocated: true });
  showQuestion(gate, { verification, askedAt: Date.now() });
}

/**
 * Shows where a question stands. The tablet keeps it while the phone or the guard has yet to answer.
 *
 * @param {Gate} gate
 * @param {Question} question
 */
export function showQuestion(gate, question) {
  const { vin, origin, status } = question.verification;
  const checkAgain = () => ask(gate, vin, origin);
  if (status === "pending") return showWaiting(gate, gate.questions.keep(question));
  if (status === "approved") return new Approval(gate, gate.questions.keep(question), checkAgain).show();
  gate.questions.close(question);
  if (status === "denied") return showDenial(gate, question.verification, checkAgain);
  const action = { label: "Check again", run: checkAgain };
  showVerdict(gate, { look: "wait", title: "No answer", lead: "The QR code ran out. Do not release.", vin, action });
}

/**
 * Shows the QR code until the driver's phone answers it.
 *
 * @param {Gate} gate
 * @param {Question} question
 */
function showWaiting(gate, question) {
  const { verification } = question;
  const trouble = el("div");
  const leaving = gate.show(
    "waiting",
    el("img", { class: "qr", src: verification.qrCode, alt: "QR code for the driver’s phone" }),
    el(
      "div",
      { class: "stack" },
      el("h1", {}, "Ask the driver to scan this"),
      vinLine(verification.vin),
      el("p", {}, "They use the camera of the phone that holds the pickup. The code lasts five minutes."),
      gate.inSandbox &&
        el("a", { href: verification.walletUrl, target: "_blank" }, "No phone at hand? Open the wallet in a new tab"),
      loading("Waiting for the phone…"),
      trouble,
      button("Cancel", cancel, { kind: "large" }),
    ),
  );
  setTimeout(poll, POLL_MS);

  async function look() {
    try {
      /** @type {Verification} */
      const latest = await gate.api.get(path`/v1/verifications/${verification.verificationId}`);
      return latest;
    } catch (error) {
      if (!isRefusal(error, "VERIFICATION_NOT_FOUND")) throw error;
      return /** @satisfies {Verification} */ ({ ...verification, status: "expired" });
    }
  }

  async function poll() {
    if (leaving.aborted) return;
    try {
      const latest = await look();
      if (latest.status !== "pending" && !leaving.aborted)
        return showQuestion(gate, { ...question, verification: latest });
      fill(trouble);
    } catch (error) {
      if (!trouble.hasChildNodes()) fill(trouble, errorNotice(error, el("p", {}, "Still trying.")));
    }
    setTimeout(poll, POLL_MS);
  }

  /** The phone may have been approved since the last look, and its driver be showing that to the guard. */
  async function cancel() {
    const latest = await look().catch(() => verification);
    if (leaving.aborted) return;
    if (latest.status === "approved") return showQuestion(gate, { ...question, verification: latest });
    gate.questions.close(question);
    gate.startOver();
  }
}
