import { type Bytes, concatBytes } from '../../bytes';
import type { Column } from '../../table/column';
import { check } from '../binary';
import { type Decompress, decompressorFor } from '../columnar/codecs';
import { type Lists, nest } from '../columnar/leaves';
import { type Remark, scalarColumn, type Values } from '../columnar/scalars';
import { decodePlain, decodeValues, usesDictionary } from './encodings';
import type { ColumnPages } from './footer';
import type { ParquetLeaf } from './layout';
import {
  encodingOf,
  openPage,
  type Page,
  type PageContent,
  type PageSource,
  pageSource,
} from './pages';
import { collector, sliceValues, spread } from './values';

/** Where a page starts in the file, and how many values of its column come before it. */
export interface PageOffset {
  at: number;
  value: number;
}

export interface LeafRequest {
  bytes: Bytes;
  leaf: ParquetLeaf;
  column: ColumnPages;
  /** The rows to read. For a leaf within lists, this is the whole row group. */
  start: number;
  end: number;
  /** The pages found so far, in order. Reading adds to them. */
  pageOffsets: PageOffset[];
}

/** The levels of the `count` places that were read from one page. */
interface Levels extends Pick<PageContent, 'repetition' | 'definition'> {
  count: number;
}

type Piece = Levels & { values: Values };

function countOf(levels: Uint8Array, level: number): number {
  let count = 0;
  for (let i = 0; i < levels.length; i++) if (levels[i] === level) count++;
  return count;
}

/** The values [from, to) of a piece that is in no list. */
function cut(piece: Piece, { defined, scalar }: ParquetLeaf, from: number, to: number): Piece {
  if (from === 0 && to === piece.count) return piece;
  const { definition, values } = piece;
  const stored = (end: number): number =>
    definition ? countOf(definition.subarray(0, end), defined) : end;
  return {
    count: to - from,
    repetition: null,
    definition: definition && definition.subarray(from, to),
    values: sliceValues(values, scalar.width, stored(from), stored(to)),
  };
}

async function readDictionary(
  source: PageSource,
  page: Page,
  leaf: ParquetLeaf,
  decompress: Decompress,
): Promise<Values> {
  const { dictionary_page_header: dictionary, uncompressed_page_size: size } = page.header;
  check(dictionary, 'a dictionary is missing');
  const values = collector(leaf.scalar.width, dictionary.num_values);
  values.add(decodePlain(decompress(await source.bodyOf(page), size), dictionary.num_values, leaf));
  return values.all();
}

function decodePage(
  page: Page,
  body: Uint8Array,
  leaf: ParquetLeaf,
  decompress: Decompress,
  dictionary?: Values,
): Piece {
  const { data, ...levels } = openPage(page, body, leaf, decompress);
  const stored = levels.definition ? countOf(levels.definition, leaf.defined) : page.count;
  return {
    ...levels,
    count: page.count,
    values: decodeValues(encodingOf(page), data, stored, leaf, dictionary),
  };
}

/** Decodes the pages that hold the wanted rows. Of the others it reads only the headers. */
async function readPages({
  bytes,
  leaf,
  column,
  pageOffsets,
  ...rows
}: LeafRequest): Promise<{ pages: Levels[]; values: Values }> {
  const [start, end] = leaf.depth > 0 ? [0, column.values] : [rows.start, rows.end];
  const decompress = await decompressorFor(column.codec);
  const source = pageSource(bytes, column);
  const gathered = collector(leaf.scalar.width, end - start);
  const pages: Levels[] = [];
  let dictionary: Values | undefined;
  let { at, value } = pageOffsets.findLast((mark) => mark.value <= start) ?? {
    at: column.start,
    value: 0,
  };
  if (start === 0) source.expect(end);
  while (value < end) {
    if (value > (pageOffsets.at(-1)?.value ?? 0)) pageOffsets.push({ at, value });
    const page = await source.pageAt(at);
    check(value + page.count <= column.values, 'a column has more values than it claims');
    if (page.header.type === 'DICTIONARY_PAGE' && start === 0) {
      dictionary = await readDictionary(source, page, leaf, decompress);
    } else if (page.count > 0 && value + page.count > start) {
      if (usesDictionary(encodingOf(page)) && !dictionary) {
        const other = pageSource(bytes, column);
        dictionary = await readDictionary(
          other,
          await other.pageAt(column.start),
          leaf,
          decompress,
        );
      }
      source.expect(end - value);
      // Nothing may be awaited from here to `add`: another column would reuse the decoder's memory.
      const piece = decodePage(page, await source.bodyOf(page), leaf, decompress, dictionary);
      const { values, ...levels } = cut(
        piece,
        leaf,
        Math.max(0, start - value),
        Math.min(page.count, end - value),
      );
      gathered.add(values);
      pages.push(levels);
    }
    at = page.end;
    value += page.count;
  }
  return { pages, values: gathered.all() };
}

/**
 * One level of lists, from the levels of the leaf's values. A value starts a list here if it
 * repeats no deeper than `depth` and the list around this one has an item.
 */
function listsAt(
  depth: number,
  { filled }: ParquetLeaf,
  repetition: Uint8Array,
  definition: Uint8Array,
): Lists {
  const [exists, hasItem] = [filled[depth - 1] ?? 0, filled[depth]];
  const offsets = new Int32Array(definition.length + 1);
  const valid = new Uint8Array(definition.length);
  let [lists, items] = [0, 0];
  for (let i = 0; i < definition.length; i++) {
    if (repetition[i] <= depth && definition[i] >= exists)
      valid[lists++] = definition[i] >= hasItem - 1 ? 1 : 0;
    if (repetition[i] <= depth + 1 && definition[i] >= hasItem) items++;
    offsets[lists] = items;
  }
  check(offsets[0] === 0, 'an item belongs to no list');
  return { offsets: offsets.slice(0, lists + 1), valid: valid.subarray(0, lists) };
}

/** Which of the leaf's places hold a value. An empty or null list has no place. */
function validityOf(definition: Uint8Array, { filled, defined }: ParquetLeaf): Uint8Array {
  const exists = filled.at(-1) ?? 0;
  const valid = new Uint8Array(definition.length);
  let count = 0;
  for (let i = 0; i < definition.length; i++) {
    if (definition[i] >= exists) valid[count++] = definition[i] === defined ? 1 : 0;
  }
  return valid.subarray(0, count);
}

export async function readLeaf(request: LeafRequest, remark: Remark): Promise<Column> {
  const { leaf } = request;
  const { scalar } = leaf;
  const { pages, values } = await readPages(request);
  if (leaf.depth === 0 && values.count === request.end - request.start) {
    return scalarColumn(scalar, values, null, remark);
  }
  const definition = concatBytes(
    pages.map((page) => page.definition ?? new Uint8Array(page.count).fill(leaf.defined)),
  );
  const repetition = concatBytes(pages.flatMap((page) => page.repetition ?? []));
  const valid = validityOf(definition, leaf);
  const levels = leaf.filled.map((_, depth) => listsAt(depth, leaf, repetition, definition));
  const items = scalarColumn(scalar, spread(values, scalar.width, valid), valid, remark);
  const column = nest(items, levels);
  check(column.length === request.end - request.start, 'a column has the wrong number of rows');
  return column;
}
