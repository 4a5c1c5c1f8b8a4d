/** @import { AuthConfig, AuthType } from "#api" */
/** @import { Entries } from "../../common/form.js" */
import { el, fill } from "../../common/dom.js";
import { selectField, textField, VERBATIM } from "../../common/fields.js";
import { words } from "../parts/typed.js";

/** @typedef {{ member: Exclude<keyof AuthConfig, "type" | "extraSignature">, label: string, hint?: string, optional?: boolean, secret?: boolean }} Member */

/** @type {Record<AuthType, { label: string, members: Member[] }>} */
export const AUTH_TYPES = {
  HMAC_SHA256: {
    label: "HMAC signature",
    members: [
      {
        member: "secret",
        label: "Signing secret",
        optional: true,
        secret: true,
        hint: "Leave it empty and Handover makes one, or give the receiver's own, such as a whsec_ one.",
      },
    ],
  },
  OAUTH2: {
    label: "OAuth 2.0",
    members: [
      { member: "tokenUrl", label: "Token URL" },
      { member: "clientId", label: "OAuth client ID" },
      { member: "clientSecret", label: "OAuth client secret", secret: true },
      { member: "scopes", label: "Scopes", optional: true },
      { member: "audience", label: "Audience", optional: true, hint: "Only if the issuer asks for one." },
    ],
  },
  BEARER: { label: "Bearer token", members: [{ member: "token", label: "Token", secret: true }] },
  BASIC: {
    label: "User and password",
    members: [
      { member: "username", label: "User" },
      { member: "password", label: "Password", secret: true },
    ],
  },
  API_KEY: {
    label: "API key",
    members: [
      { member: "header", label: "Header", optional: true, hint: "X-API-Key if empty." },
      { member: "token", label: "Key", secret: true },
    ],
  },
  NONE: { label: "None", members: [] },
};

/**
 * A choice of how deliveries authenticate, followed by the fields of that choice.
 *
 * @param {AuthConfig} current
 */
export function authFields(current) {
  const members = el("div", { class: "stack" });
  const types = Object.entries(AUTH_TYPES).map(([value, { label }]) => ({ value, label }));
  const choice = selectField({ name: "authConfig.type", label: "Authentication", value: current.type }, types);
  const draw = () => {
    const type = /** @type {AuthType} */ (choice.querySelector("select")?.value);
    fill(
      members,
      AUTH_TYPES[type].members.map((member) => memberField(member, type === current.type ? current : {})),
    );
  };
  choice.addEventListener("change", draw);
  draw();
  return [choice, members];
}

/**
 * @param {Entries} entries
 * @returns {AuthConfig}
 */
export function readAuth(entries) {
  const type = /** @type {AuthType} */ (entries.text("authConfig.type"));
  const values = AUTH_TYPES[type].members.map(({ member }) => {
    const name = `authConfig.${member}`;
    // A password may begin or end with a space.
    if (member === "password") return [member, entries.all(name)[0]];
    return [member, member === "scopes" ? words(entries.text(name)) : entries.optional(name)];
  });
  return { type, ...Object.fromEntries(values) };
}

/**
 * @param {Member} member
 * @param {AuthConfig} current
 */
function memberField({ member, secret, ...field }, current) {
  const value = [current[member] ?? []].flat().join(" ");
  return textField(
    { name: `authConfig.${member}`, value, ...field },
    secret ? { type: "password", autocomplete: "new-password" } : VERBATIM,
  );
}
