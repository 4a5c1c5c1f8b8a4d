/** @import { Authorization, Releasability, SetReleasabilityRequest } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context } from "../frame/router.js" */
import { el, fill } from "../../common/dom.js";
import { checkbox, textArea, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { isRefusal, path } from "../../common/http.js";
import { isFacilitysWord } from "../../common/server-text.js";
import { notice } from "../../common/widgets.js";
import { findFacilities } from "../facilities/sites.js";
import { act } from "../parts/action.js";
import { pair } from "../parts/layout.js";
import { lines, toInstant, toLocal } from "../parts/typed.js";
import { collectorField } from "./collector-field.js";
import { standing, unprotectedWarning } from "./standing.js";

const MOST_BLOCKERS = 50;
const LOOK_MS = 2000;
const FACILITY_IDS = /\bLOC-[\w-]+/g;

/**
 * @param {Context} context
 * @param {string} vin
 * @param {Site} site
 * @returns {Promise<Releasability>}
 */
export function loadWord({ api }, vin, site) {
  return api.get(path`/v1/releasability/${vin}`, { origin: site.origin, allowUnlocated: true });
}

/**
 * @param {Context} context
 * @param {Releasability} word as the page shows it
 * @param {Site} site
 * @param {Authorization[]} permits the active ones there
 */
export function clearVehicle(context, word, site, permits) {
  const isOperated = site.facility?.operatorClientId !== undefined;
  const seen = whatWasSeen(context, word, site);
  // A change of the collector must not drop the clearance's end unnoticed.
  const kept = word.releasable ? word : undefined;
  act(context, {
    title: "Clear for release",
    explanation: `${word.vin} may leave ${site.name} once.${isHold(word) && !isFacilitysWord(word) ? " This lifts the hold." : ""}`,
    submit: "Clear vehicle",
    fields: [
      seen.element,
      isOperated && collectorField(context, permits),
      pair(
        textField(
          {
            name: "validUntil",
            label: "Valid until",
            optional: true,
            value: kept?.validUntil && toLocal(kept.validUntil),
          },
          { type: "datetime-local" },
        ),
        textField({ name: "releaseId", label: "Your reference", optional: true, value: kept?.releaseId }),
      ),
    ],
    run: (entries) => {
      if (isOperated && !entries.checked("releaseTo")) throw invalid("releaseTo", "Choose who may collect it.");
      /** @type {SetReleasabilityRequest} */
      const request = {
        originAddress: site.origin,
        releasable: true,
        releaseTo: entries.optional("releaseTo"),
        releaseId: entries.optional("releaseId"),
        validUntil: toInstant(entries.optional("validUntil")),
      };
      return seen.lift(entries, (version) => report(context, word.vin, request, version));
    },
    remarks: (answer) => remarksOn(answer, answer.releasable, "Cleared, but read this", "The vehicle is not cleared"),
    done: "Vehicle cleared.",
  });
}

/**
 * A hold names no version, so that nothing which happened meanwhile can keep it from binding.
 *
 * @param {Context} context
 * @param {Releasability} word
 * @param {Site} site
 */
export function holdVehicle(context, { vin, blockers }, site) {
  const warning = unprotectedWarning(site);
  act(context, {
    title: "Put on hold",
    explanation: warning
      ? `Your own permits will not release ${vin} from ${site.name} until you clear it.`
      : `The gate at ${site.name} will refuse every driver for ${vin} until you clear it.`,
    submit: "Hold vehicle",
    danger: true,
    fields: [
      warning,
      textArea({
        name: "blockers",
        label: "Reasons",
        value: blockers.join("\n"),
        hint: "One on each line. The permit's owner sees them.",
      }),
    ],
    run: async (entries) => {
      const typed = lines(entries.text("blockers"));
      const unseen = await reasonsBeyond([...blockers, ...typed], loadWord(context, vin, site));
      const all = [...unseen, ...typed].slice(0, MOST_BLOCKERS);
      const answer = await report(context, vin, { originAddress: site.origin, releasable: false, blockers: all });
      const kept = unseen.map((reason) => `Another hold arrived meanwhile, and its reason was kept: ${reason}`);
      return { ...answer, notices: [...kept, ...(answer.notices ?? [])] };
    },
    remarks: (answer) => remarksOn(answer, isHold(answer), "On hold, but read this", "The vehicle is not on hold"),
    done: "Vehicle put on hold.",
  });
}

/**
 * @param {Context} context
 * @param {Releasability} word as the page shows it
 * @param {Site} site
 */
export function withdrawWord(context, word, site) {
  const seen = whatWasSeen(context, word, site);
  const what = isHold(word) ? "hold" : "clearance";
  const { operatorClientId, releasabilityCheckUrl } = site.facility ?? {};
  const afterwards = releasabilityCheckUrl
    ? "The facility's check URL then decides, and may clear it at once."
    : operatorClientId || !context.can("admin")
      ? "It then needs a clearance before it can leave."
      : "No operator keeps that site, so any company with a permit can then release the vehicle to itself.";
  act(context, {
    title: `Withdraw this ${what}?`,
    explanation: `${word.vin} is at ${site.name}. ${afterwards}`,
    submit: `Withdraw ${what}`,
    danger: true,
    fields: seen.element,
    run: async (entries) => {
      await seen.lift(entries, (version) =>
        context.api.delete(path`/v1/releasability/${word.vin}?origin=${site.origin}&allowUnlocated=true`, version),
      );
      // The call succeeds even where the hold is not this site's to withdraw.
      return unlessSlow(loadWord(context, word.vin, site));
    },
    remarks: (left) =>
      left && isHold(left)
        ? { title: "The vehicle is on hold", warnings: left.blockers, notices: left.notices ?? [] }
        : undefined,
    done: "Withdrawn.",
  });
}

/**
 * A hold replaces the reasons of the one before, so those that its author never saw go with it. A look that fails or is
 * slow must not keep the hold from binding.
 *
 * @param {string[]} seen
 * @param {Promise<Releasability>} look
 */
async function reasonsBeyond(seen, look) {
  const latest = await unlessSlow(look);
  return latest?.reportedBy ? latest.blockers.filter((reason) => !seen.includes(reason)) : [];
}

/**
 * @template T
 * @param {Promise<T>} look
 * @returns {Promise<T | undefined>} nothing if it fails or is slow
 */
function unlessSlow(look) {
  return Promise.race([look.catch(() => undefined), new Promise((giveUp) => setTimeout(giveUp, LOOK_MS))]);
}

/**
 * Shows what a dialog is about to replace, and lets it replace only that. When something else has arrived meanwhile, it
 * shows that instead, and wants a tick that no second press of the button can give.
 *
 * @param {Context} context
 * @param {Releasability} word
 * @param {Site} site
 */
function whatWasSeen(context, word, site) {
  const element = el(
    "div",
    { class: "stack" },
    word.releasabilityStatus !== "UNKNOWN" && standing(context, word),
    facilityWarning(word),
  );
  let shown = word;
  return {
    element,
    /**
     * @template T
     * @param {Entries} entries
     * @param {(version?: number) => Promise<T>} send
     */
    async lift(entries, send) {
      if (shown !== word && !entries.checked("seen"))
        throw invalid("seen", "Read what arrived, and tick this to go on.");
      try {
        return await send(shown.version);
      } catch (error) {
        if (!isRefusal(error, "STALE_ETAG")) throw error;
        shown = await loadWord(context, word.vin, site);
        fill(
          element,
          notice(
            "bad",
            isHold(shown) ? "A hold arrived while this was open" : "This changed while it was open",
            el("p", {}, "Nothing was saved. This is what stands now:"),
          ),
          standing(context, shown),
          facilityWarning(shown),
          checkbox({
            name: "seen",
            label: isHold(shown) ? "I have read this hold, and I lift it" : "I have read this, and I replace it",
          }),
        );
        element.closest("dialog")?.scrollTo(0, 0);
        void context.reload();
        throw invalid("seen", "Close this to leave it as it is, or tick this to go on.");
      }
    },
  };
}

/**
 * @param {Context} context
 * @param {string} vin
 * @param {SetReleasabilityRequest} request
 * @param {number} [version]
 * @returns {Promise<Releasability>}
 */
async function report({ api }, vin, request, version) {
  /** @type {Releasability} */
  const answer = await api.put(path`/v1/releasability/${vin}`, { ...request, allowUnlocated: true }, version);
  const notices = answer.notices ?? [];
  const ids = notices.flatMap((text) => text.match(FACILITY_IDS) ?? []);
  if (!ids.length) return answer;
  const facilities = await unlessSlow(findFacilities(api, { facilityId: { in: ids } }));
  /** @param {string} id */
  const nameOf = (id) => facilities?.find(({ facilityId }) => facilityId === id)?.name ?? id;
  return { ...answer, notices: notices.map((text) => text.replace(FACILITY_IDS, nameOf)) };
}

/**
 * @param {Releasability} answer
 * @param {boolean} stands whether the status is the one that was asked for
 * @param {string} applied the title if it is
 * @param {string} ignored the title if it is not
 */
function remarksOn({ warnings = [], notices = [] }, stands, applied, ignored) {
  if (stands && !warnings.length && !notices.length) return undefined;
  return { title: warnings.length ? "Nothing changed" : stands ? applied : ignored, warnings, notices };
}

/** @param {Releasability} word */
function facilityWarning(word) {
  return (
    isHold(word) &&
    isFacilitysWord(word) &&
    notice(
      "bad",
      "This is a facility's hold",
      el("p", {}, "If it was placed under this address, this lifts it at the facility too. Otherwise it stays."),
    )
  );
}

/** @param {Releasability} word */
function isHold({ releasabilityStatus }) {
  return releasabilityStatus === "NOT_RELEASABLE";
}
