/** @import { Client, CreateClientRequest, User } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
import { checkbox, textArea, textField } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { folded, pair } from "../parts/layout.js";
import { showInvitation } from "../people/links.js";
import { keyFields, showKey } from "./show-key.js";

const DEFAULTS = { driverListMax: 25, rateLimitPerSecond: 200, subscriptionMax: 30 };

/** @param {Context} context */
export function addClient(context) {
  const [name, ...settings] = fields(DEFAULTS);
  const manager = textField(
    {
      name: "manager",
      label: "Its manager's name",
      optional: true,
      hint: "They get a link to sign in with, and need no secret.",
    },
    { maxlength: 200 },
  );
  /** @type {Client | undefined} */
  let client;
  act(context, {
    title: "New client",
    submit: "Create client",
    fields: [name, manager, ...settings],
    async run(entries) {
      // If only the invitation failed, a second try must not make the company again.
      client ??= /** @type {Client} */ (await context.api.post("/v1/admin/clients", read(entries)));
      return {
        created: client,
        invited: entries.optional("manager") ? await invite(context, client, entries) : undefined,
      };
    },
    done: ({ created, invited }) =>
      invited
        ? showInvitation(
            `${created.name} is ready`,
            invited,
            folded("Client ID and secret, for its software", ...keyFields(created)),
          )
        : showKey(`${created.name} is ready`, created),
  });
}

/**
 * @param {Context} context
 * @param {Client} client
 */
export function inviteManager(context, client) {
  act(context, {
    title: `Invite a manager for ${client.name}`,
    explanation:
      "They can do all that the company can. If someone asked you for this, call the company back at a number that you already had.",
    submit: "Make their link",
    fields: textField({ name: "manager", label: "Name" }, { maxlength: 200 }),
    run: (entries) => invite(context, client, entries),
    done: (manager) => showInvitation(`${manager.name} is invited`, manager),
  });
}

/**
 * @param {Context} context
 * @param {Client} client
 * @param {Entries} entries
 * @returns {Promise<User>}
 */
function invite({ api }, { clientId }, entries) {
  return api.post(path`/v1/admin/clients/${clientId}/managers`, { name: entries.text("manager") });
}

/**
 * @param {Context} context
 * @param {Client} client
 */
export function editClient(context, client) {
  const disabled = checkbox(
    { name: "disabled", label: "Disabled", hint: "Its secret, access keys, people and tablets stop working at once." },
    client.disabled,
  );
  edit(context, {
    title: `Edit ${client.name}`,
    fields: [...fields(client), client.clientId !== context.me.clientId && disabled],
    version: client.version,
    read,
    save: (patch, version) => context.api.patch(path`/v1/admin/clients/${client.clientId}`, patch, version),
  });
}

/**
 * @param {Context} context
 * @param {Client} client
 */
export function replaceSecret(context, client) {
  act(context, {
    title: `Replace the secret of ${client.name}?`,
    explanation:
      "Its present secret, access keys, passkeys and tablets stop working at once. Its people, and the drivers on its active permits, must be invited again.",
    submit: "Replace secret",
    danger: true,
    run: () => context.api.post(path`/v1/admin/clients/${client.clientId}/rotate-secret`),
    done: (/** @type {Client} */ changed) => showKey(`${changed.name} has a new secret`, changed),
  });
}

/** @param {Partial<Client>} client */
function fields(client) {
  const whole = { type: "number" };
  return [
    textField({ name: "name", label: "Name", value: client.name }),
    pair(
      textField({
        name: "usdotNumber",
        label: "USDOT number",
        optional: true,
        value: client.usdotNumber,
        hint: "Yards find a carrier by it.",
      }),
      textField(
        {
          name: "phone",
          label: "Phone",
          optional: true,
          value: client.phone,
          hint: "Yards see it, to call the company.",
        },
        { type: "tel" },
      ),
    ),
    checkbox(
      {
        name: "rosters",
        label: "Allow rosters",
        hint: "A permit may list several drivers, and change them until one is assigned.",
      },
      client.driverAuthorizationMode === "multi_driver",
    ),
    textArea(
      {
        name: "riskAcknowledgment",
        label: "Risk acknowledgment",
        optional: true,
        value: client.riskAcknowledgment,
        hint: "Needed for rosters: why the client accepts that a stolen secret could put a thief on one.",
      },
      { rows: 2 },
    ),
    checkbox(
      { name: "firstAcceptCancelsOthers", label: "The first driver to accept is assigned" },
      client.firstAcceptCancelsOthers,
    ),
    folded(
      "Limits",
      pair(
        textField({ name: "driverListMax", label: "Drivers on a roster", value: client.driverListMax }, whole),
        textField({ name: "subscriptionMax", label: "Webhooks", value: client.subscriptionMax }, whole),
      ),
      textField(
        {
          name: "rateLimitPerSecond",
          label: "Requests a second",
          value: client.rateLimitPerSecond,
          hint: "0 means no limit.",
        },
        whole,
      ),
    ),
  ];
}

/**
 * @param {Entries} entries
 * @returns {CreateClientRequest}
 */
function read(entries) {
  return {
    name: entries.text("name"),
    usdotNumber: entries.optional("usdotNumber"),
    phone: entries.optional("phone"),
    driverAuthorizationMode: entries.checked("rosters") ? "multi_driver" : "single_driver",
    riskAcknowledgment: entries.optional("riskAcknowledgment"),
    firstAcceptCancelsOthers: entries.checked("firstAcceptCancelsOthers"),
    driverListMax: entries.number("driverListMax"),
    subscriptionMax: entries.number("subscriptionMax"),
    rateLimitPerSecond: entries.number("rateLimitPerSecond"),
    disabled: entries.checked("disabled"),
  };
}
