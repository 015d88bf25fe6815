import type { Notice } from '../../notice';
import { checkColumnCount, someNames, splitNotice } from '../fields';
import type { KnownColumns } from '../text/layouts/known-columns';
import type { Row, RowSource } from './spool-rows';
import { Members, type Value } from './value';

/** The column under a key, and those under the keys of objects found there. */
interface Slot {
  name: string;
  cell?: number;
  inner: Map<string, Slot>;
}

/**
 * A table from records, with a column for each key in the order first seen, and dotted names for
 * the keys of inner objects. A record that is an array follows the order of `declared`.
 */
export function recordSource(
  file: string,
  read: () => AsyncIterable<Value[]>,
  declared: KnownColumns = [],
): RowSource {
  const root: Slot = { name: '', inner: new Map() };
  const slots: Slot[] = [];
  const repeated = new Set<string>();
  const notices: Notice[] = [];

  function slotOf(parent: Slot, key: string): Slot {
    let slot = parent.inner.get(key);
    if (!slot) {
      slot = { name: parent === root ? key : `${parent.name}.${key}`, inner: new Map() };
      parent.inner.set(key, slot);
    }
    return slot;
  }

  function cellOf(slot: Slot): number {
    if (slot.cell !== undefined) return slot.cell;
    checkColumnCount(file, slots.push(slot));
    return (slot.cell = slots.length - 1);
  }

  function place(row: Row, slot: Slot, value: Value): void {
    if (value instanceof Members && value.keys.length > 0) {
      for (let i = 0; i < value.keys.length; i++)
        place(row, slotOf(slot, value.keys[i]), value.values[i]);
      return;
    }
    const cell = cellOf(slot);
    if (row[cell] !== undefined) repeated.add(slot.name);
    row[cell] = value instanceof Members ? null : value;
  }

  // Declared names may repeat, so only the first of each answers to its key.
  const positions = declared.map(({ name }): Slot =>
    root.inner.has(name) ? { name, inner: new Map() } : slotOf(root, name),
  );
  positions.forEach(cellOf);

  function rowOf(record: Value): Row {
    const row: Row = [];
    if (Array.isArray(record) && declared.length > 0) {
      record.forEach((value, i) =>
        place(row, (positions[i] ??= { name: `col${i + 1}`, inner: new Map() }), value),
      );
    } else if (record instanceof Members) {
      if (record.keys.length > 0) place(row, root, record);
    } else if (record !== null) place(row, slotOf(root, 'value'), record);
    return row;
  }

  return {
    async *rows() {
      for await (const records of read()) yield records.map(rowOf);
    },
    columns(used) {
      const split = [...root.inner.values()]
        .filter(({ inner }) => inner.size > 0)
        .map(({ name }) => name);
      if (split.length > 0) notices.push(splitNotice(split));
      if (repeated.size > 0) {
        notices.push({
          message: `Some rows have a key twice, and the last value was kept: ${someNames(repeated)}.`,
        });
      }
      // A key whose only other value is null needs no column beside those of its object.
      const columns = slots.map(({ name }, cell) => ({ ...declared[cell], name, cell }));
      return columns.filter(({ cell }) => used[cell] || slots[cell].inner.size === 0);
    },
    notices,
  };
}
