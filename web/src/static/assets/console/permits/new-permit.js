/** @import { Authorization, AuthorizationRole, CreateAuthorizationRequest } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { checkbox, selectField, textField, VERBATIM } from "../../common/fields.js";
import { form } from "../../common/form.js";
import { ApiError, path } from "../../common/http.js";
import { bullets } from "../../common/widgets.js";
import { siteField } from "../facilities/site-field.js";
import { unlocatedChoice } from "../facilities/unlocated.js";
import { folded, inWords, pageHeader, pair, panel } from "../parts/layout.js";
import { toast } from "../parts/toast.js";
import { toInstant } from "../parts/typed.js";
import { DRIVER_ID_HINT, rosterEditor } from "./driver-fields.js";
import { referenceFields } from "./permit-actions.js";

/** @type {AuthorizationRole[]} */
const ROLES = ["DRIVER", "TRANSPORTER", "OWNER", "ADMIN"];

/** @type {View} */
export async function newPermit({ api, me, query }) {
  const roster = me.driverAuthorizationMode === "multi_driver" ? rosterEditor(me.driverListMax) : undefined;

  const unlocated = unlocatedChoice();

  /** @param {Entries} entries */
  async function onSubmit(entries) {
    const drivers = roster
      ? { authorizedDrivers: roster.read(entries) }
      : { personIdentityKey: entries.text("personIdentityKey"), driverName: entries.optional("driverName") };
    /** @type {Authorization} */
    const permit = await api.post("/v1/authorizations", { ...read(entries), ...drivers }).catch(unlocated.offer);
    location.hash = path`#/permits/${permit.authorizationId}`;
    toast("Permit created.");
  }

  const element = form(
    {
      submit: "Create permit",
      beside: el("a", { class: "button quiet", href: "#/permits" }, "Discard"),
      blame: { INVALID_ORIGIN_ADDRESS: "origin", DUPLICATE_KEY: "key", DRIVER_LIMIT_EXCEEDED: "authorizedDrivers" },
      advice,
      onSubmit,
    },
    panel(
      "Vehicle and route",
      null,
      pair(
        textField({ name: "vin", label: "VIN", value: query.get("vin") }, VERBATIM),
        textField({ name: "makeModel", label: "Make and model" }),
      ),
      siteField({ name: "origin", label: "Collect from" }, api),
      unlocated.element,
      textField({ name: "destination", label: "Deliver to" }),
    ),
    panel(
      "Who may collect",
      null,
      roster?.element ??
        pair(
          textField({ name: "personIdentityKey", label: "Driver ID", hint: DRIVER_ID_HINT }, VERBATIM),
          textField({ name: "driverName", label: "Name", optional: true, hint: "The gate sees the name." }),
        ),
    ),
    panel("Terms", null, terms(me.name)),
  );
  element.classList.add("page-form");
  return [pageHeader("New permit", { back: ["Permits", "#/permits"] }), element];
}

/** @param {string} company */
function terms(company) {
  const roles = ROLES.map((role) => ({ value: role, label: inWords(role) }));
  return [
    pair(
      textField(
        { name: "validUntil", label: "Valid until", optional: true, hint: "24 hours if empty, and 90 days at most." },
        { type: "datetime-local" },
      ),
      textField({ name: "authorizedBy", label: "Authorized by", value: company }),
    ),
    checkbox({
      name: "allowHold",
      label: "Create it even if the vehicle is on hold",
      hint: "The hold still stops the release.",
    }),
    folded(
      "References and role",
      referenceFields({}),
      selectField(
        { name: "role", label: "Role", hint: "A transporter may also hand the vehicle to another driver." },
        roles,
      ),
    ),
  ];
}

/**
 * @param {Entries} entries
 * @returns {CreateAuthorizationRequest}
 */
function read(entries) {
  return {
    vin: entries.text("vin"),
    makeModel: entries.text("makeModel"),
    origin: entries.text("origin"),
    destination: entries.text("destination"),
    validUntil: toInstant(entries.optional("validUntil")),
    authorizedBy: entries.text("authorizedBy"),
    allowHold: entries.checked("allowHold"),
    allowUnlocated: entries.checked("allowUnlocated"),
    transportOrderId: entries.optional("transportOrderId"),
    key: entries.optional("key"),
    role: ROLES.find((role) => role === entries.text("role")),
  };
}

/** @param {unknown} error */
function advice(error) {
  if (!(error instanceof ApiError)) return undefined;
  const { existingAuthorizationId, blockers } = error.problem;
  return [
    existingAuthorizationId &&
      el("a", { href: path`#/permits/${existingAuthorizationId}` }, "Open the existing permit"),
    bullets(blockers ?? []),
  ];
}
