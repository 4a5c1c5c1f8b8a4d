import { el, fill } from "../common/dom.js";
import { button, notice, openDialog } from "../common/widgets.js";

/** @typedef {{ detect(video: HTMLVideoElement): Promise<{ rawValue: string }[]> }} Detector */

/** Not every browser has it. A hand scanner works in all, since it types into the field. */
const { BarcodeDetector } = /** @type {{ BarcodeDetector?: new () => Detector }} */ (globalThis);

/** A label's VIN may follow an `I` for "import", and other data may come after it. */
const VIN = /(?:^|[^A-Z0-9])I?([A-HJ-NPR-Z0-9]{17})(?![A-Z0-9])/;
const PAUSE_MS = 150;

/**
 * A button that reads a VIN's barcode with the camera, where the browser can.
 *
 * @param {(vin: string) => void} onRead
 */
export function scanButton(onRead) {
  if (!BarcodeDetector || !navigator.mediaDevices) return undefined;
  return button("Scan the barcode", () => scan(new BarcodeDetector(), onRead), { kind: "large", icon: "camera" });
}

/**
 * @param {Detector} detector
 * @param {(vin: string) => void} onRead
 */
async function scan(detector, onRead) {
  const video = el("video", { class: "camera", playsinline: true, "aria-label": "What the camera sees" });
  const view = el("div", {}, video);
  const dialog = openDialog(
    "Point the camera at the VIN’s barcode",
    view,
    button("Cancel", () => dialog.close(), { kind: "large" }),
  );
  let stream;
  try {
    video.srcObject = stream = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
    await video.play();
    while (dialog.open) {
      const codes = await detector.detect(video);
      const vin = codes.map(({ rawValue }) => VIN.exec(rawValue.toUpperCase())?.[1]).find(Boolean);
      if (vin && dialog.open) {
        dialog.close();
        onRead(vin);
      }
      await new Promise((next) => setTimeout(next, PAUSE_MS));
    }
  } catch {
    fill(view, notice("bad", "The camera is not available", el("p", {}, "Allow it for this page, or type the VIN.")));
  } finally {
    stream?.getTracks().forEach((track) => track.stop());
  }
}
