/** @import { Passkey, User, UserSession } from "#api" */
/** @import { Child } from "../../common/dom.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { badge, button } from "../../common/widgets.js";
import { act } from "../parts/action.js";
import { pageHeader, panel, twoLines } from "../parts/layout.js";
import { showInvitation } from "./links.js";
import { statusOf } from "./people-list.js";
import { editPerson, inviteAgain, removePerson } from "./person-actions.js";
import { ROLES } from "./roles.js";

/**
 * A person's passkeys and sessions. Without an id, the viewer's own.
 *
 * @type {View}
 */
export async function personPage(context) {
  const { api, me, manages } = context;
  /** @type {User} */
  const person = await api.get(path`/v1/users/${context.id || (me.userId ?? "")}`);
  const isSelf = person.id === me.userId;
  const { label, hint } = ROLES[person.role];
  return [
    pageHeader(person.name, {
      back: manages ? ["People", "#/people"] : undefined,
      status: statusOf(person),
      lead: `${label}. ${hint}`,
      actions: manages && [
        button("Edit", () => editPerson(context, person)),
        !isSelf && button("Invite again", () => inviteAgain(context, person)),
        !isSelf && button("Remove", () => removePerson(context, person), { kind: "danger" }),
      ],
    }),
    panel(
      "Passkeys",
      isSelf && button("Add a device", () => addDevice(context, person), { kind: "compact", icon: "plus" }),
      rows(
        person.passkeys.map((passkey) => passkeyRow(context, passkey, person.passkeys.length === 1)),
        "None yet.",
      ),
    ),
    panel(
      "Sessions",
      undefined,
      rows(
        person.sessions.map((session) => sessionRow(context, session)),
        "Signed in nowhere.",
      ),
    ),
  ];
}

/**
 * @param {Context} context
 * @param {User} person
 */
function addDevice(context, person) {
  act(context, {
    title: "Add a device",
    explanation: "You get a link to open on the other device, which then makes a passkey of its own.",
    submit: "Make the link",
    run: () => context.api.post(path`/v1/users/${person.id}/device-link`),
    done: (/** @type {User} */ linked) => showInvitation("Open this on your other device", linked),
  });
}

/**
 * @param {Context} context
 * @param {Passkey} passkey
 * @param {boolean} isLast
 */
function passkeyRow(context, { id, device, createdAt, lastUsedAt }, isLast) {
  const remove = () =>
    act(context, {
      title: `Remove the passkey of ${device}?`,
      explanation: `The sessions that it began end at once.${isLast ? " It is the only one, so signing in again takes a manager's new invitation." : ""}`,
      submit: "Remove passkey",
      danger: true,
      run: () => context.api.delete(path`/v1/passkeys/${id}`),
      done: "Passkey removed.",
    });
  return [
    twoLines(el("strong", {}, device), ["Made ", time(createdAt), ", last used ", time(lastUsedAt)]),
    button("Remove", remove, { kind: "compact danger", about: device }),
  ];
}

/**
 * @param {Context} context
 * @param {UserSession} session
 */
function sessionRow(context, { id, device, createdAt, expiresAt }) {
  const end = () =>
    act(context, {
      title: `End the session on ${device}?`,
      explanation: "Its passkey can begin another. If the device is lost, remove the passkey instead.",
      submit: "End session",
      run: () => context.api.delete(path`/v1/user-sessions/${id}`),
      done: "Session ended.",
    });
  return [
    twoLines(el("strong", {}, device), ["Since ", time(createdAt), ", until ", time(expiresAt)]),
    id === context.me.sessionId
      ? badge("neutral", "This session")
      : button("End", end, { kind: "compact", about: device }),
  ];
}

/**
 * @param {Child[]} items
 * @param {string} ifNone
 */
function rows(items, ifNone) {
  if (!items.length) return el("p", { class: "muted" }, ifNone);
  return el(
    "ul",
    { class: "devices" },
    items.map((item) => el("li", { class: "row spread" }, item)),
  );
}
