import { el } from "./dom.js";

/** @typedef {keyof typeof import("../languages/en.json")} TextKey */
/** @typedef {string | Partial<Record<Intl.LDMLPluralRule, string>>} Wording */

const ENGLISH = "en";
const CHOICE = "handover.language";

/** Each language's own name, by its tag. Only a page whose `html` has `data-translated` is offered any but English. */
const offered = /** @type {Record<string, string>} */ (
  "translated" in document.documentElement.dataset ? await load("languages.json").catch(() => ({})) : {}
);

const wanted = preferredLanguage();
const [english, translated] = await Promise.all([
  load(`languages/${ENGLISH}.json`),
  wanted === ENGLISH ? undefined : load(`languages/${wanted}.json`).catch(() => undefined),
]);
const texts = /** @type {Record<string, Wording | undefined>} */ ({ ...english, ...translated });

/** The tag of the language that this page speaks. */
export const language = translated ? wanted : ENGLISH;
document.documentElement.lang = language;

/** For dates and numbers: the page's language, with the browser's region if it has one for that language. */
export const locale = navigator.languages.find((tag) => tag.split("-")[0] === language) ?? language;

/**
 * A text from `languages/`, with each `{name}` filled in. One with plural forms needs a `count`.
 *
 * @param {TextKey} key
 * @param {Record<string, string | number>} [values]
 */
export function t(key, values = {}) {
  const wording = texts[key] ?? key;
  const sentence =
    typeof wording === "string"
      ? wording
      : (wording[new Intl.PluralRules(language).select(Number(values.count))] ?? wording.other ?? key);
  return sentence.replace(/\{(\w+)\}/g, (blank, name) => String(values[name] ?? blank));
}

/**
 * Whether there is a text under a key that was made from a server's word, which may be newer than this page.
 *
 * @param {string} key
 * @returns {key is TextKey}
 */
export function hasText(key) {
  return Object.hasOwn(texts, key);
}

/** The menu of languages. A choice is kept in this browser, and reloads the page. */
export function languageMenu() {
  const options = Object.entries(offered).map(([tag, name]) =>
    el("option", { value: tag, lang: tag, selected: tag === language }, name),
  );
  const menu = el("select", { class: "language-menu", "aria-label": t("language.choose") }, options);
  menu.addEventListener("change", () => {
    localStorage.setItem(CHOICE, menu.value);
    location.reload();
  });
  menu.hidden = options.length < 2;
  return menu;
}

function preferredLanguage() {
  const wishes = [chosenLanguage(), ...navigator.languages.flatMap((tag) => [tag, tag.split("-")[0]])];
  return wishes.find((tag) => tag && Object.hasOwn(offered, tag)) ?? ENGLISH;
}

function chosenLanguage() {
  try {
    return localStorage.getItem(CHOICE);
  } catch {
    // A browser that blocks storage still has its own list of languages.
    return null;
  }
}

/**
 * @param {string} file under `assets/`
 * @returns {Promise<object>}
 */
async function load(file) {
  const response = await fetch(new URL(`../${file}`, import.meta.url));
  if (!response.ok) throw new Error(`${file} could not be loaded: status ${response.status}.`);
  return response.json();
}
