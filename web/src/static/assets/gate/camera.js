/** @import { BarcodeList } from "#api" */
/** @import { Api } from "../common/api.js" */
/** @import { TextKey } from "../common/texts.js" */
/** @import { Gate } from "./gate.js" */
/** @import { Scan } from "./scans.js" */
import { el, fill } from "../common/dom.js";
import { t } from "../common/texts.js";
import { button, errorNotice, notice, openDialog } from "../common/widgets.js";
import { scanOf } from "./scans.js";

const PAUSE_MS = 200;
const LONGEST_SIDE = 1920;
/** What the server takes, in base64. */
const MOST_CHARACTERS = 250_000;

/** @type {Record<Exclude<Scan["is"], "other">, [button: TextKey, title: TextKey]>} */
const WORDS = {
  vin: ["gate.camera.vin", "gate.camera.aimAtVin"],
  code: ["gate.camera.code", "gate.camera.aimAtCode"],
  licence: ["gate.camera.licence", "gate.camera.aimAtLicence"],
};

const devices = (await navigator.mediaDevices?.enumerateDevices().catch(() => [])) ?? [];
const hasCamera = devices.some(({ kind }) => kind === "videoinput");

/**
 * A button that does a hand scanner's job with the camera, if the device has one.
 *
 * @param {Gate} gate
 * @param {keyof typeof WORDS} wanted
 */
export function cameraButton(gate, wanted) {
  return hasCamera && button(t(WORDS[wanted][0]), () => look(gate, wanted), { kind: "large", icon: "camera" });
}

/**
 * @param {Gate} gate
 * @param {keyof typeof WORDS} wanted
 */
async function look(gate, wanted) {
  const video = el("video", { class: "camera", playsinline: true, "aria-label": t("gate.camera.view") });
  const trouble = el("div");
  const cancel = button(t("gate.cancel"), () => dialog.close(), { kind: "large" });
  const dialog = openDialog(t(WORDS[wanted][1]), video, trouble, cancel);
  dialog.classList.add("of-screen");
  let stream;
  try {
    const wishes = { facingMode: "environment", width: { ideal: LONGEST_SIDE } };
    video.srcObject = stream = await navigator.mediaDevices.getUserMedia({ video: wishes });
    await video.play();
    while (dialog.open) {
      const texts = await read(gate.api, video, trouble);
      const scan = texts.map(scanOf).find(({ is }) => is === wanted);
      if (scan && dialog.open) {
        dialog.close();
        gate.hear(scan);
      } else await new Promise((next) => setTimeout(next, PAUSE_MS));
    }
  } catch {
    video.remove();
    fill(trouble, notice("bad", t("gate.camera.unavailable"), el("p", {}, t("gate.camera.allow"))));
  } finally {
    stream?.getTracks().forEach((track) => track.stop());
  }
}

/**
 * The server reads the frame, as browsers differ in which barcodes they can, and Safari reads none.
 *
 * @param {Api} api
 * @param {HTMLVideoElement} video
 * @param {HTMLElement} trouble
 */
async function read(api, video, trouble) {
  try {
    /** @type {BarcodeList} */
    const { barcodes } = await api.search("/v1/barcodes", { image: frameOf(video) });
    fill(trouble);
    return barcodes.map(({ text }) => text);
  } catch (error) {
    if (!trouble.hasChildNodes()) fill(trouble, errorNotice(error, el("p", {}, t("gate.stillTrying"))));
    return [];
  }
}

/**
 * As sharp a JPEG as fits. Quality goes before size does, since a licence's bars are only a few pixels wide.
 *
 * @param {HTMLVideoElement} video
 */
function frameOf(video) {
  const { videoWidth, videoHeight } = video;
  for (let scale = Math.min(1, LONGEST_SIDE / Math.max(videoWidth, videoHeight)); ; scale *= 0.75) {
    const canvas = el("canvas", { width: Math.round(videoWidth * scale), height: Math.round(videoHeight * scale) });
    canvas.getContext("2d")?.drawImage(video, 0, 0, canvas.width, canvas.height);
    for (const quality of [0.8, 0.5]) {
      const image = canvas.toDataURL("image/jpeg", quality).replace(/^[^,]*,/, "");
      if (image.length <= MOST_CHARACTERS) return image;
    }
  }
}
