/** @import { DriverLicence, SavedDriver } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
/** @import { Languages } from "./languages.js" */
import { checkbox, fieldGroup, textField, VERBATIM } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { path } from "../../common/http.js";
import { act } from "../parts/action.js";
import { folded, pair } from "../parts/layout.js";
import { languageField } from "./languages.js";
import { phoneInWords } from "./phone.js";

/**
 * @param {Context} context
 * @param {Languages} languages
 */
export function saveDriver(context, languages) {
  const hint = "If your permits already name this driver by an ID of 10 characters or more.";
  act(context, {
    title: "New driver",
    submit: "Save driver",
    fields: [
      ...detailFields(languages),
      folded("More", textField({ name: "personIdentityKey", label: "Driver ID", optional: true, hint }, VERBATIM)),
    ],
    blame: { DUPLICATE_DRIVER: "personIdentityKey" },
    run: (entries) =>
      context.api.post("/v1/drivers", {
        name: entries.text("name"),
        phone: entries.optional("phone"),
        language: entries.text("language"),
        licence: licenceIn(entries),
        personIdentityKey: entries.optional("personIdentityKey"),
      }),
    done: "Driver saved.",
    remarks: remarksOn,
  });
}

/**
 * @param {Context} context
 * @param {Languages} languages
 * @param {SavedDriver} driver
 */
export function editDriver(context, languages, driver) {
  /** Left out if untouched, so that it cannot undo what someone else has saved meanwhile. */
  const changed = (/** @type {string} */ typed, /** @type {string} */ shown) => (typed === shown ? undefined : typed);
  act(context, {
    title: `Edit ${driver.name}`,
    submit: "Save changes",
    fields: detailFields(languages, driver),
    version: driver.version,
    run: (entries, version) => {
      const phone = changed(entries.text("phone"), phoneInWords(driver.phone ?? ""));
      const patch = {
        name: changed(entries.text("name"), driver.name),
        phone: phone === "" ? null : phone,
        language: changed(entries.text("language"), driver.language),
        licence: licenceIn(entries) ?? (entries.checked("removeLicence") ? null : undefined),
      };
      return context.api.patch(path`/v1/drivers/${driver.id}`, patch, version);
    },
    done: "Changes saved.",
    remarks: remarksOn,
  });
}

/**
 * @param {Context} context
 * @param {SavedDriver} driver
 */
export function deleteDriver(context, driver) {
  act(context, {
    title: `Delete ${driver.name}?`,
    explanation:
      "Their phone and licence are erased, and a texted link that they have not used stops working. Their permits and loads go on, so they can still collect what they have accepted. To stop that, give those to another driver.",
    submit: "Delete driver",
    danger: true,
    run: () => context.api.delete(path`/v1/drivers/${driver.id}`),
    done: "Driver deleted.",
  });
}

/**
 * @param {Languages} languages
 * @param {SavedDriver} [driver]
 */
function detailFields(languages, driver) {
  const phoneHint = driver?.phone
    ? "A change is audited, and voids the pickups that were texted to the old number. Guards see how new a phone is."
    : "For invitations by text. Outside the US and Canada, start with + and the country code.";
  const licenceHint = driver?.hasLicence
    ? "One is on file, and cannot be shown. Leave both empty to keep it."
    : "A gate compares the card with it. It is kept in a form that no one can read back.";
  return [
    textField({ name: "name", label: "Name", value: driver?.name, hint: "As on their licence. The gate sees it." }),
    textField(
      {
        name: "phone",
        label: "Mobile phone",
        optional: true,
        value: phoneInWords(driver?.phone ?? ""),
        hint: phoneHint,
      },
      { type: "tel" },
    ),
    languageField(languages, driver?.language),
    fieldGroup(
      { name: "licence", label: "Driving licence", hint: licenceHint },
      pair(
        textField({ name: "licence.state", label: "State", optional: true }),
        textField({ name: "licence.number", label: "Licence number", optional: true }, VERBATIM),
      ),
      driver?.hasLicence && checkbox({ name: "removeLicence", label: "Remove the licence on file" }),
    ),
  ];
}

/**
 * @param {Entries} entries
 * @returns {DriverLicence | undefined}
 */
function licenceIn(entries) {
  const [state, number] = [entries.text("licence.state"), entries.text("licence.number")];
  if (!state && !number) return undefined;
  if (!state || !number) throw invalid(state ? "licence.number" : "licence.state", "A licence needs both parts.");
  return { state, number };
}

/** @param {SavedDriver} driver */
function remarksOn({ name, warnings = [] }) {
  return warnings.length ? { title: `${name} is saved`, warnings: [], notices: warnings } : undefined;
}
