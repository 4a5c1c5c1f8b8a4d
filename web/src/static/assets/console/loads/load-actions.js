import { textArea } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { invite } from "../messages/invite.js";
import { act } from "../parts/action.js";
import { count } from "../parts/layout.js";

import { carrierFields, driverChoice, readCarrier } from "./driver-choice.js";
import { driversOf, leadingPermit } from "./load-facts.js";
import { isAtTheYard } from "./vehicle-states.js";

/** @import { Load } from "#api" */
/** @import { Context } from "../frame/router.js" */

/**
 * @param {Context} context
 * @param {Load} load
 */
export function inviteToLoad(context, load) {
  const permit = leadingPermit(load);
  const [name = "", ...others] = driversOf(permit);
  const personIdentityKey =
    permit.personIdentityKey ?? permit.assignedDriverPik ?? permit.authorizedDrivers[0]?.personIdentityKey;
  // One link is for one phone, so a roster is narrowed to one driver first.
  if (others.length || !personIdentityKey) return changeDriver(context, load);
  return invite(context, { path: path`/v1/loads/${load.loadId}`, name, personIdentityKey });
}

/**
 * @param {Context} context
 * @param {Load} load
 */
export async function changeDriver(context, load) {
  const driver = await driverChoice(context.api);
  act(context, {
    title: "Change the driver",
    explanation: `The present driver's phone stops working for the ${stillThere(load)}. Invite the new driver afterwards.`,
    submit: "Change driver",
    fields: [...driver.fields, carrierFields(leadingPermit(load).carrier)],
    run: async (entries) =>
      context.api.put(path`/v1/loads/${load.loadId}/driver`, {
        ...(await driver.read(entries)),
        carrier: readCarrier(entries),
      }),
    done: "Driver changed.",
  });
}

/**
 * @param {Context} context
 * @param {Load} load
 */
export function cancelLoad(context, load) {
  act(context, {
    title: "Cancel this load?",
    explanation: `No one can collect the ${stillThere(load)} with it afterwards. What has left can still be delivered. This cannot be undone.`,
    submit: "Cancel load",
    danger: true,
    fields: textArea({ name: "cancellationReason", label: "Reason", optional: true, hint: "10 characters or more." }),
    run: (entries) =>
      context.api.post(path`/v1/loads/${load.loadId}/cancel`, {
        cancellationReason: entries.optional("cancellationReason"),
      }),
    done: "Load cancelled.",
  });
}

/** @param {Load} load */
function stillThere(load) {
  return `${count(load.vehicles.filter(isAtTheYard).length, "vehicle")} still at the yard`;
}
