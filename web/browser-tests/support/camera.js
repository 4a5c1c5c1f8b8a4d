import assert from "node:assert/strict";
import jsQR from "jsqr";

/**
 * Reads a QR code from the pixels on the screen, as a phone's camera does.
 *
 * @param {import("playwright-core").Page} page
 */
export async function scan(page, name = /QR code/) {
  const image = page.getByRole("img", { name });
  await image.evaluate((element) => element.decode());
  const photo = await image.screenshot();
  const { pixels, width, height } = await page.evaluate(async (png) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    canvas.drawImage(bitmap, 0, 0);
    return {
      pixels: canvas.getImageData(0, 0, bitmap.width, bitmap.height).data,
      width: bitmap.width,
      height: bitmap.height,
    };
  }, photo.toString("base64"));
  const code = jsQR(pixels, width, height);
  assert.ok(code, "The QR code cannot be read.");
  return code.data;
}
