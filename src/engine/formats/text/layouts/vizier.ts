import { InputError } from '../../../errors';
import type { DeclaredSystem } from '../../../table/declared';
import { CUT_RESULT_NOTICE } from '../../cut-result';
import type { ReadOptions } from '../../read-options';
import type { Border } from '../../reader';
import { type Head, type Line, readHead, splitText } from '../detect/head';
import { isRule, withoutBrackets } from '../detect/header';
import type { Syntax } from '../dialect';
import { decodePiece } from '../encoding';
import { countLineEnds, CR, HASH, LF } from '../scan/ascii';
import { bareSyntax, type DeclaredColumn, fortranType, type Layout } from './layout';
import { namedSystem } from './named-system';

const BLOCK_BYTES = 1 << 22;
const LABEL_BYTES = 600;
const TAIL_BYTES = 1 << 14;
const TABLE_MARK = /^#Table\t/;
const SYSTEM_MARK = /^#(Coosys\t|RESOURCE=).*/;
const CUT_MARK = /^#INFO\t.*(truncated result|QUERY_STATUS=OVERFLOW)/m;
const SEPARATORS = ['\t', ';', '|', ','];

interface Listed {
  byte: number;
  name: string;
  label: string;
  system?: DeclaredSystem;
}

function isContent({ text }: Line): boolean {
  return /^\s*[^\s#]/.test(text);
}

async function textBefore({ file, encoding }: Head, end: number): Promise<string> {
  return decodePiece(await file.read(Math.max(0, end - TAIL_BYTES), end), encoding);
}

/** VizieR pads its rows, so a file that ends with rows as long as its first ones has one table. */
async function endsAsItBegins(head: Head): Promise<boolean> {
  const tail = await textBefore(head, head.file.size);
  const shapeOf = (row = ''): string => row.replace(/[^\t;|]/g, ' ');
  const last = tail.split(/[\r\n]+/).findLast((text) => /^\s*[^\s#]/.test(text));
  return shapeOf(last) === shapeOf(head.lines.filter(isContent)[3]?.text);
}

/**
 * From the `#Coosys` and `#RESOURCE` lines above a table. The catalog's own systems go before the
 * one for the positions that VizieR computes. Nothing ties them to columns, so several tell nothing.
 */
function systemAfter(marks: string[]): DeclaredSystem | undefined {
  const isResource = (text: string): boolean => text.startsWith('#RESOURCE');
  const systemsIn = (texts: string[]): DeclaredSystem[] =>
    texts.flatMap((text) => {
      const [, id = '', system = ''] = text.split('\t');
      return namedSystem(system, /_([\d.]+):/.exec(id)?.[1]) ?? [];
    });
  const own = systemsIn(marks.slice(marks.findLastIndex(isResource) + 1));
  const shared = systemsIn(marks.slice(0, Math.max(0, marks.findIndex(isResource))));
  const all = own.length > 0 ? own : shared;
  return new Set(all.map((system) => JSON.stringify(system))).size === 1 ? all[0] : undefined;
}

function listedAt(byte: number, text: string): Listed {
  const name = /^#Name: *(.*)/m.exec(text)?.[1].trim() ?? text.split(/[\t:]/)[1];
  const title = /^#Title: *(.*)/m.exec(text)?.[1].trim();
  return { byte, name, label: title ? `${name}: ${title}` : name };
}

async function listTables(head: Head): Promise<Listed[]> {
  const { file, encoding } = head;
  const isOne = file.size > 8 * BLOCK_BYTES && (await endsAsItBegins(head));
  const tables: Listed[] = [];
  const marks: string[] = [];
  for (let start = 0; start < (isOne ? 1 : file.size); start += BLOCK_BYTES) {
    const bytes = await file.read(start, start + BLOCK_BYTES + LABEL_BYTES);
    for (
      let at = bytes.indexOf(HASH, 1);
      at > 0 && at <= BLOCK_BYTES;
      at = bytes.indexOf(HASH, at + 1)
    ) {
      if (bytes[at - 1] !== LF && bytes[at - 1] !== CR) continue;
      const text = decodePiece(bytes.subarray(at, at + LABEL_BYTES), encoding);
      marks.push(...(SYSTEM_MARK.exec(text)?.slice(0, 1) ?? []));
      if (TABLE_MARK.test(text))
        tables.push({ ...listedAt(start + at, text), system: systemAfter(marks) });
    }
  }
  return tables;
}

function chooseTable({ file }: Head, tables: Listed[], wanted: string): number {
  const named = tables.findIndex(({ name }) => name === wanted || name.endsWith(`/${wanted}`));
  const index = /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
  if (tables[index]) return index;
  const names = tables.slice(0, 10).map(({ name }, i) => `${i + 1} (${name})`);
  throw new InputError({
    file: file.name,
    cause: `There is no table "${wanted}".`,
    remedy: `Choose one of: ${names.join(', ')}.`,
  });
}

async function borderAt({ file }: Head, byte: number): Promise<Border> {
  let line = 1;
  for (let start = 0; start < byte; start += BLOCK_BYTES) {
    const length = Math.min(BLOCK_BYTES, byte - start);
    line += countLineEnds(await file.read(start, start + length + 1), 0, length);
  }
  return { byte, line };
}

/** VizieR describes a position that it computed as "Right ascension (FK5, Equinox=J2000.0) ...". */
function computedSystem(description: string): Pick<DeclaredColumn, 'sky'> {
  const system = namedSystem(/\((FK[45], Equinox=[^)]*)\)/.exec(description)?.[1] ?? '');
  return system ? { sky: { system } } : {};
}

/** From `#Column`, then name, format, description and `[ucd=...]` between tabs. */
function describedColumns(lines: Line[]): Map<string, Partial<DeclaredColumn>> {
  const rows = lines
    .filter(({ text }) => text.startsWith('#Column\t'))
    .map(({ text }) => text.split('\t'));
  return new Map(
    rows.map(([, name, format = '', description = '', ...rest]) => [
      name,
      {
        type: fortranType(withoutBrackets(format)),
        description: description.trim(),
        ...computedSystem(description),
        ucd: /\[ucd=([^\]]*)\]/.exec(rest.join())?.[1],
      },
    ]),
  );
}

async function tableLayout(head: Head, end: number): Promise<Layout | undefined> {
  const at = head.lines.findIndex(isContent);
  if (at < 0) return undefined;
  const header = head.lines[at];
  const separator = SEPARATORS.find((one) => header.text.includes(one)) ?? '\t';
  const syntax: Syntax = { ...bareSyntax(head, separator), comment: '#' };
  const cellsOf = ({ text }: Line): string[] => splitText(text.replace(/^#/, ''), syntax);
  const below = head.lines.slice(at + 1, at + 3);
  const rule = below.findIndex((line) => isRule(cellsOf(line)) || /^-[-\t;|]*$/.test(line.text));
  if (rule < 0) return undefined;
  const units = rule === 1 ? cellsOf(below[0]) : [];
  const described = describedColumns(head.lines.slice(0, at));
  const columns = cellsOf(header).map((name, cell) => ({
    ...described.get(name),
    name,
    cell,
    unit: units[cell]?.replace(/^"(.*)"$/, '$1'),
  }));
  const tail = await textBefore(head, end);
  const isCut = CUT_MARK.test(tail.slice(Math.max(0, tail.lastIndexOf('\n#Table\t'))));
  return {
    format: 'VizieR table',
    head,
    syntax,
    dataStart: below[rule].after,
    cells: columns.length,
    columns,
    decimal: '.',
    detected: { separator, header: true, skipLines: header.line - 1 },
    notices: isCut ? [CUT_RESULT_NOTICE] : [],
  };
}

/** VizieR's separated values: for each table, comments, names, units, dashes and rows. */
export async function vizierLayout(head: Head, options: ReadOptions): Promise<Layout | undefined> {
  const preamble = head.lines.slice(0, Math.max(0, head.lines.findIndex(isContent)));
  if (!preamble.some(({ text }) => text.startsWith('#Column\t'))) return undefined;
  const tables = await listTables(head);
  if (tables.length < 2) {
    const only = await tableLayout(head, head.file.size);
    const marks = preamble.map(({ text }) => text).filter((text) => SYSTEM_MARK.test(text));
    return only && { ...only, system: systemAfter(marks) };
  }
  // A search of several tables lists those that had no match too.
  const firstFilled = Math.max(1, preamble.filter(({ text }) => TABLE_MARK.test(text)).length);
  const index = chooseTable(head, tables, options.table ?? String(firstFilled));
  const end = tables[index + 1]?.byte ?? head.file.size;
  const from = await borderAt(head, tables[index].byte);
  const layout = await tableLayout(await readHead(head.file, head.encoding, { from, end }), end);
  if (!layout) {
    throw new InputError({
      file: head.file.name,
      place: `line ${from.line}`,
      cause: `Table ${tables[index].name} has no header and no rows.`,
      remedy: 'Choose another table.',
    });
  }
  const message = `The file has ${tables.length} tables. This is number ${index + 1}, ${tables[index].name}.`;
  return {
    ...layout,
    dataEnd: end,
    system: tables[index].system,
    tables: tables.map(({ label }, i) => ({ id: String(i + 1), label })),
    detected: { ...layout.detected, table: String(index + 1) },
    notices: [...(options.table === undefined ? [{ message }] : []), ...layout.notices],
  };
}
