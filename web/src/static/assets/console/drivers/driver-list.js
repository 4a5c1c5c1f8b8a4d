/** @import { MessageSettings, SavedDriver } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
/** @import { Languages } from "./languages.js" */
import { el } from "../../common/dom.js";
import { time } from "../../common/time.js";
import { button } from "../../common/widgets.js";
import { addressOf } from "../parts/address.js";
import { emptyState, idOnRequest, pageHeader, twoLines } from "../parts/layout.js";
import { searchBox } from "../parts/search-box.js";
import { pagedTable } from "../parts/table.js";
import { codeRulePanel } from "./code-rule.js";
import { deleteDriver, editDriver, saveDriver } from "./driver-actions.js";
import { eraseButton } from "./erasure.js";
import { loadLanguages } from "./languages.js";
import { phoneInWords } from "./phone.js";

/** @type {View} */
export async function driverList(context) {
  const { api, query } = context;
  const q = query.get("q")?.trim();
  /** @type {[MessageSettings, Languages]} */
  const [settings, languages] = await Promise.all([api.get("/v1/message-settings"), loadLanguages()]);

  /** @type {Listing<SavedDriver>} */
  const listing = {
    name: "Drivers",
    load: (nextToken) => api.get("/v1/drivers", { q, nextToken }),
    columns: {
      Driver: (driver) => twoLines(el("strong", {}, driver.name), idOnRequest(driver.personIdentityKey)),
      Phone: ({ phone, phoneSince }) => onFile(phone && phoneInWords(phone), phoneSince),
      Licence: ({ licenceSince }) => onFile("On file", licenceSince),
      Language: ({ language }) => languages[language] ?? language,
      Actions: (driver) => {
        const options = { kind: "compact", about: driver.name };
        const href = addressOf("permits", { driver: driver.personIdentityKey });
        return el(
          "div",
          { class: "row" },
          el("a", { class: "button compact", href, "aria-label": `Permits: ${driver.name}` }, "Permits"),
          button("Edit", () => editDriver(context, languages, driver), options),
          button("Delete", () => deleteDriver(context, driver), { ...options, kind: "compact danger" }),
          eraseButton(context, driver),
        );
      },
    },
    empty: q
      ? emptyState("search", "No drivers match", "Try a part of the name.")
      : emptyState("phone", "No drivers yet", "Save each driver once, and pick them by name for every load."),
  };
  return [
    pageHeader("Drivers", {
      lead: "Who drives for you, with the phone that gets their invitations.",
      actions: button("New driver", () => saveDriver(context, languages), { kind: "primary", icon: "plus" }),
    }),
    el("div", { class: "toolbar" }, searchBox(context, "drivers", "Name")),
    await pagedTable(listing),
    codeRulePanel(context, settings),
  ];
}

/**
 * @param {string | undefined} what
 * @param {string | undefined} since
 */
function onFile(what, since) {
  return since ? twoLines(what, ["since ", time(since)]) : el("span", { class: "muted" }, "None");
}
