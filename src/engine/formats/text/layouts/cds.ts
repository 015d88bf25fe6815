import { InputError } from '../../../errors';
import type { Notice } from '../../../notice';
import type { ReadOptions } from '../../read-options';
import type { Border } from '../../reader';
import type { Head, Line } from '../detect/head';
import { angleEntries, type Entry } from './cds-angles';
import { CDS_TITLE, descriptionOf, descriptionsIn, DIVIDER, ENTRY } from './cds-readme';
import { bareSyntax, fortranType, type Layout } from './layout';

const NOTE = /^Note( \(\w+\)| on \S+)?:/;
/** Explanations begin with marks: `*` for a note, `[0/24]` for limits, `?=-9.9` for the null value. */
const MARKS = /^\*?(?:[[\]][^[\]]*[[\]])?(?:\?(?:=(\S+))?)?(?:[+-]=?(?=\s))?/;

function entriesOf(lines: string[]): Entry[] {
  const entries: Entry[] = [];
  for (const text of lines) {
    const match = ENTRY.exec(text);
    const last = entries.at(-1);
    if (!match) {
      if (last) last.description = `${last.description} ${text.trim()}`.trim();
      continue;
    }
    const [, first, end = first, format, unit, name, explanation] = match;
    const [marks, nullText] = MARKS.exec(explanation.trim()) as string[];
    entries.push({
      name,
      span: [Number(first) - 1, Number(end)],
      type: fortranType(format),
      unit: unit === '---' ? undefined : unit,
      nullText,
      description: explanation.trim().slice(marks.length).trim(),
    });
  }
  return entries;
}

/** The rows follow the divider that closes the column list, or the last one after its notes. */
function dataDivider({ lines, file }: Head, listEnd: number): number {
  const opensNotes = (at: number): boolean => NOTE.test(lines[at + 1]?.text ?? '');
  let divider = listEnd;
  for (let i = listEnd + 1; i < lines.length; i++) {
    const opensMore = lines.slice(i + 1, i + 3).some(({ text }) => text.trim());
    if (DIVIDER.test(lines[i].text) && (opensMore || opensNotes(divider))) divider = i;
  }
  if (!opensNotes(divider)) return divider;
  throw new InputError({
    file: file.name,
    place: `line ${lines[divider + 1].line}`,
    cause: 'No line of dashes ends these notes, so the rows cannot be told from them.',
    remedy: 'Put a line of dashes ahead of the first row.',
  });
}

/** A ReadMe has no rows, unless those of its one table were pasted under its end. */
function isReadMe(lines: Line[]): boolean {
  const end = lines.findIndex(({ text }) => text.startsWith('(End)'));
  if (end < 0) return lines.some(({ text }) => text.startsWith('File Summary:'));
  const tables = lines.filter(({ text }) => CDS_TITLE.test(text)).length;
  const pasted = DIVIDER.test(lines[end + 1]?.text ?? '') && lines[end + 2]?.text.trim();
  return tables > 1 || !pasted;
}

function layoutOf(head: Head, list: string[], dataStart: Border): Layout {
  const listed = entriesOf(list);
  const added = angleEntries(listed);
  const entries = [...listed, ...added];
  const names = new Intl.ListFormat('en').format(added.map(({ name }) => name));
  const notice: Notice = {
    message: `The position is split over several columns, so it was added in degrees as ${names}.`,
  };
  return {
    format: 'CDS machine-readable table',
    head,
    syntax: { ...bareSyntax(head, 'fixed'), spans: entries.map(({ span }) => span) },
    dataStart,
    cells: entries.length,
    columns: entries.map(({ span, ...column }, cell) => ({ ...column, cell })),
    decimal: '.',
    detected: { header: true },
    notices: added.length > 0 ? [notice] : [],
  };
}

/** The machine-readable tables of the CDS and the AAS journals. */
export function cdsLayout(head: Head): Layout | undefined {
  const { lines, file } = head;
  const title = lines.findIndex(({ text }) => CDS_TITLE.test(text));
  if (title < 0) return undefined;
  const listStart = lines.findIndex(({ text }, i) => i > title && ENTRY.test(text));
  const listEnd = lines.findIndex(({ text }, i) => i > listStart && DIVIDER.test(text));
  if (listStart < 0 || listEnd < 0) return undefined;
  if (isReadMe(lines)) {
    throw new InputError({
      file: file.name,
      cause:
        'This is the ReadMe of a CDS catalog: it describes tables whose rows are in other files.',
      remedy: 'Open it together with those files, under the names that it gives them.',
    });
  }
  const list = lines.slice(listStart, listEnd).map(({ text }) => text);
  return layoutOf(head, list, lines[dataDivider(head, listEnd)].after);
}

/** A file of rows alone, if `schema` is a CDS ReadMe. */
export function readMeLayout(
  head: Head,
  { schema = '', skipLines }: ReadOptions,
): Layout | undefined {
  const all = descriptionsIn(schema);
  if (all.length === 0) return undefined;
  const { list } = (all.length === 1 ? all[0] : descriptionOf(head.file.name, all)) ?? {};
  if (!list) {
    const named = all.flatMap(({ files }) => files);
    throw new InputError({
      file: head.file.name,
      cause: 'The ReadMe describes several tables, and none has the name of this file.',
      remedy: `Give the file its name in the ReadMe, such as ${named.slice(0, 5).join(', ')}.`,
    });
  }
  const { byte, line } = head.lines[skipLines ?? 0] ?? head.lines[head.lines.length - 1].after;
  return { ...layoutOf(head, list, { byte, line }), detected: { header: false, skipLines } };
}
