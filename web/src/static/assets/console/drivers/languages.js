import { selectField } from "../../common/fields.js";
import { fetchJson } from "../../common/http.js";

/** @typedef {Record<string, string>} Languages each one's own name, by its tag */

/** @returns {Promise<Languages>} those that the server writes messages in */
export function loadLanguages() {
  return fetchJson("/assets/languages.json");
}

/**
 * @param {Languages} languages
 * @param {string} [value] one that the server lacks stays on offer, so that saving a form does not change it
 */
export function languageField(languages, value = "en") {
  const choices = Object.entries({ [value]: value, ...languages }).map(([tag, label]) => ({ value: tag, label }));
  return selectField({ name: "language", label: "Language of messages", value }, choices);
}
