export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const HASH = 0x23;
export const BACKSLASH = 0x5c;
/** Equals no byte. */
export const NO_BYTE = -1;

export function byteOf(character: string): number {
  return character.length === 1 ? character.charCodeAt(0) : NO_BYTE;
}

export function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}

/** The first line end at or after `from`, or the length of `bytes`. */
export function lineEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** The start of the line after the line end at `end`. */
export function afterLineEnd(bytes: Uint8Array, end: number): number {
  return Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1));
}

export function countLineEnds(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  }
  return count;
}
