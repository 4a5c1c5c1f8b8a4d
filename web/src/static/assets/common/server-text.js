/**
 * One of the server's sentences in the pages' words, where an authorization is a permit.
 *
 * @param {string} sentence
 */
export function inPageWords(sentence) {
  return sentence.replace(/\b([Aa])n authorization\b/g, "$1 permit").replace(/\bauthorization(s?)\b/g, "permit$1");
}
