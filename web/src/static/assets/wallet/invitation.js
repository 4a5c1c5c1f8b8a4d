/** @import { CredentialSummary, WalletProtocolError } from "#api" */
/** @import { Opened } from "./store.js" */
import { el } from "../common/dom.js";
import { textField } from "../common/fields.js";
import { form, invalid } from "../common/form.js";
import { ApiError, isRefusal } from "../common/http.js";
import { language, t } from "../common/texts.js";
import { notice } from "../common/widgets.js";
import { card } from "./card.js";
import { showHome } from "./home.js";
import { collect, openInvitation, preview, redeem } from "./issuer.js";
import { homeLink, leaveLink, show, showMessage } from "./screen.js";
import { isTextedLink, textCode } from "./texted-code.js";

const ENDINGS = ["invalid_grant", "credential_request_denied", "INVITATION_NOT_FOUND"];

/**
 * Takes a driver from the link to the credential, carrying on from wherever this browser stopped.
 *
 * @param {string} code
 */
export async function showInvitation(code) {
  const opened = await openInvitation(code);
  if ("mdoc" in opened) {
    leaveLink();
    return showHome();
  }
  return orExplain(opened, () => (opened.token ? loadOffer(opened) : askForCode(opened)));
}

/** @param {Opened} opened */
async function askForCode(opened) {
  const texted = isTextedLink() ? await textCode(opened.code) : undefined;
  show(
    el("h1", {}, t("invitation.enterCode")),
    texted?.where ?? el("p", { class: "muted" }, t("invitation.fromDispatcher")),
    el(
      "div",
      { class: "card" },
      form(
        {
          submit: t("invitation.continue"),
          kind: "large",
          onSubmit: (entries) => {
            const digits = entries.text("code").normalize("NFKC").replace(/[\s-]/g, "");
            // A slip of the thumb should not use up one of the five tries.
            if (!/^\d{6}$/.test(digits)) throw invalid("code", t("invitation.sixDigits"));
            return orExplain(opened, async () => loadOffer(await redeem(opened, digits)), texted?.replaceIfLapsed);
          },
        },
        textField(
          { name: "code", label: t("invitation.code") },
          { class: "input mono code", inputmode: "numeric", autocomplete: "one-time-code" },
        ),
      ),
    ),
    texted?.again,
  );
}

/** @param {Opened} opened */
async function loadOffer(opened) {
  const summary = await preview(opened);
  const accept = () => orExplain(opened, () => acceptOffer(opened, summary));
  show(
    el(
      "h1",
      {},
      summary.pickup
        ? t(summary.loadId ? "invitation.acceptLoad" : "invitation.acceptPickup")
        : t("invitation.keepCredential"),
    ),
    card({ summary }),
    form({ submit: t("invitation.accept"), kind: "large", onSubmit: accept }),
    el("p", { class: "muted small" }, t("invitation.onlyHere")),
  );
}

/**
 * @param {Opened} opened
 * @param {CredentialSummary} summary
 */
async function acceptOffer(opened, summary) {
  await collect(opened, summary);
  leaveLink();
  await showHome(notice("good", summary.pickup ? t("invitation.accepted") : t("invitation.saved")));
}

/**
 * Turns the issuer's refusals into a way on. Any other failure is the caller's to show, and can be tried again.
 *
 * @param {Opened} opened
 * @param {() => Promise<void>} step
 * @param {() => Promise<boolean>} [replaceIfLapsed] for a texted code
 * @returns {Promise<void>}
 */
async function orExplain(opened, step, replaceIfLapsed) {
  try {
    await step();
  } catch (error) {
    if (isRefusal(error, "invalid_token")) return orExplain(opened, () => askForCode(opened));
    if (!(error instanceof ApiError) || !ENDINGS.includes(error.code ?? "")) throw error;
    const count = /** @type {Partial<WalletProtocolError>} */ (error.problem).attempts_left;
    if (count) throw invalid("code", t("invitation.wrongCode", { count }));
    if (await replaceIfLapsed?.()) throw invalid("code", t("invitation.lapsedCode"));
    // The server names the exact cause, but only in English.
    const text = language === "en" ? error.message : t("invitation.askDispatcher");
    showMessage({ tone: "bad", symbol: "cross", title: t("invitation.dead"), text }, homeLink());
  }
}
