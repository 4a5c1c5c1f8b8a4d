/**
 * Puts one of the server's QR codes into an image, and tells its style how many modules wide it is. A dense code is hard to
 * read unless each module gets the same whole number of pixels.
 *
 * @param {HTMLImageElement} image
 * @param {string} code an SVG image in a `data:` URL
 */
export function drawQr(image, code) {
  const modules = /viewBox="0 0 (\d+)/.exec(atob(code.slice(code.indexOf(",") + 1)))?.[1] ?? 1;
  image.style.setProperty("--modules", `${modules}px`);
  image.src = code;
  return image;
}
