// Conversions between text, bytes, base64 and compressed bytes.

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** @param {string} text @returns {Bytes} */
export const toBytes = (text) => new TextEncoder().encode(text);

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @param {Uint8Array} bytes */
export const toText = (bytes) => decoder.decode(bytes);

/** One character for each byte. @param {Uint8Array} bytes */
export function toBinary(bytes) {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return binary;
}

/** @param {string} binary @returns {Bytes} */
export function fromBinary(binary) {
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** @param {Uint8Array} bytes */
export const toBase64Url = (bytes) =>
  btoa(toBinary(bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

/** Takes either alphabet, and throws on any other character. @param {string} text */
export const fromBase64 = (text) =>
  fromBinary(atob(text.replaceAll("-", "+").replaceAll("_", "/")));

/** Throws a RangeError as soon as the result passes `limit` bytes.
 * @param {Bytes} bytes @param {CompressionStream | DecompressionStream} stream
 * @returns {Promise<Bytes>} */
export async function transform(bytes, stream, limit = Infinity) {
  // The input goes in small pieces, since each piece is expanded whole.
  let at = 0;
  const source = new ReadableStream({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.slice(at, (at += 16384))) : controller.close(),
  });
  const reader = source.pipeThrough(stream).getReader();
  const pieces = [];
  let length = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    length += piece.value.length;
    if (length > limit) {
      await reader.cancel();
      throw new RangeError("too large");
    }
  }
  const result = new Uint8Array(length);
  pieces.reduce((offset, piece) => (result.set(piece, offset), offset + piece.length), 0);
  return result;
}
