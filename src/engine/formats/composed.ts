/** Columns that a file stores in parts: values beside their mask, or a time as two numbers. */
import { InputError } from '../errors';
import { SCALE_CLOCKS } from '../table/clock';
import { type Column, columnOf } from '../table/column';
import type { Cell, Field } from '../table/field';
import { cellsOf } from '../table/values';
import { DAY_SECONDS } from './named-system';
import { type Decoded, type DecodeRequest, type OpenedFile, TypeMismatch } from './reader';

/** How one column is made of the stored ones, which go by their index. */
export interface Composition {
  stored: number;
  /** True in each row, or each item of a list, that is null. */
  mask?: number;
  /**
   * The column is a Modified Julian Date: `originMjd` and the sum of two parts. They are `stored`
   * and `second` or, without `second`, the two items of the list in `stored`.
   */
  sum?: { second?: number; originMjd: number; unitDays: number };
  /** The column is the Modified Julian Date of `stored`, a calendar year with its fraction. */
  isDecimalYear?: true;
}

export interface ComposedPlan {
  /** Set when the fields are not just the stored columns. `columns` has one for each field. */
  composed?: { stored: Field[]; columns: Composition[] };
}

/** Whether the values are other than those of the stored column. */
const isComputed = ({ sum, isDecimalYear }: Composition): boolean => !!(sum ?? isDecimalYear);

export type ComposedField = Composition & { field: Field };

type Stored<Plan> = Pick<OpenedFile<Plan>, 'fields' | 'plan' | 'emptyFields'> &
  Partial<Pick<OpenedFile, 'chunks'>>;

/** A file with these fields in place of its stored ones. It must decode through `decodeComposed`. */
export function compose<Opened extends Stored<object>>(
  opened: Opened,
  shown: readonly ComposedField[],
): Opened {
  const fields = shown.map(({ field }) => field);
  if (
    shown.length === opened.fields.length &&
    shown.every((one) => one.mask === undefined && !isComputed(one))
  ) {
    return { ...opened, fields };
  }
  const columns = shown.map(({ field: _, ...composition }) => composition);
  const plain = columns.flatMap((one, index) =>
    isComputed(one) ? [] : [{ stored: one.stored, index }],
  );
  const { emptyFields, chunks } = opened;
  return {
    ...opened,
    fields,
    plan: { ...opened.plan, composed: { stored: opened.fields, columns } },
    emptyFields:
      emptyFields &&
      plain.flatMap(({ stored, index }) => (emptyFields.includes(stored) ? index : [])),
    chunks: chunks?.map(({ ranges, ...chunk }) => ({
      ...chunk,
      ranges:
        ranges &&
        Object.fromEntries(
          plain.flatMap(({ stored, index }) => (ranges[stored] ? [[index, ranges[stored]]] : [])),
        ),
    })),
  };
}

function masked(cell: Cell, mask: Cell): Cell {
  if (!Array.isArray(mask)) return mask ? null : cell;
  return Array.isArray(cell) ? cell.map((item, index) => (mask[index] ? null : item)) : cell;
}

function mjdOfYear(decimalYear: number): number {
  const year = Math.floor(decimalYear);
  const [start, end] = [year, year + 1].map(
    (one) => SCALE_CLOCKS.mjd.epoch + new Date(0).setUTCFullYear(one) / (1000 * DAY_SECONDS),
  );
  return start + (decimalYear - year) * (end - start);
}

function composedColumn(
  field: Field,
  { stored, mask, sum, isDecimalYear }: Composition,
  partAt: (index: number) => Column,
): Column {
  if (mask === undefined && !sum && !isDecimalYear) return partAt(stored);
  let cells = cellsOf(partAt(stored));
  if (isDecimalYear) cells = cells.map((cell) => (cell === null ? null : mjdOfYear(Number(cell))));
  if (sum) {
    const seconds = sum.second === undefined ? undefined : cellsOf(partAt(sum.second));
    cells = cells.map((cell, row) => {
      const [first = null, second = null] = seconds
        ? [cell, seconds[row]]
        : ((cell ?? []) as Cell[]);
      if (first === null || second === null) return null;
      // The origin goes first, since the sum of a whole Julian Date would lose digits.
      return sum.originMjd + Number(first) * sum.unitDays + Number(second) * sum.unitDays;
    });
  }
  const masks = mask === undefined ? undefined : cellsOf(partAt(mask));
  return columnOf(field, masks ? cells.map((cell, row) => masked(cell, masks[row])) : cells);
}

/** Decodes the parts of the wanted columns through `decodeStored`, and puts them together. */
export async function decodeComposed<Plan extends object, Part>(
  request: DecodeRequest<Plan & ComposedPlan, Part>,
  decodeStored: (request: DecodeRequest<Plan, Part>) => Promise<Decoded>,
): Promise<Decoded> {
  const { file, plan, wanted } = request;
  if (!plan.composed) return decodeStored(request);
  const { stored: storedFields, columns } = plan.composed;
  const parts = new Map<number, Field>();
  for (const { index, field } of wanted) {
    const { stored, mask, sum } = columns[index];
    for (const part of [stored, mask, sum?.second]) {
      if (part !== undefined && !parts.has(part)) parts.set(part, storedFields[part]);
    }
    if (!isComputed(columns[index])) parts.set(stored, field);
  }
  const indexes = [...parts.keys()];
  const inFile = [...parts].map(([index, field]) => ({ index, field }));
  const decoded = await decodeStored({ ...request, wanted: inFile }).catch((error: unknown) => {
    if (!(error instanceof TypeMismatch)) throw error;
    throw new TypeMismatch(
      error.columns.map(({ index: at, ...misfit }) => {
        const shown = wanted.find(
          ({ index }) => columns[index].stored === at && !isComputed(columns[index]),
        );
        if (shown) return { ...misfit, index: shown.index };
        throw new InputError({
          file: file.name,
          place: misfit.place,
          cause: `Column "${storedFields[at].name}" is part of another, and "${misfit.value.slice(0, 40)}" is not of its declared type.`,
          remedy: 'Correct that value, or write the file again.',
        });
      }),
    );
  });
  const partAt = (index: number): Column => decoded.columns[indexes.indexOf(index)];
  return {
    ...decoded,
    columns: wanted.map(({ index, field }) => composedColumn(field, columns[index], partAt)),
  };
}
