import { type Column, textColumn, utf8Column } from '../../table/column';
import { pack, take } from '../../table/reshape';
import { cellsOf, validityOf } from '../../table/values';
import { numberRows } from '../group/keys';
import { totalsOf } from '../group/reducers';
import { shareOut, SMALL_TALLY, type Tallies } from '../group/tally';

const FIRST_KEPT = /[\p{L}\p{N}]/u;
const LAST_KEPT = /([\p{L}\p{N}])[^\p{L}\p{N}]*$/u;

/** The runs without white space, lower-cased, from their first letter or digit to their last. */
export function wordsIn(text: string): string[] {
  return text
    .toLowerCase()
    .split(/\p{White_Space}+/u)
    .flatMap((run) => {
      const last = LAST_KEPT.exec(run);
      return last ? run.slice(run.search(FIRST_KEPT), last.index + last[1].length) : [];
    });
}

const isAsciiSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);

/** A row for each run of bytes between ASCII spaces. No string is made. */
function runsOf(column: Column): Column {
  const [rows, bytes]: [Int32Array, Uint8Array] = [column.valueOffsets, column.values];
  const valid = validityOf(column);
  const text = new Uint8Array(rows[column.length] - rows[0]);
  const offsets = new Int32Array((text.length >> 1) + column.length + 1);
  let [runs, to] = [0, 0];
  for (let row = 0; row < column.length; row++) {
    if (valid?.[row] === 0) continue;
    for (let at = rows[row], end = rows[row + 1]; at < end; at++) {
      if (!isAsciiSpace(bytes[at])) text[to++] = bytes[at];
      else if (to > offsets[runs]) offsets[++runs] = to;
    }
    if (to > offsets[runs]) offsets[++runs] = to;
  }
  return utf8Column(offsets.subarray(0, runs + 1), text.subarray(0, to));
}

/** Counts the words of a text column. Runs are counted first, so that each is tidied only once. */
export function tallyWords(column: Column): Tallies {
  const runs = runsOf(column);
  const numbering = numberRows([runs], runs.length);
  const times = totalsOf(numbering);
  const counts = new Map<string, number>();
  cellsOf(take(runs, numbering.firsts)).forEach((run, id) => {
    for (const word of wordsIn(run as string))
      counts.set(word, (counts.get(word) ?? 0) + times[id]);
  });
  const tally = {
    keys: [pack(textColumn([...counts.keys()]))],
    counts: Float64Array.from(counts.values()),
    aggregates: [],
  };
  return counts.size <= SMALL_TALLY ? [tally] : shareOut(tally);
}
