// A hand scanner is a keyboard that types fast, wherever the focus happens to be.
/** @import { Scan } from "./scans.js" */
import { scanOf } from "./scans.js";

/** A scan is over after this much silence, whether or not the scanner ends it with Enter or Tab. */
const PAUSE_MS = 500;
/** A wireless scanner can stall in the middle of a licence, whose rest must not be taken for something else. */
const STALL_MS = 2000;
const START_OF_LICENCE = /^\s*[@%]|(?:ANSI ?|AAMVA)\d/i;
/** What scanners press for the control characters in a licence, beside Ctrl with a letter. */
const BREAKS = ["Enter", "Tab", "ArrowDown"];

/**
 * Hears scans anywhere on the page. Their keys press no button, and what they typed into a field is taken out again.
 *
 * @param {(scan: Scan) => void} onScan
 * @param {() => void} dropFocus moves the focus off a control, which a scanner's Enter or space would press
 */
export function listenToScanner(onScan, dropFocus) {
  /** @type {{ text: string, field?: HTMLInputElement | HTMLTextAreaElement, before: string } | undefined} */
  let burst;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let silence;

  addEventListener("keydown", onKey, { capture: true });

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const { key = "", target, ctrlKey, metaKey, altKey } = event;
    const field = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : undefined;
    if (field?.type === "password" || (target instanceof HTMLSelectElement && target.form)) return;
    const inLicence = burst !== undefined && START_OF_LICENCE.test(burst.text);
    // Some keyboards make @ with Ctrl and Alt together. Alt alone spells a control character on the number pad.
    const isChord = metaKey || ctrlKey !== altKey;
    if (key.length === 1 && !isChord) type(event, field);
    else if (burst && inLicence && (BREAKS.includes(key) || (isChord && key.length === 1))) {
      event.preventDefault();
      burst.text += "\n";
      awaitSilence();
    } else if (burst && (key === "Enter" || key === "Tab") && end(true)) event.preventDefault();
  }

  /**
   * @param {KeyboardEvent} event
   * @param {HTMLInputElement | HTMLTextAreaElement} [field]
   */
  function type(event, field) {
    if (!burst && event.key === " ") return;
    burst ??= { text: "", field, before: field?.value ?? "" };
    burst.text += event.key;
    if (!field) {
      event.preventDefault();
      dropFocus();
    }
    awaitSilence();
  }

  function awaitSilence() {
    const text = burst?.text ?? "";
    const isPartial = START_OF_LICENCE.test(text) && !(/DAQ/i.test(text) && /DBA/i.test(text));
    clearTimeout(silence);
    silence = setTimeout(() => end(false), isPartial ? STALL_MS : PAUSE_MS);
  }

  /**
   * @param {boolean} byKey
   * @returns {boolean} false if it was a person's typing, which is left alone
   */
  function end(byKey) {
    if (!burst) return false;
    const { text, field, before } = burst;
    burst = undefined;
    clearTimeout(silence);
    const scan = scanOf(text);
    const isVinAlone = scan.is === "vin" && /^\S+(,|$)/.test(text);
    const isScan = field
      ? scan.is === "licence" || scan.is === "code" || (byKey && isVinAlone)
      : byKey || scan.is !== "other";
    if (!isScan) return false;
    if (field) field.value = before;
    onScan(scan);
    return true;
  }
}
