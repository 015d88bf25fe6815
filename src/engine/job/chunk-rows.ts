import type { Store } from '../bytes';
import { evaluate, evaluateMask } from '../expression/evaluate';
import type { Scope } from '../expression/tree';
import type { Frame } from '../sky/frame-names';
import { rotate } from '../sky/frames';
import { finePixels } from '../sky/pixelate';
import type { Column } from '../table/column';
import type { Field } from '../table/field';
import type { SkyPositions } from '../sky/vector';
import type { Position } from '../table/position';
import { nativeFrame } from '../sky/system-names';
import { readPositions } from '../table/read-positions';
import { gather, type Numbers, take } from '../table/reshape';
import { numbersOf } from '../table/values';
import type { Computed, Rows } from './pass';
import type { Filter, Query } from './query';
import {
  countBits,
  inBoth,
  listRows,
  maskBits,
  rangeBits,
  type RowBits,
  type Selection,
  selectionBits,
} from './selection';

/** Gives what is kept under `key`, or computes it and may keep it. */
export type Memo = <T extends object>(key: string, compute: () => T) => T;

export interface LoadedChunk {
  index: number;
  /** The index of its file. */
  file: number;
  rows: number;
  firstRow: number;
  /** The query's stored columns, by name. */
  columns: ReadonlyMap<string, Column>;
  /** For columns and pixels, which stay useful. */
  keep: Memo;
  /** For the results of filters, which a moving brush makes by the hundred. */
  keepBriefly: Memo;
  store: Store;
}

/** The rows of a chunk under a query. Whatever is derived is computed when first asked for. */
export function chunkRows(chunk: LoadedChunk, query: Query): Rows {
  const position = query.position as Position;

  function scope({ stream }: Computed): Scope {
    const { rows, firstRow } = chunk;
    return { rows, firstRow, seed: query.seed, stream, column: named, sky };
  }

  function computed(what: Computed): Column {
    return what.expression.kind === 'column'
      ? named(what.expression.name)
      : chunk.keep(what.key, () => evaluate(what.expression, scope(what)));
  }

  function named(name: string): Column {
    return chunk.columns.get(name) ?? computed(query.derived.get(name) as Computed);
  }

  function numbers(what: Computed): Float64Array {
    return chunk.keep(`numbers of ${what.key}`, () => numbersOf(computed(what)));
  }

  function nativeSky(): SkyPositions {
    return chunk.keep(`sky ${query.positionKey}`, () => readPositions(named, position, chunk.file));
  }

  function sky(frame: Frame): SkyPositions {
    const from = nativeFrame(position);
    if (frame === from) return nativeSky();
    return chunk.keep(`${frame} ${query.positionKey}`, () => rotate(nativeSky(), from, frame));
  }

  function declared(value: string): Computed & { field: Field } {
    const what = query.values.get(value);
    if (!what) throw new Error(`The pass does not list "${value}" among what it reads.`);
    return what;
  }

  function bitsOf(filter: Filter): RowBits {
    const { range } = filter;
    return chunk.keepBriefly(filter.key, () =>
      range
        ? rangeBits(numbers(range.of), range.min, range.max)
        : maskBits(evaluateMask(filter.expression, scope(filter))),
    );
  }

  /** The rows that pass the first steps of the recipe. Null when none of those is a filter. */
  function passing(steps: number): RowBits | null {
    const filters = query.filters.slice(0, steps).filter((filter) => filter !== null);
    return filters.length > 0 ? filters.map(bitsOf).reduce(inBoth) : null;
  }

  const countOf = (bits: RowBits | null): number => (bits ? countBits(bits) : chunk.rows);

  function view(bits: RowBits | null, listed?: Uint32Array): Rows {
    const count = listed?.length ?? countOf(bits);
    // A pass that only counts never asks for the list, so a brush makes none.
    const selected = (): Selection => bits && (listed ??= listRows(bits).slice());
    const pick = <T extends Numbers>(values: T): T => {
      const selection = selected();
      return selection ? gather(values, selection) : values;
    };
    const column = (value: string): Column => {
      const selection = selected();
      return selection ? take(computed(declared(value)), selection) : computed(declared(value));
    };
    return {
      count,
      chunk: chunk.index,
      firstRow: chunk.firstRow,
      store: chunk.store,
      get selection() {
        return selected();
      },
      bits,
      get whole() {
        return view(null);
      },
      only: (selection) => view(selectionBits(selection, chunk.rows), selection),
      column,
      numbers: (value) => numbersOf(column(value)),
      batch: (values) => ({
        fields: values.map((value) => declared(value).field),
        columns: values.map(column),
        rows: count,
      }),
      sky: (frame) => {
        const { lonDeg, latDeg } = sky(frame);
        return { lonDeg: pick(lonDeg), latDeg: pick(latDeg) };
      },
      pixels: (frame) =>
        pick(
          chunk.keep(`pixels ${frame} ${query.positionKey}`, () =>
            finePixels(nativeSky(), nativeFrame(position), frame),
          ),
        ),
      cached: (value, name, compute) => {
        const what = declared(value);
        return pick(chunk.keep(`${name} of ${what.key}`, () => compute(numbersOf(computed(what)))));
      },
      keptByStep: () => query.filters.map((_, step) => countOf(passing(step + 1))),
    };
  }

  return view(passing(query.filters.length));
}
