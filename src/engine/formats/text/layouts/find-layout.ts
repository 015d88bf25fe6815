import type { Host } from '../../../bytes';
import type { ReadOptions } from '../../read-options';
import type { Head } from '../detect/head';
import { cdsLayout, readMeLayout } from './cds';
import { delimitedLayout } from './delimited';
import { ipacLayout } from './ipac';
import type { Layout } from './layout';
import { refuseUnread } from './unread';
import { vizierLayout } from './vizier';

const OVERRIDES = ['separator', 'header', 'skipLines'] as const;

async function selfDescribed(
  head: Head,
  options: ReadOptions,
  host: Host,
): Promise<Layout | undefined> {
  const first = head.lines.find(({ text }) => text.trim() !== '');
  if (/^# ?%ECSV/.test(first?.text ?? '')) return (await import('./ecsv')).ecsvLayout(head);
  const ephemeris = head.lines.findIndex(({ text }) => text.trim() === '$$SOE');
  if (ephemeris >= 0) return (await import('./horizons')).horizonsLayout(head, ephemeris, host);
  return ipacLayout(head) ?? cdsLayout(head) ?? vizierLayout(head, options);
}

/** A format that describes itself is believed, unless the user says that the file is otherwise. */
export async function findLayout(head: Head, options: ReadOptions, host: Host): Promise<Layout> {
  const own = await selfDescribed(head, options, host);
  const described = readMeLayout(head, options);
  // A table that repeats its part of the ReadMe has a heading, which is not rows.
  const layout = options.schema === undefined ? own : described && (own ?? described);
  const agreed = OVERRIDES.every(
    (key) => options[key] === undefined || options[key] === layout?.detected[key],
  );
  if (layout && agreed) return layout;
  if (agreed) refuseUnread(head);
  return delimitedLayout(head, described ? { ...options, schema: undefined } : options);
}
