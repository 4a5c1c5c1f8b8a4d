/** @import { User } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
import { checkbox, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { showInvitation } from "./links.js";
import { roleField } from "./roles.js";

/** @param {Context} context */
export function invitePerson(context) {
  act(context, {
    title: "Invite a person",
    submit: "Make their link",
    fields: fields(context, {}),
    run: async (entries) => {
      if (!entries.checked("role")) throw invalid("role", "Choose one.");
      return context.api.post("/v1/users", read(entries));
    },
    done: (/** @type {User} */ person) => showInvitation(`${person.name} is invited`, person),
  });
}

/**
 * @param {Context} context
 * @param {User} person
 */
export function editPerson(context, person) {
  edit(context, {
    title: `Edit ${person.name}`,
    fields: fields(context, person),
    read,
    save: (patch) => context.api.patch(path`/v1/users/${person.id}`, patch),
  });
}

/**
 * @param {Context} context
 * @param {User} person
 */
export function inviteAgain(context, person) {
  act(context, {
    title: `Invite ${person.name} again?`,
    explanation: "For a lost device or link. All their passkeys and sessions end at once, and they get a new link.",
    submit: "Make a new link",
    danger: person.passkeys.length > 0,
    run: () => context.api.post(path`/v1/users/${person.id}/invitation`),
    done: (/** @type {User} */ invited) => showInvitation(`${invited.name} has a new link`, invited),
  });
}

/**
 * @param {Context} context
 * @param {User} person
 */
export function removePerson(context, person) {
  act(context, {
    title: `Remove ${person.name}?`,
    explanation:
      "They are locked out at once, and their unused links to people and tablets end. The audit keeps their name.",
    submit: "Remove person",
    danger: true,
    // Whatever their role is now, they may have had another.
    fields: context.can("custody") && voidingField("they"),
    run: async (entries) => {
      await context.api.delete(path`/v1/users/${person.id}` + voiding(entries));
      location.hash = "#/people";
    },
    done: `${person.name} was removed.`,
  });
}

/** @param {"they" | "it"} who */
export function voidingField(who) {
  return checkbox({
    name: "voidInvitations",
    label: `Also void the invitations that ${who} made`,
    hint: "Tick this if there is any doubt about them. Otherwise those drivers can still collect. If you tick it, they must be invited again.",
  });
}

/**
 * The query that {@link voidingField} asks for.
 *
 * @param {Entries} entries
 */
export function voiding(entries) {
  return entries.checked("voidInvitations") ? "?voidInvitations=true" : "";
}

/**
 * @param {Context} context
 * @param {Partial<User>} person
 */
function fields(context, { id, name, role }) {
  return [
    textField({ name: "name", label: "Name", value: name, hint: "The audit shows it beside all that they do." }),
    // A manager who stepped down by a slip could not undo it.
    (!id || id !== context.me.userId) && roleField(context, role),
  ];
}

/** @param {Entries} entries */
function read(entries) {
  return { name: entries.text("name"), role: entries.optional("role") };
}
