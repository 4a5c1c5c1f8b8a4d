/** @import { Facility, Releasability, SetReleasabilityRequest, StockVehicle } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el, fill } from "../../common/dom.js";
import { checkbox, textArea, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { ApiError, isRefusal, path } from "../../common/http.js";
import { bullets, notice } from "../../common/widgets.js";
import { siteAt } from "../facilities/sites.js";
import { act } from "../parts/action.js";
import { count } from "../parts/layout.js";
import { progressBar } from "../parts/progress.js";
import { lines, toInstant } from "../parts/typed.js";
import { loadWord } from "../vehicles/clearance-actions.js";
import { collectorField } from "../vehicles/collector-field.js";

const AT_ONCE = 4;
const MOST_BLOCKERS = 50;
const MOST_WAITS = 5;

/**
 * Each vehicle keeps the reasons that hold it already, and nothing that happened meanwhile keeps its hold from binding.
 *
 * @param {Context} context
 * @param {Facility} facility
 * @param {StockVehicle[]} vehicles
 */
export function holdMany(context, facility, vehicles) {
  const progress = el("div");
  act(context, {
    title: `Put ${count(vehicles.length, "vehicle")} on hold`,
    explanation: `The gate at ${facility.name} will refuse every driver for them until you clear them.`,
    submit: `Hold ${count(vehicles.length, "vehicle")}`,
    danger: true,
    fields: [
      textArea({ name: "blockers", label: "Reasons", hint: "One on each line. Earlier reasons are kept." }),
      progress,
    ],
    run: (entries) =>
      forEach(vehicles, progress, async (vehicle) => {
        /** @type {(earlier: string[], version?: number) => Promise<unknown>} */
        const hold = (earlier, version) => {
          const blockers = [...new Set([...earlier, ...lines(entries.text("blockers"))])].slice(0, MOST_BLOCKERS);
          const request = { releasable: false, blockers, releaseId: vehicle.reference };
          return report(context, facility, vehicle, request, version);
        };
        try {
          await hold(vehicle.blockers, vehicle.version);
        } catch (error) {
          if (!isRefusal(error, "STALE_ETAG")) throw error;
          const latest = await loadWord(context, vehicle.vin, siteAt(facility)).catch(() => vehicle);
          await hold(latest.blockers);
        }
      }),
    remarks: (failures) => remarksOn(failures, vehicles.length, "put on hold"),
    done: `${count(vehicles.length, "vehicle")} put on hold.`,
  });
}

/**
 * Each clearance names the version that the list showed, so it lifts only the holds that this dialog lists.
 *
 * @param {Context} context
 * @param {Facility} facility
 * @param {StockVehicle[]} vehicles
 */
export function clearMany(context, facility, vehicles) {
  const held = vehicles.filter(({ state }) => state === "held");
  const released = vehicles.filter(({ state }) => state === "released");
  const progress = el("div");
  act(context, {
    title: `Clear ${count(vehicles.length, "vehicle")} for release`,
    explanation: `Each may leave ${facility.name} once.`,
    submit: `Clear ${count(vehicles.length, "vehicle")}`,
    fields: [
      held.length > 0 && [
        notice(
          "warn",
          `This lifts ${count(held.length, "hold")}`,
          bullets(held.map(({ vin, blockers }) => `${vin}: ${blockers.join("; ") || "no reason given"}`)),
        ),
        checkbox({ name: "seen", label: "I have read these holds, and I lift them" }),
      ],
      released.length > 0 &&
        notice("warn", "These have been released, and could be again", bullets(released.map(({ vin }) => vin))),
      collectorField(context, []),
      textField(
        { name: "validUntil", label: "Valid until", optional: true, hint: "Left empty, a clearance keeps its end." },
        { type: "datetime-local" },
      ),
      progress,
    ],
    run: (entries) => {
      if (held.length && !entries.checked("seen")) throw invalid("seen", "Read the holds, and tick this to go on.");
      if (!entries.checked("releaseTo")) throw invalid("releaseTo", "Choose who may collect them.");
      return forEach(vehicles, progress, async (vehicle) => {
        const request = {
          releasable: true,
          releaseTo: entries.text("releaseTo"),
          releaseId: vehicle.reference,
          validUntil: toInstant(entries.optional("validUntil")) ?? vehicle.validUntil,
        };
        try {
          await report(context, facility, vehicle, request, vehicle.version);
        } catch (error) {
          if (!isRefusal(error, "STALE_ETAG")) throw error;
          const { releasabilityStatus, blockers } = await loadWord(context, vehicle.vin, siteAt(facility));
          throw new Error(
            releasabilityStatus === "NOT_RELEASABLE"
              ? `A hold that you had not seen stands. ${blockers.join("; ")}`
              : "It changed after this list was loaded, so it was left as it is.",
            { cause: error },
          );
        }
      });
    },
    remarks: (failures) => remarksOn(failures, vehicles.length, "cleared"),
    done: `${count(vehicles.length, "vehicle")} cleared.`,
  });
}

/**
 * A company's rate limit is waited out, since such a refusal has changed nothing.
 *
 * @param {Context} context
 * @param {Facility} facility
 * @param {StockVehicle} vehicle
 * @param {Omit<SetReleasabilityRequest, "originAddress">} request
 * @param {number} [version]
 * @returns {Promise<Releasability>}
 */
async function report({ api }, { facilityId }, { vin }, request, version) {
  for (let waits = 0; ; waits++) {
    try {
      return await api.put(path`/v1/releasability/${vin}`, { ...request, originAddress: facilityId }, version);
    } catch (error) {
      if (!isRefusal(error, "RATE_LIMIT_EXCEEDED") || waits === MOST_WAITS) throw error;
      await new Promise((resume) => setTimeout(resume, 1000));
    }
  }
}

/**
 * @param {StockVehicle[]} vehicles
 * @param {HTMLElement} place for the progress bar
 * @param {(vehicle: StockVehicle) => Promise<void>} change
 * @returns {Promise<string[]>} a line for each vehicle that was not changed
 */
async function forEach(vehicles, place, change) {
  const bar = progressBar("Saving");
  const waiting = [...vehicles];
  /** @type {string[]} */
  const failures = [];
  let done = 0;
  fill(place, bar.element);
  const work = async () => {
    for (let vehicle = waiting.shift(); vehicle; vehicle = waiting.shift()) {
      try {
        await change(vehicle);
      } catch (error) {
        // A fault in the form is the same for all, and belongs at its field.
        if (error instanceof ApiError && error.status === 400 && done === failures.length) throw error;
        failures.push(`${vehicle.vin}: ${error instanceof Error ? error.message : String(error)}`);
      }
      bar.show(++done, vehicles.length);
    }
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  } finally {
    waiting.length = 0;
    fill(place);
  }
  return failures;
}

/**
 * @param {string[]} failures
 * @param {number} total
 * @param {string} done such as `cleared`
 */
function remarksOn(failures, total, done) {
  if (!failures.length) return undefined;
  return { title: `${total - failures.length} of ${total} ${done}. These were not:`, warnings: failures, notices: [] };
}
