/** @import { AuthorizedDriver } from "#api" */
/** @import { Entries } from "../../common/form.js" */
import { el, fill } from "../../common/dom.js";
import { fieldGroup, textField, VERBATIM } from "../../common/fields.js";
import { button } from "../../common/widgets.js";
import { pair } from "../parts/layout.js";

export const DRIVER_ID_HINT = "Your own ID for the driver, of 10 characters or more.";

/**
 * The two fields of one driver on a roster.
 *
 * @param {string} path the driver's place in the request, such as `add[0]`
 * @param {Partial<AuthorizedDriver>} [driver]
 */
export function driverFields(path, driver = {}) {
  return pair(
    textField({ name: `${path}.personIdentityKey`, label: "Driver ID", value: driver.personIdentityKey }, VERBATIM),
    textField({ name: `${path}.name`, label: "Name", optional: true, value: driver.name }),
  );
}

/**
 * @param {Entries} entries
 * @param {string} path
 * @returns {AuthorizedDriver}
 */
export function readDriver(entries, path) {
  return { personIdentityKey: entries.text(`${path}.personIdentityKey`), name: entries.optional(`${path}.name`) };
}

/**
 * A roster that grows and shrinks. Its rows are renumbered each time, so that a complaint about one finds it.
 *
 * @param {number} most
 */
export function rosterEditor(most) {
  const rows = el("div", { class: "stack" });
  const add = button("Add another driver", () => change([...typed(), {}]), { kind: "compact", icon: "plus" });
  draw([{}]);
  return {
    element: fieldGroup(
      { name: "authorizedDrivers", label: "Roster", hint: `${DRIVER_ID_HINT} The gate sees the name.` },
      rows,
      el("div", {}, add),
    ),
    /** @param {Entries} entries */
    read: (entries) => typed().map((_, index) => readDriver(entries, `authorizedDrivers[${index}]`)),
  };

  function typed() {
    return [...rows.children].map((row) => {
      const [key, name] = row.querySelectorAll("input");
      return { personIdentityKey: key?.value, name: name?.value };
    });
  }

  /** @param {Partial<AuthorizedDriver>[]} drivers */
  function change(drivers) {
    draw(drivers);
    rows.lastElementChild?.querySelector("input")?.focus();
  }

  /** @param {Partial<AuthorizedDriver>[]} drivers */
  function draw(drivers) {
    add.hidden = drivers.length >= most;
    const row = (/** @type {Partial<AuthorizedDriver>} */ driver, /** @type {number} */ index) => {
      const label = `Roster place ${index + 1}`;
      const remove = button("Remove", () => change(typed().toSpliced(index, 1)), {
        kind: "quiet danger",
        about: label,
      });
      return el(
        "div",
        { class: "roster-row", role: "group", "aria-label": label },
        driverFields(`authorizedDrivers[${index}]`, driver),
        drivers.length > 1 && remove,
      );
    };
    fill(rows, drivers.map(row));
  }
}
