// The part of CBOR (RFC 8949) that this server's mDocs use. The wallet reads no one else's bytes.
/** @import { Bytes } from "./bytes.js" */
import { utf8 } from "./bytes.js";

const [UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP, TAG] = [0, 1, 2, 3, 4, 5, 6];
const NULL = 0xf6;
const EMBEDDED_TAG = 24;

/** An item kept as its encoding, which is how an mDoc pins the bytes that are hashed or signed. */
export class Embedded {
  /** @param {Bytes} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }
}

/**
 * @param {unknown} value null, an integer, text, bytes, an array, a map, a plain object or an {@link Embedded}
 * @returns {Bytes}
 */
export function encode(value) {
  return Uint8Array.from(encoding(value));
}

/**
 * @param {unknown} value
 * @returns {number[]}
 */
function encoding(value) {
  if (value === null) return [NULL];
  if (typeof value === "number") return value < 0 ? head(NEGATIVE, -1 - value) : head(UNSIGNED, value);
  if (typeof value === "string") return string(TEXT, utf8(value));
  if (value instanceof Uint8Array) return string(BYTES, value);
  if (value instanceof Embedded) return [...head(TAG, EMBEDDED_TAG), ...encoding(value.bytes)];
  if (Array.isArray(value)) return [...head(ARRAY, value.length), ...value.flatMap(encoding)];
  if (typeof value !== "object") throw new Error(`CBOR cannot hold a ${typeof value}.`);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return [...head(MAP, entries.length), ...entries.flat().flatMap(encoding)];
}

/**
 * @param {number} type
 * @param {Uint8Array} bytes
 */
function string(type, bytes) {
  return [...head(type, bytes.length), ...bytes];
}

/**
 * @param {number} type
 * @param {number} argument
 */
function head(type, argument) {
  if (argument < 24) return [(type << 5) | argument];
  if (argument < 0x100) return [(type << 5) | 24, argument];
  if (argument < 0x10000) return [(type << 5) | 25, argument >> 8, argument & 0xff];
  throw new Error("The credential is too large.");
}

/**
 * @param {Bytes} bytes
 * @returns {unknown} maps come as `Map`
 */
export function decode(bytes) {
  let at = 0;
  return item();

  /** @param {number} count */
  function take(count) {
    if (at + count > bytes.length) throw new Error("The credential is cut short.");
    return bytes.slice(at, (at += count));
  }

  /** @param {number} count */
  function number(count) {
    return take(count).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  /** @returns {unknown} */
  function item() {
    const first = number(1);
    if (first === NULL) return null;
    const [type, info] = [first >> 5, first & 0x1f];
    const argument = info < 24 ? info : number(1 << (info - 24));
    if (type === UNSIGNED) return argument;
    if (type === NEGATIVE) return -1 - argument;
    if (type === BYTES) return take(argument);
    if (type === TEXT) return new TextDecoder().decode(take(argument));
    if (type === ARRAY) return Array.from({ length: argument }, item);
    if (type === MAP) return new Map(Array.from({ length: argument }, () => [item(), item()]));
    if (type === TAG && argument === EMBEDDED_TAG) return new Embedded(/** @type {Bytes} */ (item()));
    throw new Error("The credential holds something that this wallet cannot read.");
  }
}
