import { concatBytes, viewOf } from '../../bytes';
import { LIMITS } from '../../limits';
import { countText } from '../../notice';
import { fromBase64 } from './base64';
import { binaryParser, streamBytes } from './binary-cells';
import type { CellFormat, ParsedCell } from './cell-format';
import type { Piece, TextRow } from './declarations';
import { textParser } from './text-cells';

/** The cells of some rows, column by column. */
export type CellColumns = ParsedCell[][];

function encodedCell(text: string, format: CellFormat): ParsedCell {
  const bytes = fromBase64(text.replace(/\s+/g, ''));
  if (!bytes) return undefined;
  const fitting = Math.floor(bytes.length / (streamBytes(format, 8) / 8));
  const count = format.variable ? fitting : format.count;
  if (count > fitting) return bytes.length === 0 ? null : undefined;
  return binaryParser(format)(viewOf(bytes), 0, count);
}

/** `onUneven` hears of each row that has more or fewer cells than there are fields. */
export async function* tableDataCells(
  pieces: AsyncIterable<Piece>,
  formats: readonly CellFormat[],
  onUneven: (row: TextRow) => void,
): AsyncGenerator<CellColumns> {
  const parsers = formats.map(textParser);
  for await (const piece of pieces) {
    // Which cells a row lacks cannot be known, so such a row is left out, as in a CSV file.
    const rows = piece.rows.filter((row) => row.cells.length === formats.length || onUneven(row));
    yield parsers.map((parse, index) =>
      rows.map(({ cells, encoded }) =>
        encoded?.includes(index) ? encodedCell(cells[index], formats[index]) : parse(cells[index]),
      ),
    );
  }
}

/** `flagged` is for BINARY2, where a row starts with a bit for each cell that is null. */
export async function* binaryCells(
  stream: AsyncIterable<Uint8Array>,
  formats: readonly CellFormat[],
  { flagged, damaged }: { flagged: boolean; damaged: (cause: string) => Error },
): AsyncGenerator<CellColumns> {
  const parsers = formats.map(binaryParser);
  const flagBytes = flagged ? Math.ceil(formats.length / 8) : 0;
  const starts = formats.map(() => 0);
  const counts = formats.map(() => 0);
  let rowsRead = 0;

  /** Finds the cells of the row at `start`, and gives its end, which may lie past the bytes. */
  function locate(view: DataView, start: number): number {
    let at = start + flagBytes;
    for (let i = 0; i < formats.length; i++) {
      const format = formats[i];
      if (format.variable && at + 4 > view.byteLength) return Infinity;
      counts[i] = format.count * (format.variable ? view.getUint32(at) : 1);
      starts[i] = at + (format.variable ? 4 : 0);
      at = starts[i] + streamBytes(format, counts[i]);
      if (at - start > LIMITS.lineBytes) {
        throw damaged(
          `Row ${rowsRead + 1} claims more than the limit of ${countText(LIMITS.lineBytes)} bytes.`,
        );
      }
    }
    if (at === start) throw damaged('The fields take no bytes, but the STREAM has some.');
    return at;
  }

  let bytes: Uint8Array = new Uint8Array();
  for await (const block of stream) {
    bytes = concatBytes([bytes, block]);
    const view = viewOf(bytes);
    const columns: CellColumns = formats.map(() => []);
    let at = 0;
    for (let end; at < bytes.length && (end = locate(view, at)) <= bytes.length; at = end) {
      for (let i = 0; i < formats.length; i++) {
        const isNull = flagged && bytes[at + (i >> 3)] & (0x80 >> (i & 7));
        columns[i].push(isNull ? null : parsers[i](view, starts[i], counts[i]));
      }
      rowsRead++;
    }
    bytes = bytes.subarray(at);
    yield columns;
  }
  if (bytes.length > 0)
    throw damaged(`The STREAM is truncated: it ends inside row ${rowsRead + 1}.`);
}
