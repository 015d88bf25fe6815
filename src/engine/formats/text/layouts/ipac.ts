import type { Notice } from '../../../notice';
import type { DeclaredSystem } from '../../../table/declared';
import type { ScalarType } from '../../../table/field';
import { isEquinoxYear } from '../../named-system';
import type { Head, Line } from '../detect/head';
import type { Span } from '../dialect';
import { bareSyntax, type DeclaredColumn, type Layout } from './layout';
import { namedSystem } from './named-system';

/** A type may be cut short to fit its column, down to one letter; `d` is a double. */
const TYPES: [name: string, type: ScalarType | undefined][] = [
  ['integer', 'int64'],
  ['long', 'int64'],
  ['double', 'float64'],
  ['float', 'float64'],
  ['real', 'float64'],
  ['char', 'text'],
  ['date', undefined],
];

function typeEntry(word: string): (typeof TYPES)[number] | undefined {
  return word ? TYPES.find(([name]) => name.startsWith(word.toLowerCase())) : undefined;
}

function cellsOf(line?: Line): string[] {
  return line?.text.trimEnd().split('|').slice(1, -1) ?? [];
}

function withoutDashes(cell: string): string {
  const start = cell.search(/[^\s-]/);
  return start < 0
    ? ''
    : cell.slice(start, cell.split('').findLastIndex((one) => !/[\s-]/.test(one)) + 1);
}

/** IRSA describes a column in two comments: `\ ra (deg)`, then `\ ___ right ascension`. */
function descriptions(comments: Line[]): Map<string, string> {
  return new Map(
    comments.slice(1).flatMap(({ text }, i) => {
      const name = comments[i].text.split(/\s+/)[1];
      return text.startsWith('\\ ___') ? [[name, text.slice(5).trim()]] : [];
    }),
  );
}

const SYSTEM_KEYWORD =
  /^(radec?sys|c(oord(inate)?s?)?sys(tem)?|(coord|ref(erence)?)?frame|coordinates)$/;

/** From keywords such as `\EQUINOX = 'J2000'` and `\ CoordSys: EQU_B1950`. */
function systemOf(keywords: Line[]): DeclaredSystem | undefined {
  const pairs = keywords.flatMap(({ text }) => {
    const [, key, quoted, bare] =
      /^\\\s*([a-z][\w -]{0,30})[=:]\s*(?:['"]([^'"]*)|([^/]*))/i.exec(text) ?? [];
    return key ? [[key.toLowerCase().replace(/[ _-]/g, ''), (quoted ?? bare).trim()]] : [];
  });
  const valueOf = (name: RegExp): string => pairs.find(([key]) => name.test(key))?.[1] ?? '';
  const [frame, equinox, epoch] = [SYSTEM_KEYWORD, /^equinox$/, /^epoch$/].map(valueOf);
  const isEquinox = !equinox && !/\d{4}|fk5/i.test(frame) && isEquinoxYear(epoch);
  return isEquinox ? namedSystem(`${frame} ${epoch}`) : namedSystem(`${frame} ${equinox}`, epoch);
}

function spansOf(names: string[]): Span[] {
  let bar = 0;
  return names.map((name) => [bar + 1, (bar += name.length + 1)]);
}

/** The format allows nothing under a bar, so such a character belongs to no column. */
function overflowNotices(rows: Line[], spans: Span[]): Notice[] {
  const row = rows.find(
    ({ text }) => text[0] !== '\\' && spans.some(([start]) => text[start - 1]?.trim()),
  );
  return row
    ? [
        {
          message: `Line ${row.line} has characters under the bars of the header. They were left out.`,
        },
      ]
    : [];
}

/** Keywords after `\`, then up to four lines between bars: names, types, units and nulls. */
export function ipacLayout(head: Head): Layout | undefined {
  const first = head.lines.findIndex(({ text }) => /^[^\\]/.test(text) && text.trim() !== '');
  if (first < 0 || !head.lines[first].text.startsWith('|')) return undefined;
  const next = head.lines.slice(first, first + 5);
  const count = next.findIndex(({ text }) => !text.startsWith('|'));
  const bars = count < 0 ? next : next.slice(0, count);
  const [names, types, units, nulls] = [0, 1, 2, 3].map((i) => cellsOf(bars[i]));
  const typed = types.length > 0 && types.every((type) => typeEntry(withoutDashes(type)));
  // Other tables are drawn with bars too, but have them in their rows as well.
  if (names.length === 0 || bars.length > 4 || !(typed || count === 1)) return undefined;
  const spans = spansOf(names);
  const described = descriptions(head.lines.slice(0, first));
  const columns = names.map(withoutDashes).map((name, cell): DeclaredColumn => ({
    name,
    cell,
    type: typeEntry(withoutDashes(types[cell] ?? ''))?.[1],
    unit: withoutDashes(units[cell] ?? ''),
    nullText: nulls[cell]?.trim(),
    description: described.get(name),
  }));
  return {
    format: 'IPAC table',
    head,
    syntax: { ...bareSyntax(head, 'fixed'), comment: '\\', spans },
    dataStart: bars[bars.length - 1].after,
    cells: columns.length,
    columns,
    decimal: '.',
    system: systemOf(head.lines.slice(0, first)),
    detected: { header: true },
    notices: overflowNotices(head.lines.slice(first + bars.length), spans),
  };
}
