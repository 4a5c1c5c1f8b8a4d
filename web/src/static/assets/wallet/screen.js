/** @import { Child } from "../common/dom.js" */
/** @import { IconName } from "../common/icons.js" */
/** @import { Tone } from "../common/widgets.js" */
import { byId, el, fill, focusHeading } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { languageMenu, t } from "../common/texts.js";

/**
 * Replaces what the wallet shows.
 *
 * @param {...Child} body with one `h1`
 */
export function show(...body) {
  const root = byId("app");
  const top = el("div", { class: "row spread" }, el("p", { class: "brand" }, "Handover"), languageMenu());
  fill(root, el("main", { class: "narrow stack wallet" }, top, ...body));
  focusHeading(root);
  scrollTo(0, 0);
}

/**
 * A screen that says one thing.
 *
 * @param {{ tone: Tone, symbol: IconName, title: string, text: string }} message
 * @param {...Child} actions
 */
export function showMessage({ tone, symbol, title, text }, ...actions) {
  show(
    el("div", { class: `card stack message ${tone}` }, icon(symbol), el("h1", {}, title), el("p", {}, text)),
    ...actions,
  );
}

export function homeLink() {
  return el("a", { class: "button large", href: "#pickups" }, t("wallet.myPickups"));
}

/** Takes a used link out of the address bar, so that a reload does not open it again. */
export function leaveLink() {
  history.replaceState(null, "", location.pathname);
}
