import { el } from "../common/dom.js";
import { button, errorNotice, loading } from "../common/widgets.js";
import { showConsent } from "./consent.js";
import { showHome } from "./home.js";
import { showInvitation } from "./invitation.js";
import { show, showMessage } from "./screen.js";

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
    show(el("h1", {}, "That did not work"), errorNotice(error), button("Try again", route, { kind: "primary large" }));
  }
}

if (isSecureContext) {
  addEventListener("hashchange", route);
  await route();
} else {
  showMessage({
    tone: "warn",
    symbol: "key",
    title: "The wallet needs HTTPS",
    text: "A phone makes keys only on a secure connection. Ask your dispatcher for a link that starts with https.",
  });
}
