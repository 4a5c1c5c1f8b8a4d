/** @import { PresentationReceipt } from "#api" */
/** @import { Held } from "./store.js" */
/** @import { Question } from "./verifier.js" */
import { el } from "../common/dom.js";
import { form } from "../common/form.js";
import { isRefusal } from "../common/http.js";
import { card } from "./card.js";
import { refresh } from "./issuer.js";
import { homeLink, leaveLink, show, showMessage } from "./screen.js";
import { allHeld } from "./store.js";
import { decline, present, readQuestion } from "./verifier.js";

const APPROVED = /** @type {const} */ ({
  tone: "good",
  symbol: "check",
  title: "Approved",
  text: "The guard can now release the vehicle.",
});
const DENIED = /** @type {const} */ ({
  tone: "bad",
  symbol: "cross",
  title: "Not approved",
  text: "The guard’s screen says why.",
});
const DECLINED = /** @type {const} */ ({
  tone: "neutral",
  symbol: "cross",
  title: "Nothing was shared",
  text: "The gate knows that you declined.",
});
const OVER = /** @type {const} */ ({
  tone: "warn",
  symbol: "clock",
  title: "This QR code is used up",
  text: "It has been answered, or has run out. If the guard’s screen shows no answer, ask for a new code.",
});

/**
 * Shows who is asking for what. Nothing is sent until the driver agrees.
 *
 * @param {string} token
 */
export async function showConsent(token) {
  let question;
  try {
    question = await readQuestion(token);
  } catch (error) {
    if (!isRefusal(error, "VERIFICATION_NOT_FOUND") && !isRefusal(error, "VALIDATION_ERROR")) throw error;
    return showMessage(OVER, homeLink());
  }
  // A failed refresh is no reason to stop: the gate checks live state anyway.
  await Promise.allSettled((await heldFor(question)).map(refresh));
  const held = await heldFor(question);
  const active = held.filter(({ status }) => status === "active");
  if (held.length) ask(question, active.length ? active : held.slice(0, 1));
  else showNoPickup(question);
}

/** @param {Question} question */
async function heldFor({ vin }) {
  return (await allHeld()).filter(({ summary }) => summary.pickup?.vin === vin);
}

/**
 * @param {Question} question
 * @param {Held[]} choices
 */
function ask(question, choices) {
  /** @param {Held} held */
  const share = (held) => form({ submit: "Share", kind: "large", onSubmit: () => send(present(question, held)) });
  show(
    el("h1", {}, "Show your pickup to the gate?"),
    el(
      "p",
      {},
      el("strong", {}, question.verifierName),
      " is asking, at ",
      el("strong", {}, question.site),
      ". They will see your name and this pickup. Share only if you are at that gate now.",
    ),
    choices.map((held) => card(held, share(held))),
    declineForm(question, "Decline"),
  );
}

/** @param {Question} question */
function showNoPickup(question) {
  showMessage(
    {
      tone: "warn",
      symbol: "car",
      title: "No pickup for this vehicle",
      text: `The gate asks about ${question.vin}. Check that with the guard. If you accepted the pickup in another browser, open this page there.`,
    },
    declineForm(question, "Tell the gate"),
    homeLink(),
  );
}

/**
 * @param {Question} question
 * @param {string} label
 */
function declineForm(question, label) {
  return form({ submit: label, kind: "large second", onSubmit: () => send(decline(question), DECLINED) });
}

/**
 * @param {Promise<PresentationReceipt>} answer
 * @param {typeof DENIED | typeof DECLINED} [refusal]
 */
async function send(answer, refusal = DENIED) {
  try {
    showMessage((await answer).status === "approved" ? APPROVED : refusal, homeLink());
  } catch (error) {
    if (!isRefusal(error, "invalid_request")) throw error;
    showMessage(OVER, homeLink());
  }
  leaveLink();
}
