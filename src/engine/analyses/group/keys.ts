import { type Column, typeOf, type Validity } from '../../table/column';
import { isFloat } from '../../table/field';
import { flagsOf, numbersOf, validityOf } from '../../table/values';

/** Which group each row is in, numbered as first met, and the first row of each group. */
export interface Numbering {
  ids: Uint32Array;
  firsts: Uint32Array;
}

/** A key column as raw memory: `width` words a row, or, with a width of 0, bytes between offsets. */
interface RawKey {
  width: number;
  words: Int32Array;
  bytes: Uint8Array;
  valid: Validity;
}

const NO_BYTES = new Uint8Array();
/** A table with a place for each of this many combinations takes 4 MB. */
const MOST_COMBINATIONS = 1 << 20;
const FEW_VALUES = 4096;

/** Like `validityOf`, but NaN counts as null. */
export function presenceOf(column: Column): Validity {
  if (!isFloat(typeOf(column))) return validityOf(column);
  const values: Float64Array = column.values;
  const present = new Uint8Array(column.length);
  for (let row = 0; row < present.length; row++) present[row] = Number.isNaN(values[row]) ? 0 : 1;
  return present;
}

function fixedMemory(column: Column): ArrayBufferView & { BYTES_PER_ELEMENT: number } {
  const type = typeOf(column);
  if (type === 'bool') return new Int32Array(flagsOf(column));
  if (!isFloat(type)) return column.values;
  // Adding 0 turns -0 into 0: they are one key, with different bits.
  const numbers = numbersOf(column).slice();
  for (let row = 0; row < numbers.length; row++) numbers[row] += 0;
  return numbers;
}

function rawKey(column: Column): RawKey {
  const valid = presenceOf(column);
  if (typeOf(column) === 'text') {
    return { width: 0, words: column.valueOffsets, bytes: column.values, valid };
  }
  const { buffer, byteOffset, BYTES_PER_ELEMENT } = fixedMemory(column);
  const width = BYTES_PER_ELEMENT / 4;
  const words = new Int32Array(buffer, byteOffset, column.length * width);
  return { width, words, bytes: NO_BYTES, valid };
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function addToHashes(hashes: Int32Array, { width, words, bytes, valid }: RawKey): void {
  for (let row = 0; row < hashes.length; row++) {
    let hash = hashes[row];
    if (valid !== null && valid[row] === 0) hash = ~hash;
    else if (width === 1) hash = mix(hash, words[row]);
    else if (width === 2) hash = mix(mix(hash, words[2 * row]), words[2 * row + 1]);
    else {
      for (let at = words[row], end = words[row + 1]; at < end; at++) {
        hash = Math.imul(hash ^ bytes[at], 0x01000193);
      }
    }
    hashes[row] = mix(hash, 0x5bd1e995);
  }
}

function hashRaw(keys: readonly RawKey[], rows: number): Int32Array {
  const hashes = new Int32Array(rows);
  for (const key of keys) addToHashes(hashes, key);
  return hashes;
}

/** A hash of each row's keys, the same in every chunk and worker. */
export function hashesOf(keys: readonly Column[], rows: number): Int32Array {
  return hashRaw(keys.map(rawKey), rows);
}

function sameKey({ width, words, bytes, valid }: RawKey, a: number, b: number): boolean {
  if (valid !== null && (valid[a] === 0 || valid[b] === 0)) return valid[a] === valid[b];
  if (width === 1) return words[a] === words[b];
  if (width === 2) return words[2 * a] === words[2 * b] && words[2 * a + 1] === words[2 * b + 1];
  const end = words[a + 1];
  let i = words[a];
  let j = words[b];
  if (end - i !== words[b + 1] - j) return false;
  while (i < end) if (bytes[i++] !== bytes[j++]) return false;
  return true;
}

function sameKeys(keys: readonly RawKey[], a: number, b: number): boolean {
  for (let k = 0; k < keys.length; k++) if (!sameKey(keys[k], a, b)) return false;
  return true;
}

/** Numbers the rows through a hash table, or gives up on meeting more than `most` groups. */
function numberByHash(keys: readonly RawKey[], rows: number, most = rows): Numbering | undefined {
  const hashes = hashRaw(keys, rows);
  // An open-addressed table, at most half full, of each group's first row plus one.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * most + 2)));
  const mask = slots.length - 1;
  const ids = new Uint32Array(rows);
  const firsts = new Uint32Array(most);
  let groups = 0;
  for (let row = 0; row < rows; row++) {
    const hash = hashes[row];
    let slot = hash & mask;
    let first = slots[slot] - 1;
    while (first >= 0 && !(hashes[first] === hash && sameKeys(keys, first, row))) {
      slot = (slot + 1) & mask;
      first = slots[slot] - 1;
    }
    if (first >= 0) ids[row] = ids[first];
    else if (groups === most) return undefined;
    else {
      slots[slot] = row + 1;
      firsts[groups] = row;
      ids[row] = groups++;
    }
  }
  return { ids, firsts: firsts.slice(0, groups) };
}

/**
 * Keys with few values each are numbered one by one, and a row's group is looked up by those
 * numbers. Unlike comparing whole rows, that stays within the processor's cache.
 */
function numberCombinations(keys: readonly RawKey[], rows: number): Numbering | undefined {
  const ids = new Uint32Array(rows);
  let combinations = 1;
  for (const key of keys) {
    const most = Math.min(FEW_VALUES, Math.floor(MOST_COMBINATIONS / combinations));
    const own = numberByHash([key], rows, most);
    if (!own) return undefined;
    for (let row = 0; row < rows; row++) ids[row] += combinations * own.ids[row];
    combinations *= own.firsts.length;
  }
  const groupPlusOne = new Uint32Array(combinations);
  const firsts = new Uint32Array(Math.min(rows, combinations));
  let groups = 0;
  for (let row = 0; row < rows; row++) {
    if (groupPlusOne[ids[row]] === 0) {
      firsts[groups] = row;
      groupPlusOne[ids[row]] = ++groups;
    }
    ids[row] = groupPlusOne[ids[row]] - 1;
  }
  return { ids, firsts: firsts.slice(0, groups) };
}

/** Numbers the distinct rows of columns that are not lists. Null is a key like any other. */
export function numberRows(columns: readonly Column[], rows: number): Numbering {
  const keys = columns.map(rawKey);
  const quick = keys.length > 1 && rows > FEW_VALUES ? numberCombinations(keys, rows) : undefined;
  return quick ?? (numberByHash(keys, rows) as Numbering);
}
