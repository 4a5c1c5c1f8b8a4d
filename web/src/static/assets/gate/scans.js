/** @typedef {{ is: "vin" | "code" | "licence" | "other", text: string }} Scan */

/** A label's VIN may follow an `I` for "import", and other data may come after it. */
const VIN = /(?:^|[^A-Z0-9])I?([A-HJ-NPR-Z0-9]{17})(?![A-Z0-9])/;
const OFFLINE_CODE = /^HO1[0-9A-F]{20}/;
/** The header of an AAMVA barcode, or the second track in British Columbia's. */
const LICENCE = /(?:ANSI ?|AAMVA)\d{6}|;636028\d/;

/**
 * What a scanner or the camera has read. A licence is told first, so that no part of one is ever sent as a VIN.
 *
 * @param {string} text
 * @returns {Scan}
 */
export function scanOf(text) {
  const plain = text.trim().toUpperCase();
  if (LICENCE.test(plain)) return { is: "licence", text: text.replaceAll("\0", "") };
  if (OFFLINE_CODE.test(plain)) return { is: "code", text: plain };
  const vin = VIN.exec(plain)?.[1];
  return vin ? { is: "vin", text: vin } : { is: "other", text: plain };
}

/**
 * The vehicles that a VIN or its typed end may mean. No VIN has an I, an O or a Q, so those are the digits they look like.
 *
 * @template {{ vin: string }} Vehicle
 * @param {Vehicle[]} vehicles
 * @param {string} typed
 */
export function meantBy(vehicles, typed) {
  const end = scanOf(typed).text.replace(/[\s-]/g, "").replace(/[OQ]/g, "0").replaceAll("I", "1").slice(-17);
  return vehicles.filter(({ vin }) => vin.endsWith(end));
}
