/** @import { Client, Facility } from "#api" */
/** @import { Entries } from "../../common/form.js" */
import { el, fill } from "../../common/dom.js";
import { checkbox, selectField, textField, VERBATIM } from "../../common/fields.js";
import { notice } from "../../common/widgets.js";

const NO_ONE = "none";

/**
 * Who keeps a facility and how strictly, with the consequence of each choice that protects it less.
 *
 * @param {Client[]} clients
 * @param {Partial<Facility>} facility without an id for a new one
 */
export function protectionFields(clients, facility) {
  const former = facility.operatorClientId;
  const operator = selectField(
    {
      name: "operatorClientId",
      label: "Operator",
      value: former ?? (facility.facilityId ? NO_ONE : ""),
      hint: "The company that runs its gate. Only it can clear, hold and release vehicles here.",
    },
    [
      { value: "", label: "Choose a company…" },
      ...companies(clients, former),
      { value: NO_ONE, label: "No operator: leave it unprotected" },
    ],
  );
  const phoneCheck = checkbox(
    {
      name: "requireVerification",
      label: "Require a phone check",
      hint: "No release until the gate has verified the driver's credential.",
    },
    facility.requireVerification,
  );
  const licenceCheck = checkbox(
    {
      name: "requireLicence",
      label: "Require a licence check",
      hint: "No release until the driver's licence matches the one that the carrier has saved. It stops a forwarded phone, but not a forged card.",
    },
    facility.requireLicence,
  );
  const override = checkbox(
    {
      name: "allowOverride",
      label: "Allow a manager's override",
      hint: "For a driver with no phone. It replaces only the phone check, and its reason stays on record.",
    },
    facility.allowOverride,
  );
  const checkUrl = textField(
    {
      name: "releasabilityCheckUrl",
      label: "Check URL",
      optional: true,
      value: facility.releasabilityCheckUrl,
      hint: "The operator's own system, which is asked before each decision about a vehicle. It ends with its operator.",
    },
    VERBATIM,
  );
  const select = /** @type {HTMLSelectElement} */ (operator.querySelector("select"));
  const url = /** @type {HTMLInputElement} */ (checkUrl.querySelector("input"));
  const consequences = el("div", { class: "stack", "aria-live": "polite" });
  const endsTenure = () => former !== undefined && select.value !== former;
  const explain = () =>
    fill(
      consequences,
      select.value === NO_ONE &&
        notice(
          "warn",
          "Unprotected",
          el(
            "p",
            {},
            "Any company with a permit can clear a vehicle here and release it to itself. A new hold binds only the company that places it.",
          ),
        ),
      endsTenure() &&
        notice(
          "info",
          "The operator changes",
          el("p", {}, "Its clearances and its check URL end with it. Its holds stay."),
        ),
      !phoneCheck.querySelector(":checked") &&
        notice(
          "warn",
          "No phone check",
          el("p", {}, "The gate can release a vehicle without any proof of who the driver is."),
        ),
    );
  select.addEventListener("change", () => {
    if (former) url.value = endsTenure() ? "" : url.defaultValue;
    explain();
  });
  phoneCheck.addEventListener("change", explain);
  explain();
  return { fields: [operator, phoneCheck, licenceCheck, override, consequences], checkUrl };
}

/** @param {Entries} entries */
export function readProtection(entries) {
  const operator = entries.text("operatorClientId");
  return {
    operatorClientId: operator === NO_ONE ? undefined : operator,
    requireVerification: entries.checked("requireVerification"),
    requireLicence: entries.checked("requireLicence"),
    allowOverride: entries.checked("allowOverride"),
    releasabilityCheckUrl: entries.optional("releasabilityCheckUrl"),
  };
}

/**
 * Companies that share a name are told apart by their number, or else by the end of their id.
 *
 * @param {Client[]} clients
 * @param {string} [present]
 */
function companies(clients, present) {
  const eligible = clients.filter(
    ({ clientId, disabled }) => clientId === present || !(disabled || clientId === "admin"),
  );
  return eligible
    .map(({ clientId, name, usdotNumber }) => {
      const hasTwin = eligible.some((other) => other.name === name && other.clientId !== clientId);
      const mark = usdotNumber ? `USDOT ${usdotNumber}` : hasTwin && `ID ending in ${clientId.slice(-6)}`;
      return { value: clientId, label: mark ? `${name} (${mark})` : name };
    })
    .sort((a, b) => a.label.localeCompare(b.label));
}
