import { LIMITS } from '../../../limits';
import { cellAt } from '../cells/cell';
import type { Span, Syntax, WordGroups } from '../dialect';
import {
  afterLineEnd,
  BACKSLASH,
  byteOf,
  countLineEnds,
  CR,
  HASH,
  isBlank,
  LF,
  lineEnd,
  NO_BYTE,
  SPACE,
  TAB,
} from './ascii';
import { cellStarts } from './word-groups';

/**
 * `open-quote`: the bytes end inside quotes. `stray-quote`: a quote closes on a later line in the
 * middle of a cell, which is what a forgotten closing quote looks like when others follow it.
 */
export type RecordKind = 'cells' | 'comment' | 'header' | 'open-quote' | 'stray-quote';

/** The plain scanner. It splits one record at a time, and holds the last one. */
export class RecordScanner {
  /** The start and end of each cell, with its padding and quotes. */
  readonly bounds = new Int32Array(2 * (LIMITS.columns + 1));
  count = 0;
  /** The count without the blank cells at the end. */
  filled = 0;
  /** Where the record's line end is; after a fault, where the quote at fault is. */
  end = 0;
  next = 0;
  lines = 0;

  private readonly spaced: boolean;
  private readonly separator: number;
  private readonly otherSeparator: number;
  private readonly quote: number;
  private readonly escape: number;

  constructor(private readonly syntax: Syntax) {
    this.spaced = syntax.separator === 'whitespace' || syntax.separator === 'aligned';
    this.separator = this.spaced ? SPACE : byteOf(syntax.separator);
    this.otherSeparator = this.spaced ? TAB : this.separator;
    this.quote = byteOf(syntax.quote);
    this.escape = syntax.escape === 'backslash' ? BACKSLASH : NO_BYTE;
  }

  scan(bytes: Uint8Array, start: number): RecordKind {
    this.count = this.filled = 0;
    this.lines = 1;
    let kind: RecordKind = 'cells';
    if (this.isComment(bytes, start)) {
      kind = 'comment';
      this.end = lineEnd(bytes, start);
    } else if (this.isHeader(bytes, start)) {
      kind = 'header';
      this.end = lineEnd(bytes, start);
    } else if (this.separator === NO_BYTE) this.cut(bytes, start);
    else kind = this.split(bytes, start);
    if (this.syntax.parentheses && kind === 'cells') this.unwrap(bytes, start);
    this.next = afterLineEnd(bytes, this.end);
    return kind;
  }

  /** Regroups the words of the record at `start` into the spans. False when they do not line up. */
  align(start: number, spans: Span[]): boolean {
    const cells = new Int32Array(2 * spans.length);
    let span = 0;
    for (let word = 0; word < Math.min(this.count, LIMITS.columns); word++) {
      const [from, to] = [this.bounds[2 * word] - start, this.bounds[2 * word + 1] - start];
      while (span < spans.length - 1 && spans[span][1] <= from) span++;
      if (to <= spans[span][0] || to > (spans[span + 1]?.[0] ?? Infinity)) return false;
      if (cells[2 * span + 1] === 0) cells[2 * span] = start + from;
      cells[2 * span + 1] = start + to;
    }
    this.bounds.set(cells);
    this.count = this.filled = spans.length;
    return true;
  }

  /** Joins the words of the record into cells, without a remark at its end. False when they make no row. */
  group(bytes: Uint8Array, groups: WordGroups): boolean {
    const { bounds, syntax } = this;
    const words = Math.min(this.count, LIMITS.columns);
    const opensRemark = (word: number): boolean =>
      word >= groups.sizes.length && bytes[bounds[2 * word]] === HASH;
    let count = 0;
    while (count < words && !opensRemark(count)) count++;
    const wordAt = (i: number): string =>
      cellAt(bytes, bounds[2 * i], bounds[2 * i + 1], syntax).text;
    const starts = cellStarts(groups, count, wordAt);
    if (!starts) return false;
    this.count = this.filled = groups.sizes.length;
    for (let cell = 0; cell < this.count; cell++) {
      bounds[2 * cell] = bounds[2 * starts[cell]];
      bounds[2 * cell + 1] = bounds[2 * starts[cell + 1] - 1];
    }
    return true;
  }

