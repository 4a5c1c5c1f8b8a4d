/** @import { CredentialSummary, WalletProtocolError } from "#api" */
/** @import { Opened } from "./store.js" */
import { el } from "../common/dom.js";
import { textField } from "../common/fields.js";
import { form, invalid } from "../common/form.js";
import { isRefusal } from "../common/http.js";
import { notice } from "../common/widgets.js";
import { card } from "./card.js";
import { showHome } from "./home.js";
import { collect, openInvitation, preview, redeem } from "./issuer.js";
import { homeLink, leaveLink, show, showMessage } from "./screen.js";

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
  return opened.token ? orExplain(opened, () => loadOffer(opened)) : askForCode(opened);
}

/** @param {Opened} opened */
function askForCode(opened) {
  show(
    el("h1", {}, "Enter your code"),
    el("p", { class: "muted" }, "Your dispatcher tells you the six digits separately."),
    el(
      "div",
      { class: "card" },
      form(
        {
          submit: "Continue",
          kind: "large",
          onSubmit: (entries) => {
            const digits = entries.text("code").normalize("NFKC").replace(/[\s-]/g, "");
            // A slip of the thumb should not use up one of the five tries.
            if (!/^\d{6}$/.test(digits)) throw invalid("code", "The code has six digits.");
            return orExplain(opened, async () => loadOffer(await redeem(opened, digits)));
          },
        },
        textField(
          { name: "code", label: "Code" },
          { class: "input mono code", inputmode: "numeric", autocomplete: "one-time-code" },
        ),
      ),
    ),
  );
}

/** @param {Opened} opened */
async function loadOffer(opened) {
  const summary = await preview(opened);
  const accept = () => orExplain(opened, () => acceptOffer(opened, summary));
  show(
    el("h1", {}, summary.pickup ? "Accept this pickup?" : "Keep this credential?"),
    card({ summary }),
    form({ submit: "Accept", kind: "large", onSubmit: accept }),
    el("p", { class: "muted small" }, "It will work only in this browser, on this phone."),
  );
}

/**
 * @param {Opened} opened
 * @param {CredentialSummary} summary
 */
async function acceptOffer(opened, summary) {
  await collect(opened, summary);
  leaveLink();
  await showHome(notice("good", summary.pickup ? "Pickup accepted" : "Credential saved"));
}

/**
 * Turns the issuer's refusals into a way on. Any other failure is the caller's to show, and can be tried again.
 *
 * @param {Opened} opened
 * @param {() => Promise<void>} step
 */
async function orExplain(opened, step) {
  try {
    await step();
  } catch (error) {
    if (isRefusal(error, "invalid_token")) return askForCode(opened);
    if (!isRefusal(error, "invalid_grant") && !isRefusal(error, "credential_request_denied")) throw error;
    const left = /** @type {Partial<WalletProtocolError>} */ (error.problem).attempts_left;
    if (left) throw invalid("code", `That code is wrong. ${left === 1 ? "1 try is" : `${left} tries are`} left.`);
    showMessage({ tone: "bad", symbol: "cross", title: "This link no longer works", text: error.message }, homeLink());
  }
}
