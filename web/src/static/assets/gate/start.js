/** @import { ExpectedTruckPage } from "#api" */
/** @import { Gate } from "./gate.js" */
/** @import { Sites } from "./sites.js" */
import { el, fill } from "../common/dom.js";
import { textField, VERBATIM } from "../common/fields.js";
import { form, invalid } from "../common/form.js";
import { t } from "../common/texts.js";
import { arrive } from "./arrival.js";
import { cameraButton } from "./camera.js";
import { obstacleOf, truckList } from "./expected.js";
import { scanOf } from "./scans.js";

const REFRESH_MS = 15_000;

/**
 * Asks which vehicle, and lists who is expected.
 *
 * @param {Gate} gate
 * @param {Sites} sites
 * @param {string} [scanned] a VIN to look up at once
 */
export function showStart(gate, sites, scanned) {
  const vin = textField(
    { name: "q", label: "VIN", hint: t("gate.start.hint") },
    { ...VERBATIM, class: "input mono vin-entry", autocapitalize: "characters" },
  );
  const site = textField(
    { name: "origin", label: t("gate.start.site"), value: sites.usual, hint: t("gate.start.siteHint") },
    { list: "sites" },
  );
  site.hidden = sites.paired !== undefined;
  const vinInput = /** @type {HTMLInputElement} */ (vin.querySelector("input"));
  const siteInput = /** @type {HTMLInputElement} */ (site.querySelector("input"));
  const entry = form(
    {
      submit: t("gate.start.submit"),
      kind: "large",
      beside: cameraButton(gate, "vin"),
      blame: site.hidden ? {} : { INVALID_ORIGIN_ADDRESS: "origin", NOT_SITE_KEEPER: "origin" },
      onSubmit: async (entries) => {
        const [q, origin] = [entries.text("q"), entries.text("origin")];
        const scan = scanOf(q);
        if (scan.is === "licence" || scan.is === "code") {
          vinInput.value = "";
          return gate.hear(scan);
        }
        if (q.length < 6) throw invalid("q", t("gate.start.tooShort"));
        await arrive(gate, q, origin);
        sites.remember(origin);
      },
    },
    vin,
    site,
  );
  /** @param {string} read */
  const lookUp = (read) => {
    vinInput.value = read;
    entry.requestSubmit();
  };
  const expected = el("section", { class: "stack" });
  const suggestions = sites.facilities.map(({ facilityId, name }) => el("option", { value: facilityId }, name));
  const leaving = gate.show(
    "start stack",
    el("h1", {}, t("gate.start.title")),
    el("div", { class: "card" }, entry),
    el("datalist", { id: "sites" }, suggestions),
    expected,
  );
  gate.listen({ vin: lookUp });
  // On a touch screen the focus would raise a keyboard over the list.
  if (matchMedia("(pointer: fine)").matches) vinInput.focus();
  if (scanned) lookUp(scanned);
  const refresh = keepListed(gate, expected, () => siteInput.value.trim(), lookUp);
  const timer = setInterval(refresh, REFRESH_MS);
  leaving.addEventListener("abort", () => clearInterval(timer));
  siteInput.addEventListener("change", refresh);
  void refresh();
}

/**
 * @param {Gate} gate
 * @param {HTMLElement} section
 * @param {() => string} site
 * @param {(vin: string) => void} lookUp
 * @returns {() => Promise<void>} reads the list again
 */
function keepListed(gate, section, site, lookUp) {
  let shown = "";
  return async () => {
    const origin = site();
    if (!origin) return;
    /** @type {Promise<ExpectedTruckPage>} */
    const asked = gate.api.get("/v1/expected-trucks", { origin, limit: 50 });
    const page = await asked.catch(() => undefined);
    // Drawing the same list again would take the focus from a keyboard's user.
    const latest = JSON.stringify([page?.items]);
    if (origin !== site() || latest === shown) return;
    shown = latest;
    const note = !page
      ? "gate.expected.failed"
      : page.nextToken
        ? "gate.expected.more"
        : !page.items.length && "gate.expected.none";
    fill(
      section,
      el("h2", {}, t("gate.expected.title")),
      truckList(page?.items ?? [], ({ vehicles }) =>
        lookUp((vehicles.find((vehicle) => !obstacleOf(vehicle)) ?? vehicles[0])?.vin ?? ""),
      ),
      note && el("p", { class: "muted" }, t(note)),
    );
  };
}
