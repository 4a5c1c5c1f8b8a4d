import { choiceGroup, textArea, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { act } from "../parts/action.js";

/** @import { Authorization, Load } from "#api" */

/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
/** @import { Car } from "./load-facts.js" */

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
export function redirectVehicle(context, { authorizationId }) {
  ask(context, undefined, (change) => context.api.put(path`/v1/authorizations/${authorizationId}/destination`, change));
}

/**
 * @param {Context} context
 * @param {Load} load
 * @param {Car[]} cars those to choose from
 */
export function redirectCars(context, { loadId }, cars) {
  const choices = cars.map(({ vin, permit }) => ({ value: vin, label: permit.makeModel, hint: vin }));
  const all = cars.map(({ vin }) => vin);
  ask(context, choiceGroup({ name: "vins", label: "Vehicles" }, "checkbox", choices, all), (change, entries) => {
    if (!entries.checked("vins")) throw invalid("vins", "Choose at least one vehicle.");
    return context.api.put(path`/v1/loads/${loadId}/destination`, { ...change, vins: entries.all("vins") });
  });
}

/**
 * @param {Context} context
 * @param {HTMLElement | undefined} choice
 * @param {(change: { destination: string, reason: string }, entries: Entries) => Promise<unknown>} send
 */
function ask(context, choice, send) {
  act(context, {
    title: "Change the destination",
    explanation:
      "Thieves ask for this by phone and e-mail, so first call the buyer at a number that you already had. The receiver's link for the old address ends.",
    submit: "Change destination",
    fields: [
      textField({ name: "destination", label: "Deliver to" }),
      textArea({
        name: "reason",
        label: "Reason",
        hint: "The driver and the receiver read it, and the report keeps it.",
      }),
      choice,
    ],
    run: (entries) => send({ destination: entries.text("destination"), reason: entries.text("reason") }, entries),
    done: "Destination changed.",
  });
}
