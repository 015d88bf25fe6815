import { viewOf } from '../../bytes';
import { textsOf } from '../../table/cell-text';
import { type Column, textColumn, typeOf } from '../../table/column';
import { flagsOf, validityOf } from '../../table/values';
import { markerTakenError } from '../null-marker';
import type { Writer } from '../writer';
import { declarationCards } from './write-declarations';
import { rowBytesOf, tableEnvelope } from './write-header';
import { lossesOf, type WrittenColumn, writtenColumns } from './write-layout';

/** Writes value `index` of a column, or a null, at byte `at`. */
interface Slot {
  value(at: number, index: number): void;
  /** Left out where the zero bytes of a new row already mean null. */
  null?(at: number): void;
}

function textSlot(column: Column, bytes: Uint8Array): Slot {
  const texts = typeOf(column) === 'text' ? column : textColumn(textsOf(column));
  const offsets: Int32Array = texts.valueOffsets;
  const source: Uint8Array = texts.values;
  return {
    value(at, index) {
      for (let i = offsets[index]; i < offsets[index + 1]; i++) bytes[at++] = source[i];
    },
  };
}

function integerSlot({ values }: Column, view: DataView, written: WrittenColumn): Slot {
  const { code, name, zero, marker } = written;
  const narrow = code === 'J';
  const taken = marker !== undefined && (narrow ? Number(marker) : marker + zero);
  return {
    value(at, index) {
      if (values[index] === taken) throw markerTakenError(name, BigInt(taken));
      if (narrow) view.setInt32(at, values[index]);
      else view.setBigInt64(at, zero ? values[index] - zero : values[index]);
    },
    null: (at) => (narrow ? view.setInt32(at, Number(marker)) : view.setBigInt64(at, marker ?? 0n)),
  };
}

function slotOf(column: Column, written: WrittenColumn, bytes: Uint8Array): Slot {
  const view = viewOf(bytes);
  const { values } = column;
  switch (written.code) {
    case 'A':
      return textSlot(column, bytes);
    case 'L': {
      const flags = flagsOf(column);
      return { value: (at, index) => view.setUint8(at, flags[index] ? 0x54 : 0x46) };
    }
    case 'E':
      return {
        value: (at, index) => view.setFloat32(at, values[index]),
        null: (at) => view.setFloat32(at, NaN),
      };
    case 'D':
      return {
        value: (at, index) => view.setFloat64(at, values[index]),
        null: (at) => view.setFloat64(at, NaN),
      };
    default:
      return integerSlot(column, view, written);
  }
}

function writeColumn(
  column: Column,
  written: WrittenColumn,
  { bytes, start, stride }: { bytes: Uint8Array; start: number; stride: number },
): void {
  const offsets: Int32Array | null = typeOf(column) === 'list' ? column.valueOffsets : null;
  const items = offsets ? column.children[0] : column;
  const slot = slotOf(items, written, bytes);
  const validRows = offsets && validityOf(column);
  const validItems = validityOf(items);
  for (let row = 0; row < column.length; row++) {
    const first = offsets ? offsets[row] : row;
    const end = validRows?.[row] === 0 ? first : offsets ? offsets[row + 1] : row + 1;
    let at = start + row * stride;
    for (let index = first; index < first + written.slots; index++, at += written.slotBytes) {
      if (index < end && validItems?.[index] !== 0) slot.value(at, index);
      else slot.null?.(at);
    }
  }
}

/** Lists are padded, not put in a heap: a heap follows the last row, so it cannot be streamed. */
export const writer: Writer<Uint8Array> = {
  needsExtents: true,

  encode(batch, plan) {
    const columns = writtenColumns(plan);
    const stride = rowBytesOf(columns);
    const bytes = new Uint8Array(batch.rows * stride);
    let start = 0;
    columns.forEach((written, index) => {
      writeColumn(batch.columns[index], written, { bytes, start, stride });
      start += written.bytes;
    });
    return bytes;
  },

  async *assemble(pieces, plan) {
    const columns = writtenColumns(plan);
    const names = columns.map(({ name }) => name);
    const { headers, padding } = tableEnvelope(columns, plan.extents?.rows ?? 0, [
      ['EXTNAME', plan.name || undefined],
      ...declarationCards(plan.fields, names),
    ]);
    yield* headers;
    yield* pieces;
    yield padding;
  },

  losses: lossesOf,
};
