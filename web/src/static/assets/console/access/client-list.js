/** @import { Client } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { time } from "../../common/time.js";
import { badge, button } from "../../common/widgets.js";
import { emptyState, idOnRequest, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { addClient, editClient, inviteManager, replaceSecret } from "./client-actions.js";

/** @type {View} */
export async function clientList(context) {
  /** @type {Listing<Client>} */
  const listing = {
    name: "Clients",
    load: (nextToken) => context.api.get("/v1/admin/clients", { nextToken }),
    columns: {
      Client: ({ name, usdotNumber, phone, clientId }) =>
        twoLines(el("strong", {}, name), [
          [usdotNumber && `USDOT ${usdotNumber}`, phone].filter(Boolean).join(" · "),
          idOnRequest(clientId),
        ]),
      Status: (client) => (client.disabled ? badge("bad", "Disabled") : badge("good", "Active")),
      Drivers: (client) =>
        client.driverAuthorizationMode === "multi_driver"
          ? `Rosters of up to ${client.driverListMax}`
          : "One per permit",
      Created: (client) => time(client.createdAt),
      Actions: (client) => [
        button("Edit", () => editClient(context, client), { kind: "compact", about: client.name }),
        button("Invite a manager", () => inviteManager(context, client), { kind: "compact", about: client.name }),
        // The secret of `admin` is a setting of the server.
        client.clientId !== "admin" &&
          button("Replace secret", () => replaceSecret(context, client), {
            kind: "compact danger",
            about: client.name,
          }),
      ],
    },
    empty: emptyState("building", "No clients yet", "Add one for each carrier, yard or dealer."),
  };
  return [
    pageHeader("Clients", {
      lead: "The companies that use this server. Each has its own permits, drivers and events.",
      actions: button("New client", () => addClient(context), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}
