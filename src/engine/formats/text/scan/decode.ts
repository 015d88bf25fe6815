import { type Column, columnOf } from '../../../table/column';
import { commonType } from '../../../table/field';
import { concat } from '../../../table/reshape';
import { type Decoded, type DecodeRequest, TypeMismatch } from '../../reader';
import { convertColumn } from '../cells/convert';
import type { Dialect, TextPart, TextPlan } from '../dialect';
import { afterLineEnd, countLineEnds, lineEnd } from './ascii';
import { lineTooLong, unclosedQuote } from './faults';
import { RecordScanner } from './record';
import { type ChunkScan, scanRows } from './rows';
import type { Workspace, WorkspaceMaker } from './workspace';

type Request = DecodeRequest<TextPlan, TextPart>;
type Mismatch = TypeMismatch['columns'][number];

/** Read past a chunk's end, so that its last record seldom needs a second read. */
const OVERLAP_BYTES = 1 << 14;
const MOST_GUESSES = 50;
const ROWS_TO_TRUST = 3;

function startsRows(
  bytes: Uint8Array,
  start: number,
  scanner: RecordScanner,
  cells: number,
): boolean {
  for (let row = 0, at = start; row < ROWS_TO_TRUST && at < bytes.length; row++) {
    if (scanner.scan(bytes, at) !== 'cells' || scanner.count !== cells) return false;
    at = scanner.next;
  }
  return true;
}

/** Where the first record probably starts, in bytes that begin just before a chunk. */
function guessStart(bytes: Uint8Array, scanner: RecordScanner, dialect: Dialect): number {
  const first = afterLineEnd(bytes, lineEnd(bytes, 0));
  for (let guess = 0, at = first; dialect.multiline && guess < MOST_GUESSES; guess++) {
    if (startsRows(bytes, at, scanner, dialect.cells)) return at;
    at = afterLineEnd(bytes, lineEnd(bytes, at));
  }
  return first;
}

/** The columns of a chunk, put together from one batch of rows after another. */
function columnCollector(
  { wanted, plan }: Request,
  notices: Set<string>,
): {
  add(workspace: Workspace, rows: number, placeOf: (at: number) => string): void;
  finish(): Column[];
} {
  const pieces = wanted.map((): Column[] => []);
  const mismatches = new Map<number, Mismatch>();
  return {
    add(workspace, rows, placeOf) {
      wanted.forEach(({ index, field }, slot) => {
        const style = plan.columns[index];
        const made = convertColumn({ workspace, slot, rows, field, style, ...plan, notices });
        if (!('needs' in made)) return pieces[slot].push(made);
        const earlier = mismatches.get(index);
        if (earlier) earlier.type = commonType(earlier.type, made.needs);
        else
          mismatches.set(index, {
            index,
            type: made.needs,
            place: placeOf(made.at),
            value: made.text,
          });
      });
    },
    finish() {
      if (mismatches.size > 0) throw new TypeMismatch([...mismatches.values()]);
      return pieces.map((list, slot) =>
        list[0] ? concat(list) : columnOf(wanted[slot].field, []),
      );
    },
  };
}

export async function decodeChunk(request: Request, workspaceOf: WorkspaceMaker): Promise<Decoded> {
  const { file, part, plan, wanted } = request;
  const { dialect } = plan;
  const isFirst = part.start === dialect.dataStart.byte;
  const border = request.border ?? (isFirst ? dialect.dataStart : undefined);
  const scan: ChunkScan = {
    dialect,
    scanner: new RecordScanner(dialect),
    cells: wanted.map(({ index }) => plan.columns[index].cell),
    malformed: { count: 0, examples: [] },
    notices: new Set(),
  };
  const collector = columnCollector(request, scan.notices);
  const read = (from: number, overlap: number): Promise<Uint8Array> =>
    file.read(from, Math.max(from, Math.min(dialect.dataEnd, part.end + overlap)));

  let offset = border?.byte ?? part.start - 1;
  let bytes = await read(offset, OVERLAP_BYTES);
  const progress = { at: border ? 0 : guessStart(bytes, scan.scanner, dialect), rows: 0, lines: 0 };
  const start = offset + progress.at;
  let rows = 0;
  for (let overlap = OVERLAP_BYTES; offset + progress.at < part.end;) {
    const workspace = workspaceOf(bytes, scan.cells, dialect);
    const from = { ...progress };
    const placeOf = (at: number): string =>
      border
        ? `line ${border.line + from.lines + countLineEnds(bytes, from.at, at)}`
        : `byte ${offset + at}`;
    const last = part.end + overlap >= dialect.dataEnd;
    const stop = scanRows(scan, workspace, progress, { limit: part.end - offset, last });
    if (stop === 'quote') throw unclosedQuote(file.name, placeOf(progress.at));
    if (stop === 'long') throw lineTooLong(file.name, placeOf(progress.at));
    if (progress.rows > 0) collector.add(workspace, progress.rows, placeOf);
    rows += progress.rows;
    progress.rows = 0;
    if (stop === 'done') break;
    offset += progress.at;
    bytes = stop === 'cut' ? await read(offset, (overlap *= 8)) : bytes.subarray(progress.at);
    progress.at = 0;
  }
  const firstLine = isFirst ? border?.line : undefined;
  return {
    rows,
    columns: collector.finish(),
    span: { start, end: offset + progress.at, lines: progress.lines, firstLine },
    malformed: scan.malformed.count > 0 ? scan.malformed : undefined,
    notices: [...scan.notices].map((message) => ({ message })),
  };
}
