/** @import { Verification } from "#api" */
/** @import { Gate } from "./gate.js" */
import { el, fill } from "../common/dom.js";
import { path } from "../common/http.js";
import { button, errorNotice, loading } from "../common/widgets.js";
import { showApproval } from "./approval.js";
import { vinLine } from "./gate.js";
import { showDenial, showVerdict } from "./verdict.js";

const POLL_MS = 700;

/**
 * Shows the QR code until the driver's phone answers it.
 *
 * @param {Gate} gate
 * @param {Verification} verification
 */
export function showWaiting(gate, verification) {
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
      button("Cancel", gate.startOver, { kind: "large" }),
    ),
  );
  setTimeout(poll, POLL_MS);

  async function poll() {
    if (leaving.aborted) return;
    try {
      /** @type {Verification} */
      const latest = await gate.api.get(path`/v1/verifications/${verification.verificationId}`);
      if (latest.status !== "pending" && !leaving.aborted) return showAnswer(gate, latest);
      fill(trouble);
    } catch (error) {
      if (!trouble.hasChildNodes()) fill(trouble, errorNotice(error, el("p", {}, "Still trying.")));
    }
    setTimeout(poll, POLL_MS);
  }
}

/**
 * @param {Gate} gate
 * @param {Verification} verification
 */
function showAnswer(gate, verification) {
  const { vin, origin, status } = verification;
  const checkAgain = async () => showWaiting(gate, await gate.api.post("/v1/verifications", { vin, origin }));
  if (status === "approved") showApproval(gate, verification, checkAgain);
  else if (status === "denied") showDenial(gate, verification, checkAgain);
  else {
    const action = { label: "Check again", run: checkAgain };
    showVerdict(gate, { look: "wait", title: "No answer", lead: "The QR code ran out. Do not release.", vin, action });
  }
}
