import assert from "node:assert/strict";

/**
 * @import { Company } from "./company.mjs"
 * @typedef {{ company: Company, path: string, answer: any }} Saved
 */

/**
 * What each company can read of all that it has done.
 * @param {Company[]} companies
 */
export async function saveAnswers(companies) {
  /** @type {Saved[]} */
  const saved = [];
  for (const company of companies) {
    for (const path of company.paths) saved.push({ company, path, answer: await read(company, path) });
  }
  return saved;
}

/**
 * Members may be added and a feed may grow, but nothing may go or change unless a story expects that correction.
 * @param {Saved[]} saved
 */
export async function assertStillServed(saved) {
  const lost = [];
  for (const { company, path, answer } of saved) {
    const corrected = company.corrections.get(path) ?? [];
    const now = await read(company, path);
    if (path.startsWith("/event-relay/events")) now.items.splice(answer.items.length);
    const changed = Object.keys(answer).filter((member) => differences("", answer[member], now[member]).length);
    if (corrected.length && !changed.length) lost.push(`${path} was not corrected`);
    for (const member of changed.filter((name) => !corrected.includes(name))) {
      lost.push(...differences(`${path} ${member}`, answer[member], now[member]));
    }
  }
  assert.deepEqual(lost, []);
}

/** @param {Saved[]} saved */
export async function assertUnchanged(saved) {
  for (const { company, path, answer } of saved) {
    assert.deepEqual({ path, answer: await read(company, path) }, { path, answer });
  }
}

/** @type {(company: Company, path: string) => Promise<any>} */
async function read(company, path) {
  const answer = await company.get(path).catch((error) => {
    if (!error.code?.endsWith("NOT_FOUND")) throw error;
    return { code: error.code };
  });
  // A cursor is sealed anew each time.
  return answer.nextToken ? { ...answer, nextToken: "some" } : answer;
}

/** @type {(where: string, before: any, now: any) => string[]} */
function differences(where, before, now) {
  const comparable = before && now && typeof before === "object" && before.length === now.length;
  if (comparable) return Object.keys(before).flatMap((key) => differences(`${where}.${key}`, before[key], now[key]));
  return before === now ? [] : [`${where} was ${JSON.stringify(before)}, and is ${JSON.stringify(now)}`];
}
