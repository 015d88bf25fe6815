import { InputError } from '../errors';
import { compileValue, needsOf } from '../expression/compile';
import type { Plan } from '../recipe/plan';
import type { Field } from '../table/field';
import { motionColumns } from '../table/motion';
import { type Position, positionColumns } from '../table/position';
import type { Computed, Reads } from './pass';

export interface Filter extends Computed {
  /** The same filter as a range of a value. */
  range?: { of: Computed; min: number; max: number };
}

/** All that a worker must know to turn a chunk into the rows that a pass reads. */
export interface Query {
  /** The columns to decode, by their index in the table. */
  stored: { index: number; field: Field }[];
  derived: Map<string, Computed>;
  /** One for each step of the recipe; null for a step that is not a filter. */
  filters: (Filter | null)[];
  values: Map<string, Computed & { field: Field }>;
  position: Position | null;
  /** Changes when anything that the position depends on does. */
  positionKey: string;
  seed: number;
  rowNumbers: boolean;
  streams?: boolean;
}

export interface Prepared {
  stored: readonly Field[];
  plan: Plan;
  position: Position | null;
  seed: number;
}

export const NO_POSITION = {
  cause: 'This needs a position on the sky, and none was found in the table.',
  remedy:
    'Name the longitude and latitude columns: under Data in the page, or with --lon and --lat.',
};

/** Follows what `reads` and the filters use, through derived columns, down to the stored ones. */
export function buildQuery(
  { stored, plan, position, seed }: Prepared,
  reads: Reads,
  fieldOf: (value: string) => Field,
): Query {
  const derives = new Map(
    plan.steps.flatMap((step) =>
      step.kind === 'derive' ? [[step.field.name, step] as const] : [],
    ),
  );
  const indexes = new Map(stored.map((field, index) => [field.name, index]));
  const wanted = new Set<number>();
  const derived = new Map<string, Computed>();
  let rowNumbers = reads.rowNumbers ?? false;
  let positionKey: string | undefined;

  function useColumn(name: string): string {
    const step = derives.get(name);
    if (!step) {
      const index = indexes.get(name) as number;
      wanted.add(index);
      return `${index}:${stored[index].type}`;
    }
    if (!derived.has(name)) derived.set(name, use(`column ${name}`, step.text, step.expression));
    return (derived.get(name) as Computed).key;
  }

  function usePosition(): string {
    if (!position) throw new InputError(NO_POSITION);
    const columns = [...positionColumns(position), ...motionColumns(position.motion)];
    positionKey ??= digest([...columns.map(useColumn), JSON.stringify(position)]);
    return positionKey;
  }

  function use(stream: string, text: string, expression: Computed['expression']): Computed {
    if (expression.kind === 'column')
      return { key: useColumn(expression.name), stream, expression };
    const needs = needsOf(expression);
    rowNumbers ||= needs.rowNumbers;
    const inputs = [...needs.columns.map(useColumn), needs.position ? usePosition() : ''];
    const draws = needs.rowNumbers ? [stream, String(seed)] : [];
    return { key: digest([text, ...inputs, ...draws]), stream, expression };
  }

  const filters = plan.steps.map((step): Filter | null => {
    if (step.kind !== 'filter') return null;
    const { text, stream, expression, range } = step;
    const of = range && use(`value ${range.text}`, range.text, range.expression);
    return {
      ...use(stream, text, expression),
      range: range && of && { of, min: range.min, max: range.max },
    };
  });
  const values = new Map(
    (reads.values ?? []).map((value) => {
      const computed = use(`value ${value}`, value, compileValue(value, plan.fields));
      return [value, { ...computed, field: fieldOf(value) }];
    }),
  );
  if (reads.sky) usePosition();
  return {
    stored: [...wanted].sort((a, b) => a - b).map((index) => ({ index, field: stored[index] })),
    derived,
    filters,
    values,
    position,
    positionKey: positionKey ?? '',
    seed,
    rowNumbers,
    streams: reads.streams,
  };
}

const MAX_DIGESTS = 10_000;
const digests = new Map<string, string>();
let digested = 0;

/** A short name that stands for exactly these parts, so that keys do not grow with nesting. */
function digest(parts: string[]): string {
  const text = JSON.stringify(parts);
  // A moving brush never stops adding names. Forgetting them only costs recomputing what was cached.
  if (digests.size > MAX_DIGESTS) digests.clear();
  if (!digests.has(text)) digests.set(text, `#${digested++}`);
  return digests.get(text) as string;
}
