/** @import { Gate } from "./gate.js" */
/** @import { Sites } from "./sites.js" */
import { el } from "../common/dom.js";
import { textField, VERBATIM } from "../common/fields.js";
import { form } from "../common/form.js";
import { scanButton } from "./scanner.js";
import { ask } from "./waiting.js";

/**
 * Asks which vehicle. The VIN has the focus, so a hand scanner's digits and its Enter go straight in.
 *
 * @param {Gate} gate
 * @param {Sites} sites
 */
export function showStart(gate, sites) {
  const vin = textField(
    { name: "vin", label: "VIN" },
    { ...VERBATIM, class: "input mono vin-entry", autocapitalize: "characters" },
  );
  const vinInput = /** @type {HTMLInputElement} */ (vin.querySelector("input"));
  const entry = form(
    {
      submit: "Show QR code",
      kind: "large",
      beside: scanButton((read) => {
        vinInput.value = read;
        entry.requestSubmit();
      }),
      blame: { INVALID_ORIGIN_ADDRESS: "origin", NOT_SITE_KEEPER: "origin" },
      onSubmit: async (entries) => {
        const origin = entries.text("origin");
        await ask(gate, entries.text("vin"), origin);
        sites.remember(origin);
      },
    },
    vin,
    textField(
      {
        name: "origin",
        label: "Site",
        value: sites.usual,
        hint: "This gate’s facility id or street address. The tablet remembers it.",
      },
      { list: "sites" },
    ),
  );
  const suggestions = sites.facilities.map(({ facilityId, name }) => el("option", { value: facilityId }, name));
  gate.show(
    "start stack",
    el("h1", {}, "Which vehicle is leaving?"),
    el("div", { class: "card" }, entry),
    el("datalist", { id: "sites" }, suggestions),
  );
  vinInput.focus();
}
