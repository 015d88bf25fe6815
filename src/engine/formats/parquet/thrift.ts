import { LIMITS } from '../../limits';
import { check } from '../binary';

const [BYTE, I64, DOUBLE, BINARY, LIST, STRUCT] = [3, 6, 7, 8, 9, 12];

/**
 * The size of the Thrift struct that `bytes` starts with, or null if it runs past their end.
 * hyparquet allocates whatever length a list claims, so it is given only what has passed here.
 */
export function structSize(bytes: Uint8Array): number | null {
  let at = 0;

  function varint(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = bytes[at++] ?? 0;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  function skipList(depth: number): void {
    const header = bytes[at++];
    const size = header >> 4 === 15 ? varint() : header >> 4;
    // In a list, unlike a struct, a boolean takes a byte.
    const type = Math.max(header & 15, BYTE);
    for (let i = 0; i < size && at <= bytes.length; i++) skip(type, depth + 1);
  }

  function skipStruct(depth: number): void {
    for (let header = bytes[at++]; header & 15; header = bytes[at++]) {
      if (header >> 4 === 0) varint();
      skip(header & 15, depth + 1);
    }
  }

  function skip(type: number, depth: number): void {
    check(depth < LIMITS.documentDepth && (type <= LIST || type === STRUCT), 'a header is corrupt');
    if (type === STRUCT) skipStruct(depth);
    else if (type === LIST) skipList(depth);
    else if (type === DOUBLE) at += 8;
    else if (type === BYTE) at++;
    else if (type === BINARY) {
      const size = varint();
      at += size;
    } else if (type > BYTE && type <= I64) varint();
  }

  skipStruct(0);
  return at <= bytes.length ? at : null;
}
