/** Where the page got a table. The command line takes its files as arguments. */
import { z } from 'zod';
import { files } from './origins/files';
import type { Fetcher, OriginKind } from './origins/kind';
import { sample } from './origins/sample';
import { url } from './origins/url';

const KINDS = { files, sample, url };

export const originSchema = z.discriminatedUnion('kind', [sample.schema, url.schema, files.schema]);

export type Origin = z.infer<typeof originSchema>;

const kindOf = ({ kind }: Origin): OriginKind => KINDS[kind];

export function originName(origin: Origin | undefined): string {
  return origin ? kindOf(origin).name(origin) : '?';
}

/** Whose data a table is, as far as its origin tells. */
export function creditOf(origin: Origin | undefined, tableName: string): string {
  return (origin && kindOf(origin).credit?.(origin, tableName)) ?? tableName;
}

export function addressOf(origin: Origin | undefined): string | undefined {
  return origin && kindOf(origin).address?.(origin);
}

/** Whether the page can get the table by itself. */
export function isFetchable(origin: Origin | undefined): origin is Origin {
  return origin !== undefined && kindOf(origin).fetch !== undefined;
}

/** Undefined where only the user can hand the table over. */
export async function fetchOrigin<Bytes>(
  origin: Origin,
  fetcher: Fetcher<Bytes>,
): Promise<Bytes | undefined> {
  return kindOf(origin).fetch?.(origin, fetcher);
}
