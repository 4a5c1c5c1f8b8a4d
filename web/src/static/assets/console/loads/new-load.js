import { el } from "../../common/dom.js";
import { checkbox, textField } from "../../common/fields.js";
import { form } from "../../common/form.js";
import { ApiError, path } from "../../common/http.js";
import { inPageWords } from "../../common/server-text.js";
import { siteField } from "../facilities/site-field.js";
import { unlocatedChoice } from "../facilities/unlocated.js";
import { folded, pageHeader, pair, panel } from "../parts/layout.js";
import { toInstant } from "../parts/typed.js";
import { referenceFields } from "../permits/permit-actions.js";
import { carrierFields, driverChoice, readCarrier } from "./driver-choice.js";
import { vehiclesField } from "./vehicles-field.js";

/** @import { CreateLoadRequest, Load, LoadVehicle } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { View } from "../frame/router.js" */

/** @type {View} */
export async function newLoad({ api, me }) {
  const vehicles = vehiclesField();
  const driver = await driverChoice(api);
  const unlocated = unlocatedChoice();

  /** @param {Entries} entries */
  async function onSubmit(entries) {
    const listed = vehicles.read(entries);
    /** @type {CreateLoadRequest} */
    const request = { vehicles: listed, ...read(entries), ...(await driver.read(entries)), authorizedBy: me.name };
    /** @type {Load} */
    const load = await api.post("/v1/loads", request).catch((error) => unlocated.offer(namingVins(error, listed)));
    location.hash = path`#/loads/${load.loadId}`;
  }

  const element = form(
    {
      submit: "Create load",
      beside: el("a", { class: "button quiet", href: "#/loads" }, "Discard"),
      blame: { INVALID_ORIGIN_ADDRESS: "origin", DUPLICATE_KEY: "key" },
      onSubmit,
    },
    panel(
      "Vehicles",
      null,
      vehicles.pasted,
      checkbox({
        name: "allowHold",
        label: "Include vehicles that are on hold",
        hint: "A hold still stops the release.",
      }),
    ),
    panel(
      "Route",
      null,
      siteField({ name: "origin", label: "Collect from" }, api),
      unlocated.element,
      textField({
        name: "destination",
        label: "Deliver to",
        hint: "The only address that the driver's page will show.",
      }),
      vehicles.elsewhere,
      pair(
        textField(
          { name: "validUntil", label: "Collect by", optional: true, hint: "24 hours if empty, and 90 days at most." },
          { type: "datetime-local" },
        ),
        textField(
          { name: "deliverBy", label: "Deliver by", optional: true, hint: "The board shows it as overdue after that." },
          { type: "datetime-local" },
        ),
      ),
    ),
    panel("Who collects", null, driver.fields, folded("Carrier and references", carrierFields(), referenceFields({}))),
  );
  element.classList.add("page-form");
  return [pageHeader("New load", { back: ["Loads", "#/loads"] }), element];
}

/** @param {Entries} entries */
function read(entries) {
  return {
    origin: entries.text("origin"),
    destination: entries.text("destination"),
    validUntil: toInstant(entries.optional("validUntil")),
    deliverBy: toInstant(entries.optional("deliverBy")),
    carrier: readCarrier(entries),
    allowHold: entries.checked("allowHold"),
    allowUnlocated: entries.checked("allowUnlocated"),
    transportOrderId: entries.optional("transportOrderId"),
    key: entries.optional("key"),
  };
}

/**
 * The server names a vehicle by its place in the list, which no one counts.
 *
 * @param {unknown} error
 * @param {LoadVehicle[]} listed
 */
function namingVins(error, listed) {
  if (!(error instanceof ApiError)) return error;
  error.details = error.details.map(({ field, message }) => {
    const vin = listed[Number(/^vehicles\[(\d+)]/.exec(field)?.[1])]?.vin;
    if (!vin) return { field, message };
    const blockers = error.problem.vehicles?.find((refused) => refused.vin === vin)?.blockers ?? [];
    const cause = inPageWords(message.startsWith(vin) ? message : `${vin} ${message}.`);
    return { field, message: blockers.length ? `${cause} (${blockers.join("; ")})` : cause };
  });
  return error;
}
