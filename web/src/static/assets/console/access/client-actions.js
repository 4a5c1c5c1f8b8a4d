/** @import { Client, CreateClientRequest } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
import { checkbox, textArea, textField } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { folded, pair } from "../parts/layout.js";
import { showKey } from "./show-key.js";

const DEFAULTS = { driverListMax: 25, rateLimitPerSecond: 200, subscriptionMax: 30 };

/** @param {Context} context */
export function addClient(context) {
  act(context, {
    title: "New client",
    submit: "Create client",
    fields: fields(DEFAULTS),
    run: (entries) => context.api.post("/v1/admin/clients", read(entries)),
    done: (/** @type {Client} */ client) => showKey(`${client.name} is ready`, client),
  });
}

/**
 * @param {Context} context
 * @param {Client} client
 */
export function editClient(context, client) {
  const disabled = checkbox(
    { name: "disabled", label: "Disabled", hint: "Its secret, its access keys and their tokens stop working at once." },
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
      "Its present secret and all its access keys stop working at once, and the drivers on its active permits must be invited again.",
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
