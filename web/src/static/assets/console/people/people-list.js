/** @import { User } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { badge, button } from "../../common/widgets.js";
import { emptyState, pageHeader } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { invitePerson } from "./person-actions.js";
import { ROLES } from "./roles.js";

/** @type {View} */
export async function peopleList(context) {
  /** @type {Listing<User>} */
  const listing = {
    name: "People",
    load: (nextToken) => context.api.get("/v1/users", { nextToken }),
    columns: {
      Name: ({ id, name }) => el("a", { href: path`#/people/${id}` }, el("strong", {}, name)),
      Role: ({ role }) => ROLES[role].label,
      Status: statusOf,
      "Last sign-in": ({ passkeys }) => {
        const latest = passkeys
          .map(({ lastUsedAt }) => lastUsedAt)
          .sort()
          .at(-1);
        return latest && time(latest);
      },
    },
    empty: emptyState("people", "No people yet", "Invite each person, so that no one has to share a secret."),
  };
  return [
    pageHeader("People", {
      lead: "Each signs in with a passkey of their own, and does what their role allows.",
      actions: button("Invite a person", () => invitePerson(context), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}

/** @param {User} person */
export function statusOf({ passkeys, inviteExpiresAt }) {
  if (passkeys.length) return badge("good", "Active");
  return inviteExpiresAt ? badge("info", "Invited") : badge("warn", "Needs a new link");
}
