/** @import { PresentationReceipt } from "#api" */
/** @import { Truck } from "./trucks.js" */
/** @import { Question } from "./verifier.js" */
import { el } from "../common/dom.js";
import { form } from "../common/form.js";
import { ApiError, isRefusal } from "../common/http.js";
import { t } from "../common/texts.js";
import { truckCard } from "./card.js";
import { pickups } from "./home.js";
import { refresh } from "./issuer.js";
import { showOfflineCode } from "./offline-code.js";
import { homeLink, leaveLink, show, showMessage } from "./screen.js";
import { allHeld } from "./store.js";
import { hurry } from "./sync.js";
import { trucksOf } from "./trucks.js";
import { decline, present, readQuestion } from "./verifier.js";

/** With one bar of signal a call can hang for long, so the code for the tablet is shown meanwhile. */
const PATIENCE_MS = 5000;

const DENIED = /** @type {const} */ ({
  tone: "bad",
  symbol: "cross",
  title: t("wallet.denied"),
  text: t("wallet.deniedAdvice"),
});
const DECLINED = /** @type {const} */ ({
  tone: "neutral",
  symbol: "cross",
  title: t("wallet.declined"),
  text: t("wallet.declinedAdvice"),
});
const OVER = /** @type {const} */ ({
  tone: "warn",
  symbol: "clock",
  title: t("wallet.usedUp"),
  text: t("wallet.usedUpAdvice"),
});

/**
 * Shows who is asking for what. Nothing is sent until the driver agrees.
 *
 * @param {string} token
 */
export async function showConsent(token) {
  const isStillHere = () => location.hash.includes(token);
  let meanwhile;
  const impatience = setTimeout(() => (meanwhile = isStillHere() && showOfflineCode(token)), PATIENCE_MS);
  let question;
  try {
    question = await readQuestion(token);
    // A failed refresh is no reason to stop: the gate checks live state anyway.
    await refresh((await trucksFor(question)).flat()).catch(() => {});
  } catch (error) {
    if (!isStillHere()) return;
    if (isUnanswered(error)) return showOfflineCode(token);
    if (!isRefusal(error, "VERIFICATION_NOT_FOUND") && !isRefusal(error, "VALIDATION_ERROR")) throw error;
    return showMessage(OVER, homeLink());
  } finally {
    clearTimeout(impatience);
  }
  await meanwhile;
  if (!isStillHere()) return;
  const trucks = await trucksFor(question);
  const active = trucks.filter((truck) => truck.some(({ status }) => status === "active"));
  if (trucks.length) ask(question, active.length ? active : trucks.slice(0, 1));
  else showNoPickup(question);
}

/** @param {unknown} error */
function isUnanswered(error) {
  return error instanceof ApiError && error.status === 0;
}

/** @param {Question} question */
async function trucksFor({ vin }) {
  return trucksOf(await allHeld()).filter((truck) => truck.some(({ summary }) => summary.pickup?.vin === vin));
}

/**
 * Any one credential of a load answers for it all, so one that still counts is shown.
 *
 * @param {Question} question
 * @param {Truck} truck
 */
function credentialFor({ vin }, truck) {
  const named = truck.find(({ summary }) => summary.pickup?.vin === vin) ?? truck[0];
  return [named, ...truck].find(({ status }) => status === "active") ?? named;
}

/**
 * @param {Question} question
 * @param {Truck[]} choices
 */
function ask(question, choices) {
  /** @param {Truck} truck */
  const share = (truck) =>
    el(
      "div",
      { class: "step" },
      form({
        submit: t("wallet.share"),
        kind: "large",
        onSubmit: () =>
          send(present(question, credentialFor(question, truck))).catch((error) => {
            if (!isUnanswered(error)) throw error;
            return showOfflineCode(question.token);
          }),
      }),
    );
  show(
    el("h1", {}, t("wallet.showToGate")),
    el(
      "p",
      {},
      el("strong", {}, t("wallet.whoAsks", { company: question.verifierName, site: question.site })),
      " ",
      t("wallet.whatTheySee"),
    ),
    choices.map((truck) => truckCard(truck, undefined, share(truck))),
    declineForm(question, t("wallet.decline")),
  );
}

/** @param {Question} question */
function showNoPickup(question) {
  showMessage(
    {
      tone: "warn",
      symbol: "car",
      title: t("wallet.noPickup"),
      text: t("wallet.noPickupAdvice", { vin: question.vin }),
    },
    declineForm(question, t("wallet.tellGate")),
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
    const {
      status,
      vehicles_asked: asked = 1,
      vehicles_approved: approved = Number(status === "approved"),
    } = await answer;
    if (approved) await showApproval(approved, asked);
    else showMessage(refusal, homeLink());
  } catch (error) {
    if (!isRefusal(error, "invalid_request")) throw error;
    showMessage(OVER, homeLink());
  }
  leaveLink();
}

/**
 * The pickups follow at once, since reporting them is what comes next.
 *
 * @param {number} count
 * @param {number} asked
 */
async function showApproval(count, asked) {
  const text = count < asked ? t("wallet.approvedSome", { count, asked }) : t("wallet.approvedAll", { count });
  hurry();
  showMessage({ tone: "good", symbol: "check", title: t("wallet.approved"), text }, await pickups());
}
