/** @import { AccessKey, AuditEntry, AuditPage } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { selectField, textField, VERBATIM } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { badge } from "../../common/widgets.js";
import { filters } from "../parts/filters.js";
import { code, emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { allPages, pagedTable } from "../parts/table.js";
import { toInstant } from "../parts/typed.js";
import { namesIn } from "./names.js";
import { operationOf, particularsOf } from "./wording.js";

/** @type {View} */
export async function auditList(context) {
  const { api, query } = context;
  const { vin, actorId, since, until } = Object.fromEntries(query);
  // The last day counts whole.
  const span = { since: toInstant(since && `${since}T00:00`), until: toInstant(until && `${until}T24:00`) };

  /** @type {Listing<AuditEntry & { particulars: string }>} */
  const listing = {
    name: "Audit",
    load: async (nextToken) => {
      /** @type {AuditPage} */
      const page = await api.get("/v1/audit", { vin, actorId, ...span, nextToken });
      const nameOf = await namesIn(context, page.items);
      return {
        ...page,
        items: page.items.map((entry) => ({ ...entry, particulars: particularsOf(entry, nameOf).join(" · ") })),
      };
    },
    columns: {
      What: (entry) =>
        twoLines(
          el("div", { class: "row" }, el("strong", {}, operationOf(entry)), entry.refused && badge("bad", "Refused")),
          entry.particulars,
        ),
      Vehicle: (entry) => entry.vin && el("a", { href: path`#/vehicles/${entry.vin}` }, code(entry.vin)),
      Who: ({ actor }) => twoLines(actor.name, actor.id === context.me.clientId && "Primary secret"),
      When: (entry) => time(entry.at),
    },
    standsOut: (entry) => entry.refused,
    empty: query.size
      ? emptyState("search", "Nothing matches", "Try an earlier date, or fewer filters.")
      : emptyState("list", "Nothing yet", "Each change appears here, with the key that made it."),
  };
  const [table, actors] = await Promise.all([pagedTable(listing), actorsOf(context, actorId)]);
  return [
    pageHeader("Audit", {
      lead: context.can("admin")
        ? "Every act of administration."
        : "Every change that your company made, and every refusal at its gate.",
    }),
    filters(
      context,
      "audit",
      async (entries) => {
        const typed = entries.optional("vin");
        // Asking first lets the server name a wrong character at its field.
        if (typed) await api.get("/v1/audit", { vin: typed, limit: 1 });
        return {
          vin: typed,
          actorId: entries.optional("actorId"),
          since: entries.optional("since"),
          until: entries.optional("until"),
        };
      },
      textField({ name: "vin", label: "VIN", optional: true, value: vin }, VERBATIM),
      selectField({ name: "actorId", label: "Key", optional: true, value: actorId }, actors),
      textField({ name: "since", label: "Since", optional: true, value: since }, { type: "date", max: "9999-12-31" }),
      textField({ name: "until", label: "Until", optional: true, value: until }, { type: "date", max: "9998-12-31" }),
    ),
    table,
  ];
}

/**
 * The keys to filter by. Only the primary secret may list them all, so those that acted lately are added, deleted ones too.
 *
 * @param {Context} context
 * @param {string} [chosen]
 */
async function actorsOf({ api, me }, chosen) {
  /** @type {[AccessKey[], AuditPage]} */
  const [keys, latest] = await Promise.all([
    me.primary ? allPages((nextToken) => api.get("/v1/access-keys", { nextToken })) : [],
    api.get("/v1/audit", { limit: 100 }),
  ]);
  const names = new Map(chosen ? [[chosen, "The chosen key"]] : []);
  for (const { actor } of latest.items) names.set(actor.id, actor.name);
  for (const { id, name } of keys) names.set(id, name ?? "Unnamed key");
  names.set(me.clientId, "Primary secret");
  const choices = [...names].map(([value, label]) => ({ value, label }));
  return [{ value: "", label: "All keys" }, ...choices.sort((a, b) => a.label.localeCompare(b.label))];
}
