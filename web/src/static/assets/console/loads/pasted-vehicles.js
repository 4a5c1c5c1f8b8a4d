import { asVin } from "../parts/typed.js";

/** @typedef {{ vin: string, makeModel?: string }} Pasted */

/** Looser than a VIN, so that one with an O for a zero reaches the server, which names the fault. */
const LIKE_A_VIN = /^I?(?=.*\d)[A-Z0-9]{17}$/;
const BETWEEN_CELLS = /[\t,;|]/;
const NUMBERING = /^\s*(?:\d{1,2}[.)]|[-*•])\s+/;
const LONGEST_MAKE_MODEL = 200;

/**
 * Reads vehicles as they come from a spreadsheet, an e-mail or a scanner. What stands beside a lone VIN says what the
 * vehicle is. Nothing is ever taken for a destination.
 *
 * @param {string} text
 * @returns {{ vehicles: Pasted[], unread: string[], repeated: string[] }}
 */
export function readVehicles(text) {
  /** @type {Map<string, Pasted>} */
  const vehicles = new Map();
  const [unread, repeated] = /** @type {[string[], string[]]} */ ([[], []]);
  for (const line of text.split(/[\r\n]+/).filter((each) => each.trim())) {
    const found = vehiclesIn(line);
    if (!found.length && !isHeading(line)) unread.push(line.trim());
    for (const vehicle of found) {
      if (vehicles.has(vehicle.vin)) repeated.push(vehicle.vin);
      else vehicles.set(vehicle.vin, vehicle);
    }
  }
  return { vehicles: [...vehicles.values()], unread, repeated };
}

/**
 * @param {string} line
 * @returns {Pasted[]}
 */
function vehiclesIn(line) {
  const parts = line.replace(NUMBERING, "").split(BETWEEN_CELLS).flatMap(partsOf).filter(Boolean);
  const vins = parts.map(vinOf).filter((vin) => vin !== undefined);
  // A word that is nearly a VIN must not pass as the make and model of its neighbour.
  if (parts.some((part) => !vinOf(part) && /^(?=.*\d)[A-Z0-9]{14,}$/i.test(part))) return [];
  const rest = parts.filter((part) => !vinOf(part) && !/^(vin[:#]*|[-–:])$/i.test(part));
  const makeModel = [...rest.join(" ")].slice(0, LONGEST_MAKE_MODEL).join("");
  return vins.map((vin) => ({ vin, makeModel: (vins.length === 1 && makeModel) || undefined }));
}

/**
 * A cell that is one VIN written in groups stays whole.
 *
 * @param {string} cell
 */
function partsOf(cell) {
  return /^[A-HJ-NPR-Z0-9]{12}\d{5}$/.test(asVin(cell)) ? [cell] : cell.split(/\s+|(?<=:)/);
}

/** @param {string} part */
function vinOf(part) {
  const vin = asVin(part.replace(/^["'(]+|["').:]+$/g, ""));
  return LIKE_A_VIN.test(vin) ? vin : undefined;
}

/** @param {string} line */
function isHeading(line) {
  return /\bvins?\b/i.test(line) && !/\d{4}/.test(line);
}
