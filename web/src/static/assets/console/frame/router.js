/** @import { Session } from "../../common/sign-in.js" */
/** @import { Section } from "./sections.js" */
/** @import { Frame } from "./shell.js" */
import { el, fill, focusHeading } from "../../common/dom.js";
import { ApiError } from "../../common/http.js";
import { button, errorNotice, loading } from "../../common/widgets.js";
import { emptyState, pageHeader } from "../parts/layout.js";

/**
 * @typedef {object} Place
 * @property {string} id the second segment of the address
 * @property {URLSearchParams} query
 * @property {() => Promise<void>} reload draws the view again from fresh data
 * @property {AbortSignal} signal aborts once the view is replaced
 */

/** @typedef {Session & Place} Context */
/** @typedef {(context: Context) => Promise<(Node | false | undefined)[]>} View */

/**
 * Shows the view that the address's fragment names, now and whenever it changes.
 *
 * @param {Session} session
 * @param {Section[]} sections
 * @param {Frame} frame
 */
export function startRouter(session, sections, { main, mark }) {
  let shown = new AbortController();
  addEventListener("hashchange", navigate);
  navigate();

  function navigate() {
    document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
    fill(main, loading());
    scrollTo(0, 0);
    void draw();
  }

  async function draw() {
    shown.abort();
    shown = new AbortController();
    const { signal } = shown;
    const { name, id, query } = address();
    const section = name ? sections.find((each) => [each.name, each.formerName].includes(name)) : sections[0];
    mark(section);
    const view = viewOf(section, id);
    const content = await view({ ...session, id, query, signal, reload: draw }).catch((error) => failure(error, draw));
    if (signal.aborted) return;
    replaceKeepingFocus(main, content);
    document.title = `${main.querySelector("h1")?.textContent} · Handover`;
  }
}

function address() {
  const [, name = "", id = "", search] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { name, id: decoded(id), query: new URLSearchParams(search) };
}

/** @param {string} segment */
function decoded(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/**
 * @param {Section | undefined} section
 * @param {string} id
 * @returns {View}
 */
function viewOf(section, id) {
  const view = id === "new" ? section?.create : id ? section?.item : section?.list;
  return view ?? (async () => notFound("The console has no such page, or your role or key does not include it."));
}

/**
 * @param {unknown} error
 * @param {() => unknown} retry
 */
function failure(error, retry) {
  if (error instanceof ApiError && error.status === 404) return notFound(error.message);
  const details =
    error instanceof ApiError ? error.details.map(({ field, message }) => el("p", {}, `${field}: ${message}`)) : [];
  return [
    pageHeader("This page could not be loaded"),
    errorNotice(error, details, button("Try again", retry, { kind: "compact" })),
  ];
}

/** @param {string} reason */
function notFound(reason) {
  const home = el("a", { class: "button", href: "#/" }, "Go to the start");
  return [pageHeader("Not found"), el("div", { class: "card" }, emptyState("search", "Nothing is here", reason, home))];
}

/**
 * Puts the keyboard back on the control that it was on or, if that is gone, on the new heading.
 *
 * @param {HTMLElement} main
 * @param {(Node | false | undefined)[]} content
 */
function replaceKeepingFocus(main, content) {
  /** @param {Element} control */
  const nameOf = (control) => control.ariaLabel ?? control.textContent;
  const before = document.activeElement;
  const wasInside = before !== null && main.contains(before);
  fill(main, content);
  if (document.querySelector("dialog[open]")) return;
  const same =
    wasInside && [...main.querySelectorAll("a, button")].find((control) => nameOf(control) === nameOf(before));
  if (same instanceof HTMLElement) same.focus({ preventScroll: true });
  else focusHeading(main);
}
