import { el } from "./dom.js";
import { locale } from "./texts.js";

const DAY_AND_MINUTE = /** @type {const} */ ({ month: "short", day: "numeric", hour: "numeric", minute: "2-digit" });

/**
 * An instant in the reader's own zone and language. Its tooltip has the second and the zone.
 *
 * @param {string} instant RFC 3339
 */
export function time(instant) {
  const date = new Date(instant);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : "numeric";
  return el(
    "time",
    { datetime: instant, title: date.toLocaleString(locale, { dateStyle: "full", timeStyle: "long" }) },
    date.toLocaleString(locale, { ...DAY_AND_MINUTE, year }),
  );
}
