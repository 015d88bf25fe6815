import { LIMITS } from '../../../limits';
import { reserve } from '../../../wasm';
import type { Dialect } from '../dialect';
import { BACKSLASH, LF } from './ascii';
import wasm from './kernel/index.as.ts?assemblyscript';
import { capacityFor, plainWorkspace, type Workspace, type WorkspaceMaker } from './workspace';

interface Kernel {
  memory: WebAssembly.Memory;
  EXACT_POWERS: { value: number };
  WIDE_POWERS: { value: number };
  freeFrom(): number;
  setWindow(address: number, bytes: number): void;
  setMarks(separator: number, quote: number, escape: number, comment: number): void;
  setHeader(start: number, mask: number): void;
  splitRows(...addressesAndCounts: number[]): void;
  parseNumbers(...addressesAndCounts: number[]): number;
}

const BLOCK_BYTES = 64;
const [LOWEST_POWER, HIGHEST_POWER] = [-342, 308];

/** The leading 128 bits of a power of ten, rounded down. */
function leadingBits(power: number): bigint {
  const five = 5n ** BigInt(Math.abs(power));
  const width = BigInt(Math.floor(Math.abs(power) * Math.log2(5)) + 1);
  return power < 0 ? (1n << (127n + width)) / five : (five << 128n) >> width;
}

function writeTables({ memory: { buffer }, EXACT_POWERS, WIDE_POWERS }: Kernel): void {
  const exact = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
  new Float64Array(buffer, EXACT_POWERS.value).set(exact);
  const wide = new BigUint64Array(buffer, WIDE_POWERS.value);
  for (let power = LOWEST_POWER, at = 0; power <= HIGHEST_POWER; power++) {
    const bits = leadingBits(power);
    wide[at++] = bits >> 64n;
    wide[at++] = bits;
  }
}

function setMarks(
  kernel: Kernel,
  { separator, quote, escape, comment, headerLine = '\n' }: Dialect,
): void {
  const start = new TextEncoder().encode(headerLine.slice(0, 4)).subarray(0, 4);
  kernel.setHeader(
    start.reduceRight((word, byte) => (word << 8) | byte, 0),
    256 ** start.length - 1,
  );
  const [between, quoting, commenting] = [separator, quote, comment].map(
    (mark) => mark.charCodeAt(0) || LF,
  );
  kernel.setMarks(between, quoting, escape === 'backslash' ? BACKSLASH : LF, commenting);
}

/** Addresses for parts of the given sizes in bytes, and the `end` of them all. */
function layOut<Name extends string>(
  from: number,
  sizes: Record<Name, number>,
): Record<Name | 'end', number> {
  let end = from;
  const entries = Object.entries<number>(sizes).map(([name, bytes]) => {
    const address = end;
    end += BLOCK_BYTES * Math.ceil(bytes / BLOCK_BYTES);
    return [name, address];
  });
  return { ...Object.fromEntries(entries), end };
}

/** All workspaces share the kernel's memory, so each lasts only until the next is made. */
function simdWorkspace(
  kernel: Kernel,
  bytes: Uint8Array,
  cells: number[],
  dialect: Dialect,
): Workspace {
  const capacity = capacityFor(bytes, cells);
  const rowRoom = cells.length > 0 ? capacity : 0;
  const at = layOut(kernel.freeFrom(), {
    progress: 12,
    ends: 4 * (dialect.cells + 2 * BLOCK_BYTES),
    wanted: 4 * cells.length,
    bounds: 8 * capacity * cells.length,
    values: 8 * rowRoom,
    valid: rowRoom,
    rest: 4 * rowRoom,
    text: bytes.length + BLOCK_BYTES + 1,
  });
  const buffer = reserve(kernel, at.end);
  const text = new Uint8Array(buffer, at.text, at.end - at.text);
  text.fill(0, bytes.length).set(bytes);
  new Int32Array(buffer, at.wanted).set(cells);
  kernel.setWindow(at.text, bytes.length);
  setMarks(kernel, dialect);
  const state = new Int32Array(buffer, at.progress, 3);
  const boundsAt = (slot: number): number => at.bounds + 8 * capacity * slot;
  const splits =
    dialect.separator.length === 1 && !' \\'.includes(dialect.separator) && !dialect.parentheses;
  return {
    bytes,
    capacity,
    bounds: cells.map((_, slot) => new Int32Array(buffer, boundsAt(slot), 2 * capacity)),
    splitOrdinaryRows(progress, limit) {
      if (!splits) return;
      state.set([progress.at, progress.rows, progress.lines]);
      kernel.splitRows(
        at.progress,
        limit,
        LIMITS.lineBytes,
        dialect.cells,
        at.ends,
        at.wanted,
        cells.length,
        at.bounds,
        capacity,
      );
      Object.assign(progress, { at: state[0], rows: state[1], lines: state[2] });
    },
    parseNumbers(slot, rows, type, decimal) {
      const mark = type === 'int64' ? 0 : decimal.charCodeAt(0);
      const left = kernel.parseNumbers(boundsAt(slot), rows, mark, at.values, at.valid, at.rest);
      const values = buffer.slice(at.values, at.values + 8 * rows);
      return {
        values: type === 'int64' ? new BigInt64Array(values) : new Float64Array(values),
        valid: new Uint8Array(buffer, at.valid, rows).slice(),
        rest: new Int32Array(buffer, at.rest, left),
      };
    },
  };
}

async function load(): Promise<WorkspaceMaker> {
  if (!WebAssembly.validate(wasm)) return plainWorkspace;
  const kernel = (await WebAssembly.instantiate(wasm)).instance.exports as unknown as Kernel;
  writeTables(kernel);
  return (bytes, cells, dialect) => simdWorkspace(kernel, bytes, cells, dialect);
}

let loading: Promise<WorkspaceMaker> | undefined;

/** Workspaces with the WebAssembly scanner, or plain ones in a browser that has no SIMD. */
export function fastestWorkspace(): Promise<WorkspaceMaker> {
  return (loading ??= load());
}