  private unwrap(bytes: Uint8Array, start: number): void {
    if (bytes[start] !== byteOf('(') || bytes[this.end - 1] !== byteOf(')')) return;
    this.bounds[0]++;
    this.bounds[2 * this.count - 1]--;
  }

  private isHeader(bytes: Uint8Array, start: number): boolean {
    const { headerLine } = this.syntax;
    if (!headerLine) return false;
    for (let i = 0; i < headerLine.length; i++)
      if (bytes[start + i] !== headerLine.charCodeAt(i)) return false;
    return lineEnd(bytes, start) === start + headerLine.length;
  }

  private isComment(bytes: Uint8Array, start: number): boolean {
    const { comment } = this.syntax;
    let at = start;
    if (this.spaced) while (isBlank(bytes[at])) at++;
    for (let i = 0; i < comment.length; i++, at++) {
      // The space in a prefix such as "# " is also met by the end of the line.
      const ended = comment[i] === ' ' && lineEnd(bytes, at) === at;
      if (bytes[at] !== comment.charCodeAt(i) && !ended) return false;
    }
    return comment !== '';
  }

  private add(bytes: Uint8Array, start: number, end: number): void {
    if (this.count <= LIMITS.columns) {
      this.bounds[2 * this.count] = start;
      this.bounds[2 * this.count + 1] = end;
    }
    this.count++;
    let at = start;
    while (at < end && isBlank(bytes[at])) at++;
    if (at < end) this.filled = this.count;
  }

  private cut(bytes: Uint8Array, start: number): void {
    const end = (this.end = lineEnd(bytes, start));
    for (const [from, to] of this.syntax.spans ?? []) {
      this.add(bytes, Math.min(end, start + from), Math.min(end, start + to));
    }
  }

  /** The position of the quote that closes the one at `open`, or past the end of the bytes. */
  private closingQuote(bytes: Uint8Array, open: number): number {
    let at = open + 1;
    for (; at < bytes.length; at++) {
      if (bytes[at] === this.escape) at++;
      else if (bytes[at] === this.quote && bytes[++at] !== this.quote) return at - 1;
    }
    return at;
  }

  private cellEnd(bytes: Uint8Array, from: number): number {
    const { separator, otherSeparator, escape } = this;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === separator || byte === otherSeparator || byte === LF || byte === CR) return at;
      if (byte === escape && bytes[++at] === LF) this.lines++;
      else if (byte === escape && bytes[at] === CR && bytes[at + 1] !== LF) this.lines++;
    }
    return bytes.length;
  }

  private split(bytes: Uint8Array, start: number): RecordKind {
    for (let at = start; ; at++) {
      let from = at;
      if (this.spaced) {
        while (isBlank(bytes[at])) from = ++at;
        this.end = at;
        if (at >= bytes.length || bytes[at] === LF || bytes[at] === CR) return 'cells';
      } else if (this.separator !== SPACE) while (bytes[at] === SPACE) at++;
      if (bytes[at] === this.quote) {
        this.end = at;
        const close = this.closingQuote(bytes, at);
        if (close >= bytes.length) return 'open-quote';
        const breaks = countLineEnds(bytes, at, close);
        at = this.cellEnd(bytes, close + 1);
        if (breaks > 0 && !bytes.subarray(close + 1, at).every(isBlank)) return 'stray-quote';
        this.lines += breaks;
      } else at = this.cellEnd(bytes, at);
      this.add(bytes, from, at);
      this.end = at;
      if (bytes[at] !== this.separator && bytes[at] !== this.otherSeparator) return 'cells';
    }
  }
}
