import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { button, errorNotice, loading } from "../common/widgets.js";
import { showConsent } from "./consent.js";
import { showHome } from "./home.js";
import { showInvitation } from "./invitation.js";
import { keepForNoSignal } from "./no-signal.js";
import { show, showMessage } from "./screen.js";
import { keepInStep } from "./sync.js";

/** Links carry their secret in the fragment, which a browser sends to no server or log. */
async function route() {
  const link = new URLSearchParams(location.hash.slice(1));
  /** A messaging app may take the punctuation after a link for part of it. */
  const secret = (/** @type {string} */ name) => link.get(name)?.match(/[\w-]+/)?.[0];
  const [invitation, request] = [secret("invitation"), secret("request")];
  document.querySelector("dialog")?.close();
  show(loading());
  try {
    if (invitation) await showInvitation(invitation);
    else if (request) await showConsent(request);
    else await showHome();
  } catch (error) {
    show(
      el("h1", {}, t("wallet.failed")),
      errorNotice(error),
      button(t("wallet.tryAgain"), route, { kind: "primary large" }),
    );
  }
}

document.title = `${t("wallet.title")} · Handover`;
if (isSecureContext) {
  keepForNoSignal();
  keepInStep();
  addEventListener("hashchange", route);
  await route();
} else {
  showMessage({
    tone: "warn",
    symbol: "key",
    title: t("wallet.needsHttps"),
    text: t("wallet.needsHttpsAdvice"),
  });
}
