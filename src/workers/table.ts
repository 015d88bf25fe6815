import type { Border, MalformedRow, TypeMismatch } from '../engine/formats/reader';
import type { TableLayout } from '../engine/intake/layout';
import { countText, type Notice } from '../engine/notice';
import { commonType, type Field } from '../engine/table/field';
import { type ChunkFacts, withNoticesOf } from './chunk-store';
import type { Owned } from './pool';

/** What is known of one chunk. Its rows stay in the worker that owns it. */
export interface ChunkState extends Owned {
  index: number;
  rows?: number;
  /** For text: where it is proven to start. */
  border?: Border;
  facts?: ChunkFacts;
  /** The indexes of the columns that have been decoded in their present type. */
  decoded: Set<number>;
}

export interface MalformedRows {
  count: number;
  /** The first few, with `line` counted from the start of their file. */
  examples: (MalformedRow & { file: string })[];
}

const MAX_EXAMPLES = 100;
const MAX_QUOTED = 40;
const MAX_MEMOS = 64;
let tables = 0;

/** An open table: its layout, and what jobs have found out about it since. */
export class Table {
  /** What workers keep its layout and chunks under. */
  readonly key = `table ${++tables}/`;
  /** A table without rows has one empty chunk, so that every job gets a partial. */
  readonly chunks: ChunkState[];
  /** The stored columns. The array is replaced when a guessed type is widened. */
  fields: readonly Field[];
  private readonly widenings = new Map<string, Notice>();
  private readonly memos = new Map<string, unknown>();

  constructor(readonly layout: TableLayout) {
    this.fields = layout.fields;
    const specs = layout.chunks.length > 0 ? layout.chunks : [{ rows: 0 }];
    this.chunks = specs.map(({ rows }, index) => ({ index, rows, decoded: new Set() }));
  }

  get name(): string {
    return this.layout.name;
  }

  /** Unknown for text until some job has been through all of it. */
  get rows(): number | undefined {
    const counted = this.chunks.every(({ rows }) => rows !== undefined);
    return counted ? this.chunks.reduce((sum, { rows = 0 }) => sum + rows, 0) : undefined;
  }

  /** Whether the column's type can no longer change. */
  isSettled(index: number): boolean {
    const guessed = this.layout.files.some((file) => file.guessedTypes);
    const final = !guessed || this.fields[index].type === 'text';
    return final || this.chunks.every(({ decoded }) => decoded.has(index));
  }

  /** Takes in what a worker found in a chunk whose start is proven. */
  record(chunk: ChunkState, facts: ChunkFacts, decoded: { index: number; field: Field }[]): void {
    chunk.rows = facts.rows;
    chunk.facts = withNoticesOf(chunk.facts, facts);
    for (const { index, field } of decoded) {
      if (field.type === this.fields[index].type) chunk.decoded.add(index);
    }
    const next = this.chunks.at(chunk.index + 1);
    const { chunks } = this.layout;
    if (facts.span && next && chunks[next.index].file === chunks[chunk.index].file) {
      next.border = { byte: facts.span.end, line: this.firstLine(chunk) + facts.span.lines };
    }
  }

  widen({ columns }: TypeMismatch): void {
    const fields = [...this.fields];
    for (const { index, type, place, value } of columns) {
      const { name, type: before } = fields[index];
      const wasEmpty = this.layout.files.every((file) =>
        file.emptyFields?.includes(file.columns[index] as number),
      );
      const untouched = fields[index] === this.layout.fields[index];
      const wider = wasEmpty && untouched ? type : commonType(before, type);
      if (wider === before) continue;
      fields[index] = { ...fields[index], type: wider };
      for (const chunk of this.chunks) chunk.decoded.delete(index);
      if (wider !== 'text' || (wasEmpty && untouched)) continue;
      const shown = value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value;
      const message = `Column "${name}" is read as text, because of "${shown}" (${place}). If that marks a missing value, add it to the nulls.`;
      this.widenings.set(name, { message });
    }
    if (fields.some((field, index) => field !== this.fields[index])) {
      this.fields = fields;
      this.memos.clear();
    }
  }

  /** Keeps a few small results for as long as the types stay the same. */
  async memo<T>(key: string, compute: () => Promise<T>): Promise<T> {
    const { fields } = this;
    const value = this.memos.has(key) ? (this.memos.get(key) as T) : await compute();
    this.memos.delete(key);
    if (fields === this.fields) this.memos.set(key, value);
    if (this.memos.size > MAX_MEMOS) this.memos.delete(this.memos.keys().next().value as string);
    return value;
  }

  /** The rows left out so far because they could not be split into the table's columns. */
  malformed(): MalformedRows {
    const found: MalformedRows = { count: 0, examples: [] };
    for (const chunk of this.chunks) {
      const { count = 0, examples = [] } = chunk.facts?.malformed ?? {};
      found.count += count;
      for (const example of examples.slice(0, MAX_EXAMPLES - found.examples.length)) {
        const file = this.layout.files[this.layout.chunks[chunk.index].file].name;
        found.examples.push({ ...example, file, line: this.firstLine(chunk) + example.line });
      }
    }
    return found;
  }

  /** Everything noticed so far in opening and reading the table. */
  notices(): Notice[] {
    const { count, examples } = this.malformed();
    const listed = examples
      .slice(0, 5)
      .map((row) => `${row.file}, line ${row.line} (${row.reason})`);
    const rows = count === 1 ? '1 malformed row was' : `${countText(count)} malformed rows were`;
    const message = `${rows} left out: ${listed.join('; ')}${count > listed.length ? '; …' : '.'}`;
    return [
      ...this.layout.notices,
      ...this.widenings.values(),
      ...this.chunks.flatMap(({ facts }) => facts?.notices ?? []),
      ...(count > 0 ? [{ message }] : []),
    ];
  }

  private firstLine({ border, facts }: ChunkState): number {
    return border?.line ?? facts?.span?.firstLine ?? 1;
  }
}
