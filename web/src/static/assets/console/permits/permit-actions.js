/** @import { Authorization, UpdateAuthorizationRequest } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { textArea, textField } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { pair } from "../parts/layout.js";
import { toInstant, toLocal } from "../parts/typed.js";

/** @param {Partial<Authorization>} permit */
export function referenceFields(permit) {
  return pair(
    textField({ name: "transportOrderId", label: "Transport order", optional: true, value: permit.transportOrderId }),
    textField({ name: "key", label: "Your reference", optional: true, value: permit.key }),
  );
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
export function editPermit(context, permit) {
  edit(context, {
    title: "Edit permit",
    explanation: "A new destination or end time replaces the credentials that drivers hold.",
    fields: [
      textField({ name: "makeModel", label: "Make and model", value: permit.makeModel }),
      textField({ name: "destination", label: "Deliver to", value: permit.destination }),
      textField(
        { name: "validUntil", label: "Valid until", value: toLocal(permit.validUntil) },
        { type: "datetime-local" },
      ),
      referenceFields(permit),
    ],
    blame: { DUPLICATE_KEY: "key" },
    version: permit.version,
    read: (entries) =>
      /** @satisfies {UpdateAuthorizationRequest} */ ({
        makeModel: entries.text("makeModel"),
        destination: entries.text("destination"),
        validUntil: toInstant(entries.text("validUntil")),
        transportOrderId: entries.optional("transportOrderId"),
        key: entries.optional("key"),
      }),
    save: (patch, version) => context.api.patch(path`/v1/authorizations/${permit.authorizationId}`, patch, version),
  });
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
export function cancelPermit(context, permit) {
  act(context, {
    title: "Cancel this permit?",
    explanation: `No driver can collect the ${permit.makeModel} with it afterwards. This cannot be undone.`,
    submit: "Cancel permit",
    danger: true,
    fields: textArea({ name: "cancellationReason", label: "Reason", optional: true, hint: "10 characters or more." }),
    run: (entries) =>
      context.api.post(path`/v1/authorizations/${permit.authorizationId}/cancel`, {
        cancellationReason: entries.optional("cancellationReason"),
      }),
    done: "Permit cancelled.",
  });
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
export function revokePermit(context, permit) {
  act(context, {
    title: "Revoke this permit?",
    explanation: `Its drivers' credentials stop working at once, and ${permit.clientName ?? "its owner"} needs a newer clearance to collect the vehicle. This cannot be undone.`,
    submit: "Revoke permit",
    danger: true,
    fields: textArea({ name: "reason", label: "Reason", hint: "The permit's owner will read it." }),
    run: (entries) =>
      context.api.post(path`/v1/authorizations/${permit.authorizationId}/revoke`, { reason: entries.text("reason") }),
    done: "Permit revoked.",
  });
}
