/** @import { Facility, OriginLocation } from "#api" */
/** @import { Api } from "../../common/api.js" */
/** @import { Child } from "../../common/dom.js" */
import { el, fill } from "../../common/dom.js";
import { textField } from "../../common/fields.js";
import { ApiError } from "../../common/http.js";
import { button, errorNotice, notice } from "../../common/widgets.js";
import { attributionLine } from "../parts/attribution.js";
import { pair } from "../parts/layout.js";

/** A computer without GPS guesses from its network, and may be a town away. */
const WORST_ACCURACY_METERS = 200;

/**
 * A facility's address and position. The position is typed, or comes from the address, a map's link or the device.
 *
 * @param {Api} api
 * @param {Partial<Facility>} facility
 */
export function positionFields(api, facility) {
  const degrees = { type: "number", step: "any" };
  const address = textField({ name: "address", label: "Street address", value: facility.address });
  const latitude = textField({ name: "latitude", label: "Latitude", value: facility.latitude }, degrees);
  const longitude = textField({ name: "longitude", label: "Longitude", value: facility.longitude }, degrees);
  const link = textField(
    { name: "mapLink", label: "Map link or coordinates", optional: true, hint: "Paste one to set the position." },
    { oninput: fromPaste, onchange: fromLink, onkeydown: fromEnter },
  );
  const outcome = el("div", { role: "status" });
  let turn = 0;
  let linkRead = "";
  return [
    address,
    el(
      "div",
      { class: "row" },
      button("Find the address", fromAddress, { kind: "compact" }),
      button("Use this device's position", () => take(devicePosition), { kind: "compact" }),
    ),
    link,
    pair(latitude, longitude),
    outcome,
  ];

  function fromAddress() {
    const text = inputOf(address).value.trim();
    return text
      ? take(() => locate(api, text, "the address"))
      : fill(outcome, notice("warn", "Type the address first."));
  }

  function fromLink() {
    const text = inputOf(link).value.trim();
    if (text && text !== linkRead) take(() => locate(api, text, "what you pasted"));
    linkRead = text;
  }

  /** @param {Event} event */
  function fromPaste(event) {
    // Not at each key, which would ask a geocoder about every half of an address.
    if (event instanceof InputEvent && event.data?.length !== 1 && event.inputType.startsWith("insert")) fromLink();
  }

  /** @param {Event} event */
  function fromEnter(event) {
    if (!(event instanceof KeyboardEvent) || event.key !== "Enter") return;
    event.preventDefault();
    fromLink();
  }

  /** @param {() => Promise<Found>} source */
  async function take(source) {
    const mine = ++turn;
    fill(outcome, el("p", { class: "muted" }, "Finding the position…"));
    const { position, message } = await source().catch((error) => /** @type {Found} */ ({ message: failure(error) }));
    if (mine !== turn) return;
    if (position) {
      set(latitude, position.latitude);
      set(longitude, position.longitude);
    }
    fill(outcome, message);
  }
}

/** @typedef {{ position?: { latitude: number, longitude: number }, message: Child }} Found */

/**
 * @param {Api} api
 * @param {string} origin
 * @param {string} source what to call the text
 * @returns {Promise<Found>}
 */
async function locate(api, origin, source) {
  /** @type {OriginLocation} */
  const { latitude, longitude, formattedAddress, warning, attribution } = await api.search("/v1/facilities/locate", {
    origin,
  });
  if (typeof latitude !== "number" || typeof longitude !== "number") {
    const why = warning?.replace(/, so .*/, ".") ?? "This server has no geocoder to look addresses up.";
    return { message: notice("warn", why, el("p", {}, "Paste a map link, or use this device at the lot.")) };
  }
  return {
    position: { latitude, longitude },
    message: notice(
      "good",
      `The position is set from ${source}.`,
      formattedAddress && el("p", {}, "It may lie on the street, so check that the radius covers the lot."),
      attributionLine(attribution),
    ),
  };
}

/** @returns {Promise<Found>} */
function devicePosition() {
  return new Promise((resolve) => {
    /** @type {(why: string, advice: string) => void} */
    const refuse = (why, advice) => resolve({ message: notice("warn", why, el("p", {}, advice)) });
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const within = `${Math.round(coords.accuracy)} m`;
        if (coords.accuracy > WORST_ACCURACY_METERS)
          refuse(
            `This device knows its position only to within ${within}.`,
            "Use a phone outdoors, or paste a map link.",
          );
        else
          resolve({ position: coords, message: notice("good", `The position is this device's, to within ${within}.`) });
      },
      ({ code, PERMISSION_DENIED }) =>
        code === PERMISSION_DENIED
          ? refuse(
              "The browser does not share its position.",
              "Allow that for this page, which needs HTTPS, or paste a map link.",
            )
          : refuse("This device cannot find its position.", "Try again outdoors, or paste a map link."),
      { enableHighAccuracy: true, timeout: 20_000 },
    );
  });
}

/** @param {unknown} error */
function failure(error) {
  const complaint = error instanceof ApiError && error.details[0]?.message;
  return complaint ? notice("warn", `That ${complaint}.`) : errorNotice(error);
}

/**
 * @param {HTMLElement} field
 * @param {number} degrees
 */
function set(field, degrees) {
  inputOf(field).value = String(Number(degrees.toFixed(6)));
  // So that the form takes back any complaint about the old value.
  inputOf(field).dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLElement} field */
function inputOf(field) {
  return /** @type {HTMLInputElement} */ (field.querySelector("input"));
}
