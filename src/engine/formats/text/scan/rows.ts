import { LIMITS } from '../../../limits';
import type { MalformedRow } from '../../reader';
import type { Dialect } from '../dialect';
import { decodePiece } from '../encoding';
import { byteOf, CR, HASH } from './ascii';
import type { RecordScanner } from './record';
import type { Progress, Workspace } from './workspace';

const MOST_EXAMPLES = 10;
const EXAMPLE_BYTES = 200;

/** A line that is only drawn, such as the one under a header or at the foot of a SIMBAD list. */
export const RULE = /^(?=.*[-=]{3})[-=+|:;,\s]+$/;

/** What the scan of one chunk needs and has found, across its windows. */
export interface ChunkScan {
  dialect: Dialect;
  scanner: RecordScanner;
  cells: number[];
  malformed: { count: number; examples: MalformedRow[] };
  notices: Set<string>;
}

/**
 * Why a scan stopped. `cut`: the next record runs past the window. After `quote` and `long`,
 * `progress.at` is the place of the fault.
 */
export type Stop = 'done' | 'full' | 'cut' | 'quote' | 'long';

/** Makes the record that was just scanned into a row, if it can be one. */
function fitRow({ dialect, scanner, notices }: ChunkScan, bytes: Uint8Array, at: number): boolean {
  const { separator, spans, groups, cells } = dialect;
  if (groups) return scanner.group(bytes, groups);
  if (spans && separator === 'aligned' && scanner.align(at, spans)) return true;
  if (scanner.count >= cells && scanner.filled <= cells) return true;
  if (separator === 'whitespace') {
    if (scanner.count > cells && bytes[scanner.bounds[2 * cells]] === HASH) return true;
    if (!spans || !scanner.align(at, spans)) return false;
    notices.add('Rows with too few or too many words were cut where the columns line up.');
    return true;
  }
  if (!dialect.ragged || scanner.count > cells) return false;
  scanner.bounds.fill(0, 2 * scanner.count, 2 * cells);
  return true;
}

function noteMalformed(scan: ChunkScan, record: Uint8Array, line: number): void {
  const { dialect, scanner, malformed } = scan;
  const text = decodePiece(record.subarray(0, EXAMPLE_BYTES), dialect.encoding);
  // Old Windows programs end a file with Ctrl-Z.
  if (RULE.test(text) || text === '\x1a') return;
  if (malformed.count++ >= MOST_EXAMPLES) return;
  const found = `${scanner.count} ${scanner.count === 1 ? 'value' : 'values'}`;
  const reason = dialect.groups
    ? `${found}, which do not fit the ${dialect.cells} columns`
    : `${found} instead of ${dialect.cells}`;
  malformed.examples.push({ line, reason, text });
}

function noteComment({ dialect, notices }: ChunkScan, record: Uint8Array): void {
  const separator = byteOf(dialect.separator);
  const cells = 1 + record.filter((byte) => byte === separator).length;
  if (cells > 1 && cells === dialect.cells) {
    notices.add(`Rows that start with "${dialect.comment}" were left out as comments.`);
  }
}

function takeRecord(scan: ChunkScan, { bytes, bounds }: Workspace, progress: Progress): void {
  const { scanner, cells, dialect } = scan;
  if (scanner.filled === 0) {
    if (scanner.count > 1 && !dialect.spans) {
      scan.notices.add('Rows with nothing in any cell were left out.');
    }
  } else if (fitRow(scan, bytes, progress.at)) {
    for (let slot = 0; slot < cells.length; slot++) {
      bounds[slot][2 * progress.rows] = scanner.bounds[2 * cells[slot]];
      bounds[slot][2 * progress.rows + 1] = scanner.bounds[2 * cells[slot] + 1];
    }
    progress.rows++;
  } else noteMalformed(scan, bytes.subarray(progress.at, scanner.end), progress.lines);
}

/** Finds the rows that start before `limit`. `last` says that no data follow the window. */
export function scanRows(
  scan: ChunkScan,
  workspace: Workspace,
  progress: Progress,
  { limit, last }: { limit: number; last: boolean },
): Stop {
  const { scanner } = scan;
  const { bytes } = workspace;
  for (;;) {
    workspace.splitOrdinaryRows?.(progress, limit);
    if (progress.at >= limit) return 'done';
    if (progress.rows === workspace.capacity) return 'full';
    const kind = scanner.scan(bytes, progress.at);
    const long =
      (kind === 'open-quote' ? bytes.length : scanner.end) - progress.at > LIMITS.lineBytes;
    if (kind === 'stray-quote' || (kind === 'open-quote' && (last || long))) {
      progress.at = scanner.end;
      return 'quote';
    }
    if (long) return 'long';
    // A CR at the very end may be the first half of a CRLF.
    const ended = scanner.end < bytes.length - (bytes[scanner.end] === CR ? 1 : 0);
    if (kind === 'open-quote' || !(ended || last)) return 'cut';
    if (kind === 'comment') noteComment(scan, bytes.subarray(progress.at, scanner.end));
    else if (kind === 'header') scan.notices.add('Lines that repeat the header were left out.');
    else takeRecord(scan, workspace, progress);
    progress.at = scanner.next;
    progress.lines += scanner.lines;
  }
}
