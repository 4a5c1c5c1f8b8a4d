/** @import { UserRole } from "#api" */
/** @import { Session } from "../../common/sign-in.js" */
import { choiceGroup } from "../../common/fields.js";

/** @type {Record<UserRole, { label: string, hint: string }>} */
export const ROLES = {
  dispatcher: { label: "Dispatcher", hint: "Makes permits, invites drivers and follows their journeys." },
  clerk: { label: "Clerk", hint: "Holds and clears the vehicles in your yard." },
  guard: { label: "Guard", hint: "Checks drivers and releases vehicles, at any of your gates." },
  manager: { label: "Manager", hint: "Does all that the company can, and manages its people and tablets." },
};

/**
 * @param {Session} session
 * @param {UserRole} [chosen]
 */
export function roleField({ can }, chosen) {
  const choices = Object.entries(ROLES)
    .map(([value, role]) => ({ value, ...role }))
    .filter(({ value }) => value === "manager" || !can("admin"));
  return choiceGroup({ name: "role", label: "Role" }, "radio", choices, [chosen ?? (can("admin") ? "manager" : "")]);
}
