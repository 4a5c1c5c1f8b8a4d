/** @import { Facility, Pairing } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { selectField, textField } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { badge, button, openDialog } from "../../common/widgets.js";
import { operatedFacilities } from "../facilities/sites.js";
import { act } from "../parts/action.js";
import { emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { pairingCode } from "./pairing-code.js";

/** @type {View} */
export async function tabletList(context) {
  const facilities = await operatedFacilities(context);
  /** @type {Listing<Pairing>} */
  const listing = {
    name: "Tablets",
    load: (nextToken) => context.api.get("/v1/pairings", { nextToken }),
    columns: {
      Tablet: ({ name }) => el("strong", {}, name),
      Facility: ({ facilityId }) => facilities.find((each) => each.facilityId === facilityId)?.name ?? facilityId,
      Status: ({ pairedAt }) => (pairedAt ? badge("good", "Paired") : badge("info", "Waiting")),
      Added: ({ createdAt, createdBy }) => twoLines(time(createdAt), `by ${createdBy}`),
      Actions: (tablet) =>
        button("Unpair", () => unpair(context, tablet), { kind: "compact danger", about: tablet.name }),
    },
    empty: emptyState("tablet", "No tablets yet", "Pair one for each gate. It takes one scan."),
  };
  return [
    pageHeader("Tablets", {
      lead: "Each checks drivers and releases vehicles at one facility, and can do nothing else.",
      actions: button("Pair a tablet", () => pair(context, facilities), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}

/**
 * @param {Context} context
 * @param {Facility[]} facilities
 */
function pair(context, facilities) {
  const choices = facilities.map(({ facilityId, name }) => ({ value: facilityId, label: name }));
  act(context, {
    title: "Pair a tablet",
    submit: "Show the code",
    fields: [
      textField({ name: "name", label: "Name", hint: "The audit shows it, such as “North gate tablet”." }),
      selectField(
        { name: "facilityId", label: "Facility" },
        choices.length === 1 ? choices : [{ value: "", label: "Choose a facility…" }, ...choices],
      ),
    ],
    run: (entries) =>
      context.api.post("/v1/pairings", { name: entries.text("name"), facilityId: entries.text("facilityId") }),
    done: (/** @type {Pairing} */ pairing) => {
      const dialog = openDialog(
        `Pair ${pairing.name}`,
        pairingCode(context.api, pairing, () => void context.reload()),
        el(
          "div",
          { class: "row" },
          button("Done", () => dialog.close(), { kind: "primary" }),
        ),
      );
    },
  });
}

/**
 * @param {Context} context
 * @param {Pairing} tablet
 */
function unpair(context, tablet) {
  act(context, {
    title: `Unpair ${tablet.name}?`,
    explanation: tablet.pairedAt ? "It is locked out at once." : "Its code stops working.",
    submit: "Unpair tablet",
    danger: true,
    run: () => context.api.delete(path`/v1/pairings/${tablet.id}`),
    done: "Tablet unpaired.",
  });
}
