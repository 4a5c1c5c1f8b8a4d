/** @import { Client, Facility, UpdateFacilityRequest } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
import { textArea, textField, VERBATIM } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { folded } from "../parts/layout.js";
import { lines } from "../parts/typed.js";
import { positionFields } from "./position-fields.js";
import { protectionFields, readProtection } from "./protection-fields.js";

const FACILITY_ID = /^LOC-\w+-[\w-]+$/i;

/**
 * @param {Context} context
 * @param {Client[]} clients
 */
export function addFacility(context, clients) {
  const id = textField(
    { name: "facilityId", label: "Facility ID", hint: "Such as LOC-AUCTION-DALLAS. It cannot be changed later." },
    VERBATIM,
  );
  act(context, {
    title: "New facility",
    submit: "Create facility",
    fields: [id, ...fields(context, clients, { radiusMeters: 150, requireVerification: true })],
    blame: { DUPLICATE_FACILITY: "facilityId" },
    run: async (entries) => {
      const facilityId = entries.text("facilityId");
      // The server would answer with its regular expression.
      if (!FACILITY_ID.test(facilityId))
        throw invalid("facilityId", "Write LOC, a kind and a place, with hyphens between and no spaces or accents.");
      return context.api.post("/v1/facilities", { facilityId, ...read(entries) });
    },
    done: "Facility created.",
  });
}

/**
 * @param {Context} context
 * @param {Facility} facility
 * @param {Client[]} clients
 */
export function editFacility(context, facility, clients) {
  edit(context, {
    title: `Edit ${facility.name}`,
    fields: fields(context, clients, facility),
    version: facility.version,
    read,
    save: (patch, version, typed) => {
      // A new operator keeps a check URL only if the change names it, even where it is the same one.
      const url = "operatorClientId" in patch && { releasabilityCheckUrl: typed.releasabilityCheckUrl };
      return context.api.patch(path`/v1/facilities/${facility.facilityId}`, { ...patch, ...url }, version);
    },
  });
}

/**
 * @param {Context} context
 * @param {Facility} facility
 */
export function deleteFacility(context, facility) {
  act(context, {
    title: `Delete ${facility.name}?`,
    explanation: `No permit can name ${facility.facilityId} afterwards, and the ID cannot be used again.`,
    submit: "Delete facility",
    danger: true,
    run: () => context.api.delete(path`/v1/facilities/${facility.facilityId}`),
    done: "Facility deleted.",
  });
}

/**
 * @param {Context} context
 * @param {Client[]} clients
 * @param {Partial<Facility>} facility
 */
function fields({ api }, clients, facility) {
  const protection = protectionFields(clients, facility);
  return [
    textField({ name: "name", label: "Name", value: facility.name }),
    ...positionFields(api, facility),
    ...protection.fields,
    textArea(
      {
        name: "aliases",
        label: "Other addresses and names",
        optional: true,
        value: facility.aliases?.join("\n"),
        hint: "One on each line, such as a back gate's. A corrected address is added by itself.",
      },
      { rows: 2 },
    ),
    folded(
      "More settings",
      textField({ name: "radiusMeters", label: "Radius in metres", value: facility.radiusMeters }, { type: "number" }),
      protection.checkUrl,
    ),
  ];
}

/**
 * @param {Entries} entries
 * @returns {UpdateFacilityRequest}
 */
function read(entries) {
  return {
    name: entries.text("name"),
    address: entries.text("address"),
    latitude: entries.number("latitude"),
    longitude: entries.number("longitude"),
    radiusMeters: entries.number("radiusMeters"),
    aliases: lines(entries.text("aliases")),
    ...readProtection(entries),
  };
}
