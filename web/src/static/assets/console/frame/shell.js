/** @import { Identity } from "#api" */
/** @import { Session } from "../../common/sign-in.js" */
/** @import { Section } from "./sections.js" */
import { el } from "../../common/dom.js";
import { icon } from "../../common/icons.js";
import { badge, button } from "../../common/widgets.js";
import { toasts } from "../parts/toast.js";
import { ROLES } from "../people/roles.js";

/** @typedef {ReturnType<typeof shell>} Frame */

/**
 * What surrounds every view: the navigation and the account.
 *
 * @param {Session} session
 * @param {Section[]} sections
 */
export function shell({ me, can, signOut }, sections) {
  const main = el("main", { class: "content stack", tabindex: -1 });
  const links = sections.map((section) =>
    el("a", { href: `#/${section.name}`, hidden: section.unlisted }, icon(section.icon), section.label),
  );
  const sidebar = el(
    "header",
    { class: "sidebar" },
    button("Skip to content", () => main.focus(), { kind: "skip" }),
    el(
      "div",
      { class: "row" },
      el("span", { class: "brand" }, "Handover"),
      me.environment === "sandbox" && badge("warn", "Sandbox"),
    ),
    el("nav", { "aria-label": "Sections" }, links, can("gate") && el("a", { href: "gate" }, icon("gate"), "Gate")),
    el("div", { class: "account" }, whoIs(me), button("Sign out", signOut, { kind: "compact" })),
  );
  return {
    element: el("div", { class: "shell" }, sidebar, main, toasts),
    main,
    /** @param {Section | undefined} current */
    mark: (current) => links.forEach((link, index) => (link.ariaCurrent = sections[index] === current ? "page" : null)),
  };
}

/** @param {Identity} me */
function whoIs({ name, scopes, actorName, userId, role }) {
  const [who, what] = role
    ? [el("a", { href: `#/people/${userId}` }, actorName), `${ROLES[role].label} · ${name}`]
    : [name, scopes.join(" · ")];
  return el("div", {}, el("strong", {}, who), el("p", { class: "small" }, what));
}
