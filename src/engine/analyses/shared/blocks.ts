/** Columns, or plain data that holds them, as bytes and back, for a spill that only this job reads. */
import { concatBytes, viewOf } from '../../bytes';
import type { Numbers, PackedColumn } from '../../table/reshape';

const ARRAYS = [
  Uint8Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];

/** The rows [start, end), as a copy. Unlike `take`, it costs nothing for the other rows. */
export function sliceColumn(column: PackedColumn, start: number, end: number): PackedColumn {
  const { type, offsets } = column;
  const [from, until] = offsets ? [offsets[start], offsets[end]] : [start, end];
  return {
    type,
    valid: column.valid?.slice(start, end) ?? null,
    offsets: offsets?.slice(start, end + 1).map((offset) => offset - from),
    values: column.values?.slice(from, until),
    items: column.items && sliceColumn(column.items, from, until),
  };
}

interface Stored {
  arrayKind: number;
  bytes: number;
}

/** The length of some JSON, that JSON with a `Stored` for each array, and then the arrays. */
export function toBlock(data: object): Uint8Array {
  const arrays: Uint8Array[] = [];
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    const arrayKind = ARRAYS.findIndex((kind) => value instanceof kind);
    return { arrayKind, bytes: value.byteLength } satisfies Stored;
  });
  const head = new TextEncoder().encode(json);
  const block = concatBytes([new Uint8Array(4), head, ...arrays]);
  viewOf(block).setUint32(0, head.length);
  return block;
}

/** The data of each block in `bytes`, which holds any number end to end. */
export function* fromBlocks<Data = PackedColumn[]>(bytes: Uint8Array): Generator<Data> {
  let at = 0;
  // The copy also aligns the array.
  const next = (length: number): ArrayBuffer =>
    new Uint8Array(bytes.subarray(at, (at += length))).buffer;
  const revive = (_: string, value: Partial<Stored> | null): Numbers | unknown =>
    value?.arrayKind === undefined ? value : new ARRAYS[value.arrayKind](next(value.bytes ?? 0));
  while (at < bytes.length) {
    const head = next(new DataView(next(4)).getUint32(0));
    yield JSON.parse(new TextDecoder().decode(head), revive);
  }
}
