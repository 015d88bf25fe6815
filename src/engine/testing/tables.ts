import fc from 'fast-check';
import { batchOf } from '../table/batch';
import { type Cell, type Field, SCALAR_TYPES, type ScalarType } from '../table/field';

const DAY_MICROS = 86_400_000_000n;

export const anyCell: Record<ScalarType, fc.Arbitrary<Cell>> = {
  bool: fc.boolean(),
  int32: fc.integer(),
  int64: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  uint64: fc.bigInt(0n, 2n ** 64n - 1n),
  float32: fc.float({ noNaN: true }),
  float64: fc.double({ noNaN: true }),
  text: fc.string({ unit: fc.constantFrom(...'ab1 ,;"\'<&=#-\n\téα🌌') }),
  date: fc.bigInt(-40_000n, 40_000n).map((days) => days * DAY_MICROS),
  timestamp: fc.bigInt(-40_000n * DAY_MICROS, 40_000n * DAY_MICROS),
};

/** Small tables of every type, with nulls. `cells` narrows a type to what a format can hold. */
export function anyBatch({ cells = {} as Partial<typeof anyCell>, lists = true } = {}) {
  const scalar = (type: ScalarType) => fc.option(cells[type] ?? anyCell[type]);
  const column = (rows: number) =>
    fc.tuple(fc.constantFrom(...SCALAR_TYPES), fc.nat(4)).chain(([type, draw]) => {
      const list = lists && draw === 4;
      const cell = list ? fc.option(fc.array(scalar(type), { maxLength: 4 })) : scalar(type);
      const shape = list ? { type: 'list' as const, item: type } : { type };
      return fc.tuple(fc.constant(shape), fc.array(cell, { minLength: rows, maxLength: rows }));
    });
  return fc
    .nat(20)
    .chain((rows) => fc.array(column(rows), { minLength: 1, maxLength: 6 }))
    .map((columns) =>
      batchOf(
        columns.map(([shape, all], i): [Field, Cell[]] => [{ name: `c${i}`, ...shape }, all]),
      ),
    );
}

/** A file with a few bytes changed, and perhaps cut short. */
export function anyMutation(bytes: Uint8Array) {
  const edit = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
  return fc
    .tuple(fc.array(edit, { maxLength: 4 }), fc.option(fc.nat(bytes.length), { freq: 2 }))
    .map(([edits, length]) => {
      const changed = Uint8Array.from(bytes);
      for (const [at, byte] of edits) changed[at] = byte;
      return changed.subarray(0, length ?? bytes.length);
    });
}
