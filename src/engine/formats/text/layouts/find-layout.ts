import type { ReadOptions } from '../../read-options';
import type { Head } from '../detect/head';
import { cdsLayout } from './cds';
import { delimitedLayout } from './delimited';
import { ipacLayout } from './ipac';
import type { Layout } from './layout';
import { vizierLayout } from './vizier';

async function selfDescribed(head: Head, options: ReadOptions): Promise<Layout | undefined> {
  const first = head.lines.find(({ text }) => text.trim() !== '');
  if (/^# ?%ECSV/.test(first?.text ?? '')) return (await import('./ecsv')).ecsvLayout(head);
  return ipacLayout(head) ?? cdsLayout(head) ?? vizierLayout(head, options);
}

/** A format that describes itself is believed, unless the user says that the file is otherwise. */
export async function findLayout(head: Head, options: ReadOptions): Promise<Layout> {
  const layout = await selfDescribed(head, options);
  const agreed = (['separator', 'header', 'skipLines'] as const).every(
    (key) => options[key] === undefined || options[key] === layout?.detected[key],
  );
  return layout && agreed && options.schema === undefined ? layout : delimitedLayout(head, options);
}
