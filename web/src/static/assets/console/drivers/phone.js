/**
 * A phone as people read it. One from outside North America stays as it is dialled.
 *
 * @param {string} phone in E.164 form
 */
export function phoneInWords(phone) {
  return phone.replace(/^\+1(\d{3})(\d{3})(\d{4})$/, "($1) $2-$3");
}
