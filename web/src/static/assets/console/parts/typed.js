// Between what people type into fields and what the API takes.

/** @param {string} text */
export function lines(text) {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** @param {string} text values between commas, spaces or line breaks */
export function words(text) {
  return text.split(/[\s,]+/).filter(Boolean);
}

/**
 * The server's own reading of a VIN, which a search needs because a filter compares text as it is.
 *
 * @param {string} text
 */
export function asVin(text) {
  const compact = text
    .replace(/[\s\p{Pd}\p{Cf}]/gu, "")
    .replace(/^(\*?\w{17,18}\*?),.*/, "$1")
    .replace(/^\*(.*)\*$/, "$1")
    .toUpperCase();
  return compact.length === 18 ? compact.replace(/^I/, "") : compact;
}

/**
 * @param {string | undefined} local the value of a `datetime-local` input
 */
export function toInstant(local) {
  return local && new Date(local).toISOString();
}

/**
 * @param {string} instant
 * @returns {string} the value for a `datetime-local` input
 */
export function toLocal(instant) {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}
