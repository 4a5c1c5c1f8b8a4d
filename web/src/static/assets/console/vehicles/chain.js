/** @import { ChainVerification, CustodyHistory, CustodyStatus, LedgerEntry } from "#api" */
/** @import { Api } from "../../common/api.js" */
import { el } from "../../common/dom.js";
import { isRefusal, path } from "../../common/http.js";
import { notice } from "../../common/widgets.js";
import { count } from "../parts/layout.js";
import { allPages } from "../parts/table.js";

/** @typedef {LedgerEntry & { names: Record<string, string | undefined> }} NamedEntry with its names, by role */

/**
 * The client's own chain for a vehicle, if it has one. A chain whose entries were all removed still has a check to show.
 *
 * @param {Api} api
 * @param {string} vin
 * @returns {Promise<{ check: ChainVerification, entries: NamedEntry[], custody?: CustodyStatus } | undefined>}
 */
export async function loadChain(api, vin) {
  /** @type {ChainVerification | undefined} */
  const check = await unlessMissing(api.get(path`/v1/transfers/verify/${vin}`));
  if (!check) return undefined;
  /** @type {[NamedEntry[] | undefined, CustodyStatus | undefined]} */
  const [entries = [], custody] = await Promise.all([
    unlessMissing(allPages((nextToken) => namedPage(api, vin, nextToken))),
    unlessMissing(api.get(path`/v1/transfers/status/${vin}`)),
  ]);
  return { check, entries, custody };
}

/**
 * @param {Api} api
 * @param {string} vin
 * @param {string} [nextToken]
 */
async function namedPage(api, vin, nextToken) {
  /** @type {CustodyHistory} */
  const page = await api.get(path`/v1/transfers/history/${vin}`, { limit: 100, nextToken, includeNames: "true" });
  const items = page.items.map((entry) => {
    const names = (page.names ?? []).filter(({ sequence }) => sequence === entry.sequence);
    return { ...entry, names: Object.fromEntries(names.map(({ role, name }) => [role, name])) };
  });
  return { items, nextToken: page.nextToken };
}

/** @param {ChainVerification} check */
export function chainCheck({ valid, entries, firstBadSequence }) {
  return valid
    ? notice(
        "good",
        "Chain intact",
        el(
          "p",
          {},
          `The server checked ${count(entries, "ledger entry", "ledger entries")} against the hashes and the signed head.`,
        ),
      )
    : notice(
        "bad",
        "Chain broken",
        el("p", {}, `Entry ${firstBadSequence} was changed or removed. Do not rely on it, or on those after it.`),
      );
}

/**
 * @template T
 * @param {Promise<T>} answer
 */
async function unlessMissing(answer) {
  try {
    return await answer;
  } catch (error) {
    if (isRefusal(error, "CHAIN_NOT_FOUND")) return undefined;
    throw error;
  }
}
