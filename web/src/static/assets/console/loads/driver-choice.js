import { el } from "../../common/dom.js";
import { selectField, textField } from "../../common/fields.js";
import { pair } from "../parts/layout.js";
import { allPages } from "../parts/table.js";

/** @import { NamedCarrier, SavedDriver } from "#api" */
/** @import { Api } from "../../common/api.js" */
/** @import { Entries } from "../../common/form.js" */

const NEW = "new";

/**
 * A choice among the saved drivers, or of a new one, who is saved on the way.
 *
 * @param {Api} api
 */
export async function driverChoice(api) {
  /** @type {SavedDriver[]} */
  const saved = await allPages((nextToken) => api.get("/v1/drivers", { limit: 100, nextToken }));
  saved.sort((a, b) => a.name.localeCompare(b.name));
  const choice = selectField({ name: "driver", label: "Driver", value: saved.length ? "" : NEW }, [
    { value: "", label: "Choose…" },
    ...saved.map(({ id, name, phone }) => ({ value: id, label: phone ? `${name} · ${phone}` : name })),
    { value: NEW, label: "A new driver" },
  ]);
  const select = /** @type {HTMLSelectElement} */ (choice.querySelector("select"));
  const newcomer = el(
    "fieldset",
    { "aria-label": "New driver" },
    pair(
      textField({ name: "name", label: "Driver's name", hint: "As on the photo ID, which the guard compares." }),
      textField({ name: "phone", label: "Mobile phone", optional: true }, { type: "tel" }),
    ),
  );
  choice.hidden = !saved.length;
  select.addEventListener("change", follow);
  follow();
  return { fields: [choice, newcomer], read };

  function follow() {
    newcomer.hidden = newcomer.disabled = select.value !== NEW;
  }

  /** @param {Entries} entries */
  async function read(entries) {
    const driver = saved.find(({ id }) => id === select.value) ?? (await save(entries));
    return { personIdentityKey: driver.personIdentityKey, driverName: driver.name };
  }

  /**
   * The form then has this driver chosen, so that a second try after a refusal saves no second one.
   *
   * @param {Entries} entries
   */
  async function save(entries) {
    /** @type {SavedDriver} */
    const driver = await api.post("/v1/drivers", { name: entries.text("name"), phone: entries.optional("phone") });
    saved.push(driver);
    select.lastElementChild?.before(el("option", { value: driver.id }, driver.name));
    select.value = driver.id;
    choice.hidden = false;
    follow();
    return driver;
  }
}

/** @param {NamedCarrier} [carrier] */
export function carrierFields(carrier) {
  return pair(
    textField({
      name: "carrier.name",
      label: "Carrier",
      optional: true,
      value: carrier?.name,
      hint: "If another company's truck comes. The guard sees it.",
    }),
    textField({ name: "carrier.usdotNumber", label: "USDOT number", optional: true, value: carrier?.usdotNumber }),
  );
}

/**
 * @param {Entries} entries
 * @returns {NamedCarrier | undefined}
 */
export function readCarrier(entries) {
  const [name, usdotNumber] = [entries.text("carrier.name"), entries.optional("carrier.usdotNumber")];
  return name || usdotNumber ? { name, usdotNumber } : undefined;
}
