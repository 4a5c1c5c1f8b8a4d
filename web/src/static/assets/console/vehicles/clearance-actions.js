/** @import { Authorization, Releasability, SetReleasabilityRequest } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { choiceGroup, textArea, textField, VERBATIM } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { act } from "../parts/action.js";
import { lines } from "../parts/typed.js";

const NAMED = "named";

/**
 * @param {Context} context
 * @param {string} vin
 * @param {Site} site
 * @param {Authorization} [permit] the active one there
 */
export function clearVehicle(context, vin, site, permit) {
  const isOperated = site.facility?.operatorClientId !== undefined;
  act(context, {
    title: "Clear for release",
    explanation: `${vin} may leave ${site.name} once. This lifts any hold.`,
    submit: "Clear vehicle",
    fields: [
      ...(isOperated ? collectorFields(permit) : []),
      textField({ name: "releaseId", label: "Your reference", optional: true }),
    ],
    run: (entries) => {
      if (isOperated && !entries.checked("collector")) throw invalid("collector", "Choose who may collect it.");
      const releaseTo = entries.optional(entries.text("collector") === NAMED ? "releaseTo" : "collector");
      return report(context, vin, {
        originAddress: site.origin,
        releasable: true,
        releaseTo,
        releaseId: entries.optional("releaseId"),
      });
    },
    done: "Vehicle cleared.",
  });
}

/**
 * @param {Context} context
 * @param {Releasability} current
 * @param {Site} site
 */
export function holdVehicle(context, { vin, blockers }, site) {
  act(context, {
    title: "Put on hold",
    explanation: `The gate at ${site.name} will refuse every driver for ${vin} until you clear it.`,
    submit: "Hold vehicle",
    danger: true,
    fields: textArea({
      name: "blockers",
      label: "Reasons",
      value: blockers.join("\n"),
      hint: "One on each line. The permit's owner sees them.",
    }),
    run: (entries) =>
      report(context, vin, {
        originAddress: site.origin,
        releasable: false,
        blockers: lines(entries.text("blockers")),
      }),
    done: "Vehicle put on hold.",
  });
}

/**
 * Nothing is chosen beforehand: whoever holds a permit is not thereby the rightful collector.
 *
 * @param {Authorization} [permit]
 */
function collectorFields(permit) {
  const choices = [
    ...(permit
      ? [{ value: permit.clientId, label: "The owner of the present permit", hint: `Client ${permit.clientId}` }]
      : []),
    { value: "ANY", label: "Any client with a permit" },
    { value: NAMED, label: "A client that I name", hint: "Other clients' permits for this vehicle here are revoked." },
  ];
  const group = choiceGroup({ name: "collector", label: "Who may collect it" }, "radio", choices, []);
  const named = el(
    "fieldset",
    { class: "field", hidden: true, disabled: true },
    textField({ name: "releaseTo", label: "Their client ID" }, VERBATIM),
  );
  group.addEventListener(
    "change",
    () => (named.hidden = named.disabled = !group.querySelector(`[value=${NAMED}]:checked`)),
  );
  return [group, named];
}

/**
 * @param {Context} context
 * @param {string} vin
 * @param {SetReleasabilityRequest} request
 */
async function report({ api }, vin, request) {
  /** @type {Releasability} */
  const answer = await api.put(path`/v1/releasability/${vin}`, request);
  if (answer.releasable !== request.releasable)
    throw new Error(answer.warnings?.join(" ") || "A newer report stands, so nothing changed.");
}
