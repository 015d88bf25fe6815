import type { ReadOptions } from '../../read-options';
import type { Head } from '../detect/head';
import { cdsLayout } from './cds';
import { delimitedLayout } from './delimited';
import { ipacLayout } from './ipac';
import { bareSyntax, type Layout } from './layout';
import { vizierLayout } from './vizier';

function linesLayout(head: Head, { skipLines = 0 }: ReadOptions): Layout {
  const { byte, line } = head.lines[skipLines] ?? head.lines[head.lines.length - 1].after;
  return {
    format: 'Lines of text',
    head,
    syntax: bareSyntax(head, 'line'),
    dataStart: { byte, line },
    cells: 1,
    columns: [{ name: 'line', type: 'text', cell: 0 }],
    detected: {},
    notices: [],
  };
}

async function selfDescribed(head: Head, options: ReadOptions): Promise<Layout | undefined> {
  const first = head.lines.find(({ text }) => text.trim() !== '');
  if (/^# ?%ECSV/.test(first?.text ?? '')) return (await import('./ecsv')).ecsvLayout(head);
  return ipacLayout(head) ?? cdsLayout(head) ?? vizierLayout(head, options);
}

/** A format that describes itself is believed, unless the user says that the file is otherwise. */
export async function findLayout(head: Head, options: ReadOptions): Promise<Layout> {
  if (options.format === 'lines') return linesLayout(head, options);
  const layout = await selfDescribed(head, options);
  const agreed = (['separator', 'header', 'skipLines'] as const).every(
    (key) => options[key] === undefined || options[key] === layout?.detected[key],
  );
  return layout && agreed && options.schema === undefined ? layout : delimitedLayout(head, options);
}
