import { el, fill } from "../../common/dom.js";
import { VERBATIM, checkbox, textArea, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { count } from "../parts/layout.js";
import { readVehicles } from "./pasted-vehicles.js";

/** @import { LoadVehicle } from "#api" */
/** @import { Entries } from "../../common/form.js" */

const MOST_VEHICLES = 30;

/** A box to paste a truck's vehicles into, which says what it has read, and lets single ones go elsewhere. */
export function vehiclesField() {
  const box = textArea(
    { name: "vehicles", label: "VINs", hint: "One a line, with its make and model after it if you like." },
    { ...VERBATIM, rows: 9, wrap: "off", oninput: draw },
  );
  const input = /** @type {HTMLTextAreaElement} */ (box.querySelector("textarea"));
  const tally = el("p", { class: "muted small", role: "status" });
  const split = checkbox({ name: "split", label: "Some vehicles go elsewhere" });
  const destinations = el("div", { class: "stack" });
  split.addEventListener("change", draw);
  return { pasted: [box, tally], elsewhere: [split, destinations], read };

  function draw() {
    const { vehicles, unread, repeated } = readVehicles(input.value);
    fill(
      tally,
      vehicles.length > 0 && `${count(vehicles.length, "vehicle")}.`,
      repeated.length > 0 && ` Listed twice, and taken once: ${repeated.join(", ")}.`,
      unread.length > 0 && ` ${count(unread.length, "line has", "lines have")} no whole VIN.`,
    );
    const typed = new Map([...destinations.querySelectorAll("input")].map(({ name, value }) => [name, value]));
    fill(
      destinations,
      split.querySelector("input")?.checked &&
        vehicles.map(({ vin, makeModel = "" }) =>
          textField({
            name: `to ${vin}`,
            label: `${makeModel} ${vin}`.trim(),
            optional: true,
            value: typed.get(`to ${vin}`),
          }),
        ),
    );
  }

  /**
   * @param {Entries} entries
   * @returns {LoadVehicle[]}
   */
  function read(entries) {
    const { vehicles, unread } = readVehicles(entries.text("vehicles"));
    if (unread.length)
      throw invalid("vehicles", `A VIN has 17 characters. Check ${unread.map((line) => `“${line}”`).join(", ")}.`);
    if (!vehicles.length) throw invalid("vehicles", "Paste at least one VIN.");
    if (vehicles.length > MOST_VEHICLES)
      throw invalid("vehicles", `A load has at most ${MOST_VEHICLES} vehicles, and these are ${vehicles.length}.`);
    return vehicles.map((vehicle) => ({ ...vehicle, destination: entries.optional(`to ${vehicle.vin}`) }));
  }
}
