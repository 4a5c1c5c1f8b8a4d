/**
 * One of the server's sentences in the pages' words, where an authorization is a permit and no one sends an origin.
 *
 * @param {string} sentence
 */
export function inPageWords(sentence) {
  return sentence
    .replace(/\b([Aa])n authorization\b/g, "$1 permit")
    .replace(/\bauthorization(s?)\b/g, "permit$1")
    .replace(/\bsend (that|the facility's) id as the origin\b/, "use the buttons under the facility's name");
}

/**
 * Whether the hold or clearance shown for an address is really a facility's. The server tells only by a notice.
 *
 * @param {{ notices?: string[] }} word
 */
export function isFacilitysWord({ notices = [] }) {
  return notices.some((text) => text.startsWith("What stands is the word of a facility"));
}
