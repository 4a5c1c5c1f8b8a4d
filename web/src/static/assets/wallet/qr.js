// The one kind of QR code (ISO/IEC 18004) that the wallet draws by itself: version 5, correction level L, mask 0,
// with up to 154 digits and capital letters. That version has a single block, and one alignment pattern.
const SIZE = 37;
const DATA_BYTES = 108;
const CORRECTION_BYTES = 26;
/** Level L and mask 0, with their own error correction. */
const FORMAT = 0b111011111000100;
const QUIET_ZONE = 4;

/**
 * The code as an SVG image in a `data:` URL.
 *
 * @param {string} text
 */
export function qrCode(text) {
  if (!/^[0-9A-Z]{1,154}$/.test(text)) throw new RangeError("This QR code holds 1 to 154 digits and capital letters.");
  const data = dataBytes(text);
  const path = modulesOf([...data, ...correction(data)].map((byte) => bitsOf(byte, 8)).join(""))
    .map((dark, at) => (dark ? `M${at % SIZE} ${Math.floor(at / SIZE)}h1v1h-1z` : ""))
    .join("");
  const [from, side] = [-QUIET_ZONE, SIZE + 2 * QUIET_ZONE];
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${from} ${from} ${side} ${side}" shape-rendering="crispEdges">` +
    `<rect x="${from}" y="${from}" width="${side}" height="${side}" fill="#fff"/><path d="${path}"/></svg>`;
  return `data:image/svg+xml;base64,${btoa(svg)}`;
}

/**
 * In the alphanumeric mode, two characters take 11 bits. Base 36 gives digits and letters the values that they have there.
 *
 * @param {string} text
 */
function dataBytes(text) {
  const pairs = (text.match(/..?/g) ?? []).map(([first = "", second]) =>
    second ? bitsOf(45 * parseInt(first, 36) + parseInt(second, 36), 11) : bitsOf(parseInt(first, 36), 6),
  );
  const bits = `0010${bitsOf(text.length, 9)}${pairs.join("")}0000`;
  const bytes = (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
  return Array.from({ length: DATA_BYTES }, (_, at) => bytes[at] ?? ((at - bytes.length) % 2 ? 0x11 : 0xec));
}

/**
 * Reed-Solomon: the remainder after dividing by (x + 1)(x + 2)(x + 4)…, in GF(256).
 *
 * @param {number[]} data
 */
function correction(data) {
  let divisor = [1];
  for (let root = 1; divisor.length <= CORRECTION_BYTES; root = times(root, 2)) {
    const before = divisor;
    divisor = [...before, 0].map((term, at) => term ^ times(before[at - 1] ?? 0, root));
  }
  return data.reduce(
    (rest, byte) => divisor.slice(1).map((term, at) => (rest[at + 1] ?? 0) ^ times(term, byte ^ (rest[0] ?? 0))),
    /** @type {number[]} */ ([]),
  );
}

/**
 * @param {number} a
 * @param {number} b
 * @returns {number}
 */
function times(a, b) {
  return b === 0 ? 0 : (b & 1 ? a : 0) ^ times((a << 1) ^ (a & 0x80 ? 0x11d : 0), b >> 1);
}

/**
 * Row by row, whether each module is dark. The bits wind up and down in columns of two, from the bottom right.
 *
 * @param {string} bits
 */
function modulesOf(bits) {
  const modules = fixedModules();
  let next = 0;
  for (let right = SIZE - 1, upward = true; right > 0; right -= right === 8 ? 3 : 2, upward = !upward) {
    for (let step = 0; step < 2 * SIZE; step++) {
      const [x, y] = [right - (step % 2), upward ? SIZE - 1 - (step >> 1) : step >> 1];
      modules[y * SIZE + x] ??= (bits[next++] === "1") !== ((x + y) % 2 === 0);
    }
  }
  return modules;
}

/** The timing, finder and alignment patterns and the format, with holes where the data goes. */
function fixedModules() {
  /** @type {(boolean | undefined)[]} */
  const modules = Array.from({ length: SIZE * SIZE });
  /** @type {(x: number, y: number, dark: boolean) => void} */
  const set = (x, y, dark) => {
    if (Math.min(x, y) >= 0 && Math.max(x, y) < SIZE) modules[y * SIZE + x] = dark;
  };
  /** @type {(x: number, y: number, fromTheCentre: string) => void} */
  const rings = (x, y, fromTheCentre) => {
    const reach = fromTheCentre.length - 1;
    for (let dy = -reach; dy <= reach; dy++)
      for (let dx = -reach; dx <= reach; dx++)
        set(x + dx, y + dy, fromTheCentre[Math.max(Math.abs(dx), Math.abs(dy))] === "1");
  };
  for (let at = 0; at < SIZE; at++) {
    set(at, 6, at % 2 === 0);
    set(6, at, at % 2 === 0);
  }
  rings(3, 3, "11010");
  rings(SIZE - 4, 3, "11010");
  rings(3, SIZE - 4, "11010");
  rings(SIZE - 7, SIZE - 7, "101");
  for (let bit = 0; bit < 15; bit++) {
    const dark = Boolean((FORMAT >> bit) & 1);
    set(8, bit < 6 ? bit : bit < 8 ? bit + 1 : SIZE - 15 + bit, dark);
    set(bit < 8 ? SIZE - 1 - bit : bit === 8 ? 7 : 14 - bit, 8, dark);
  }
  set(8, SIZE - 8, true);
  return modules;
}

/**
 * @param {number} value
 * @param {number} count
 */
function bitsOf(value, count) {
  return value.toString(2).padStart(count, "0");
}
