/** @import { Authorization, Carrier, CarrierPage } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el, fill } from "../../common/dom.js";
import { choice, fieldGroup } from "../../common/fields.js";
import { errorNotice } from "../../common/widgets.js";
import { count } from "../parts/layout.js";

const TYPING_MS = 250;
const MOST_FOUND = 6;
const HAS_PERMIT = "Has a permit for this vehicle";

/**
 * Who may collect: a company with a permit, one found by name or number, or anyone. Nothing is chosen beforehand,
 * because whoever holds a permit is not thereby the rightful collector.
 *
 * @param {Context} context
 * @param {Authorization[]} permits the active ones at the site
 */
export function collectorField({ api }, permits) {
  /** @type {(q: string) => Promise<CarrierPage>} */
  const find = (q) => api.get("/v1/carriers", { q, limit: MOST_FOUND });
  const owners = new Map(permits.map(({ clientId, clientName }) => [clientId, clientName ?? "The permit's owner"]));
  const offered = [...owners].map(([clientId, name]) => {
    const element = option({ clientId, name }, HAS_PERMIT);
    // The number and the phone help to tell a company from its namesake, but the choice does not wait for them.
    find(clientId).then(
      ({ items: [carrier] }) => carrier && element.querySelector(".hint")?.replaceChildren(hintOf(carrier, HAS_PERMIT)),
      () => {},
    );
    return element;
  });

  const search = el("input", {
    class: "input",
    type: "search",
    maxlength: 200,
    autocomplete: "off",
    placeholder: "Name or USDOT number",
  });
  const found = el("div");
  const outcome = el("p", { class: "hint", role: "status" });
  let pause = 0;
  search.addEventListener("input", () => {
    clearTimeout(pause);
    fill(found);
    pause = setTimeout(look, TYPING_MS);
  });
  // Enter in a search box must not clear the vehicle.
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());

  async function look() {
    const q = search.value.trim();
    fill(outcome, q && "Searching…");
    if (!q) return;
    try {
      const { items, nextToken } = await find(q);
      if (q !== search.value.trim()) return;
      const others = items.filter(({ clientId }) => !owners.has(clientId));
      fill(
        found,
        others.map((carrier) => option(carrier)),
      );
      if (nextToken) fill(outcome, "More companies match. Type more of the name, or the USDOT number.");
      else if (others.length) fill(outcome, `${count(others.length, "company", "companies")} found.`);
      else fill(outcome, items.length ? "That company is listed above." : "No company matches.");
    } catch (error) {
      if (q !== search.value.trim()) return;
      fill(outcome);
      fill(found, errorNotice(error));
    }
  }

  return fieldGroup(
    {
      name: "releaseTo",
      label: "Who may collect it",
      hint: "Naming a company revokes the other companies' permits for this vehicle here.",
    },
    offered,
    el("label", { class: "field find" }, "Find a company", search),
    found,
    outcome,
    choice("radio", "releaseTo", {
      value: "ANY",
      label: "Any company with a permit",
      hint: "Every company on this server can make itself one.",
    }),
  );
}

/**
 * @param {Carrier} carrier
 * @param {string} [remark]
 */
function option(carrier, remark) {
  return choice("radio", "releaseTo", { value: carrier.clientId, label: carrier.name, hint: hintOf(carrier, remark) });
}

/**
 * @param {Carrier} carrier
 * @param {string} [remark]
 */
function hintOf({ usdotNumber, phone }, remark) {
  return [remark, usdotNumber && `USDOT ${usdotNumber}`, phone].filter(Boolean).join(" · ");
}
