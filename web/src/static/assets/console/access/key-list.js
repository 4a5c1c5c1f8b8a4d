/** @import { AccessKey, Scope } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { choiceGroup, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button } from "../../common/widgets.js";
import { act } from "../parts/action.js";
import { emptyState, idOnRequest, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { voiding, voidingField } from "../people/person-actions.js";
import { showKey } from "./show-key.js";

/** @type {Record<Scope, string>} */
const POWERS = {
  custody: "Create and change permits, invite drivers and record journeys.",
  yard: "Clear and hold vehicles, read and revoke permits at your sites, and void releases.",
  gate: "Verify drivers and release vehicles.",
  relay: "Manage webhooks and read events.",
  admin: "Manage clients and facilities.",
  metrics: "Read the server's metrics, as Prometheus does, and nothing else.",
};

/** @type {View} */
export async function keyList(context) {
  /** @type {Listing<AccessKey>} */
  const listing = {
    name: "Access keys",
    load: (nextToken) => context.api.get("/v1/access-keys", { nextToken }),
    columns: {
      Key: (key) => twoLines(el("strong", {}, nameOf(key)), idOnRequest(key.clientId)),
      Scopes: (key) => key.scopes.join(", ") + (key.facilityId ? ", as a paired tablet" : ""),
      Created: (key) => time(key.createdAt),
      Actions: (key) => button("Delete", () => deleteKey(context, key), { kind: "compact danger", about: nameOf(key) }),
    },
    empty: emptyState(
      "key",
      "No access keys yet",
      "Give each of your programs a key of its own, so that you can withdraw one alone.",
    ),
  };
  return [
    pageHeader("Access keys", {
      lead: "Each acts for your company within its scopes. The audit names it in all that it does.",
      actions: button("New access key", () => addKey(context), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
    idOnRequest(context.me.clientId, "Show your company's client ID"),
  ];
}

/** @param {Context} context */
function addKey(context) {
  /** @type {Scope[]} */
  const grantable = context.me.scopes.includes("admin") ? [...context.me.scopes, "metrics"] : context.me.scopes;
  const scopes = grantable.map((scope) => ({ value: scope, label: scope, hint: POWERS[scope] }));
  act(context, {
    title: "New access key",
    submit: "Create key",
    fields: [
      textField({ name: "name", label: "Name", hint: "What it is for, such as “Dispatch system”." }),
      choiceGroup({ name: "scopes", label: "Scopes" }, "checkbox", scopes, []),
    ],
    run: (entries) => {
      if (!entries.checked("scopes")) throw invalid("scopes", "Choose at least one.");
      return context.api.post("/v1/access-keys", { name: entries.text("name"), scopes: entries.all("scopes") });
    },
    done: (/** @type {AccessKey} */ key) => showKey(`${nameOf(key)} is ready`, key),
  });
}

/**
 * @param {Context} context
 * @param {AccessKey} key
 */
function deleteKey(context, key) {
  act(context, {
    title: `Delete ${nameOf(key)}?`,
    explanation: "Whoever uses it is locked out at once.",
    submit: "Delete key",
    danger: true,
    fields: key.scopes.includes("custody") && voidingField("it"),
    run: (entries) => context.api.delete(path`/v1/access-keys/${key.id}` + voiding(entries)),
    done: "Access key deleted.",
  });
}

/** @param {AccessKey} key */
function nameOf(key) {
  return key.name ?? "Unnamed key";
}
