import { blocksOf, type Host, type InputFile } from '../../../bytes';
import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { type Head, readHead } from '../detect/head';
import { lineTooLong } from '../scan/faults';
import { DATE_HEADING, horizonsColumn } from './horizons-columns';
import { type RowForm, rowForm } from './horizons-rows';
import { bareSyntax, type Layout } from './layout';

/** Horizons tells where it left out rows, as in `>..... Daylight Cut-off Requested .....<`. */
const CUT_OFF = /^\s*>\.{3}/;
const JULIAN_CALENDAR = /^(0\d|1[0-4]|15[0-7]|158[01])\d*-|^1582-(?!Nov|Dec|Oct-(1[5-9]|[23]))/;

async function* linesFrom(file: InputFile, start: number): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const block of blocksOf(file, start)) {
    const lines = (rest + decoder.decode(block, { stream: true })).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > LIMITS.lineBytes) throw lineTooLong(file.name, 'after $$SOE');
    yield lines;
  }
  yield [rest];
}

/** The rows with tabs between their cells, each on the line where it started. */
async function* tabbedRows(
  lines: AsyncIterable<string[]>,
  form: RowForm,
  zone: string,
  messages: Set<string>,
): AsyncGenerator<Uint8Array> {
  const plain = (cell: string, index: number): string => {
    if (cell === 'n.a.') return '';
    if (!DATE_HEADING.test(form.names[index] ?? '')) return cell;
    const date = cell.replace(/^A\.D\. /, '');
    if (JULIAN_CALENDAR.test(date)) {
      messages.add(
        'Horizons usually gives dates before 15 October 1582 in the Julian calendar. They were read as Gregorian: use Julian day numbers for these.',
      );
    }
    return form.names[index].includes('ZONE') ? date + zone : date;
  };
  const row: string[] = [];
  const finished = (): string => {
    const text = row.join(' ');
    const cells = text.trim() ? form.cellsOf(text).map(plain) : [];
    return cells.join('\t') + '\n'.repeat(row.splice(0).length);
  };
  let hasEnded = false;
  for await (const some of lines) {
    let text = '';
    for (const line of some) {
      if (hasEnded && line.trim() === '$$SOE') {
        messages.add('The file has several ephemerides. Only the first was read.');
      }
      hasEnded ||= line.trim() === '$$EOE';
      if (hasEnded) continue;
      if (!form.continues?.(line)) text += finished();
      row.push(CUT_OFF.test(line) ? '' : line);
    }
    yield new TextEncoder().encode(text);
  }
  yield new TextEncoder().encode(finished());
  if (!hasEnded) messages.add('No $$EOE ends the ephemeris, so the file may be cut short.');
}

/** An ephemeris from JPL Horizons, whose line `$$SOE` is `head.lines[mark]`. */
export async function horizonsLayout(head: Head, mark: number, host: Host): Promise<Layout> {
  const { file, lines } = head;
  const above = lines.slice(0, mark).flatMap(({ text }) => (/^\*+\s*$/.test(text) ? [] : [text]));
  const form = rowForm(above);
  if (!form) {
    throw new InputError({
      file: file.name,
      place: `line ${lines[mark].line}`,
      cause: 'This JPL Horizons ephemeris has no line of column headings above $$SOE.',
      remedy: 'Save the whole of what Horizons gives.',
    });
  }
  const preamble = above.join('\n');
  const zone = /^(?:Start time|Time zone).*UT([+-]\d\d(?::\d\d)?)/m.exec(preamble)?.[1] ?? '';
  const messages = new Set<string>();
  if (!zone && form.names.some((name) => name.includes('ZONE'))) {
    messages.add('The times are in a zone that the file does not name. They were read as UTC.');
  }
  const { byte, line } = lines[mark].after;
  const rows = await host.spool(file.name, tabbedRows(linesFrom(file, byte), form, zone, messages));
  const dataStart = { byte: 0, line };
  const tabbed = await readHead(rows, 'utf-8', { from: dataStart });
  const examples = tabbed.lines.find(({ text }) => text)?.text.split('\t') ?? [];
  return {
    format: 'JPL Horizons table',
    head: tabbed,
    syntax: { ...bareSyntax(tabbed, '\t'), rewritten: true },
    dataStart,
    cells: form.names.length,
    columns: form.names.map((name, cell) => ({
      ...horizonsColumn(name, examples[cell] ?? '', preamble),
      cell,
    })),
    decimal: '.',
    detected: { header: true },
    notices: [...messages].map((message) => ({ message })),
  };
}
