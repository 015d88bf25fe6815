import type { Writer } from './writer';

const WRITERS = {
  csv: () => import('./text/writer'),
  parquet: () => import('./parquet/writer'),
  fits: () => import('./fits/writer'),
  votable: () => import('./votable/writer'),
  arrow: () => import('./arrow/writer'),
};

export type TableFormat = keyof typeof WRITERS;

/** The file name endings of each format, the usual one first. */
export const EXTENSIONS: Record<TableFormat, readonly string[]> = {
  csv: ['.csv'],
  parquet: ['.parquet', '.pq'],
  fits: ['.fits', '.fit'],
  votable: ['.vot', '.votable', '.xml'],
  arrow: ['.arrow', '.feather', '.ipc'],
};

export async function loadWriter(format: TableFormat): Promise<Writer> {
  return (await WRITERS[format]()).writer as Writer;
}
