/** Where a table comes from: from outside, or from an analysis of other tables. */
import { z } from 'zod';
import { files } from './origins/files';
import type { Fetcher, OriginKind } from './origins/kind';
import { result } from './origins/result';
import { sample } from './origins/sample';
import { url } from './origins/url';
import type { TableSettings } from './table-settings';

const KINDS = { files, sample, url, result };

export const outsideOriginSchema = z.discriminatedUnion('kind', [
  sample.schema,
  url.schema,
  files.schema,
]);

/** As a recipe stores it: a result names its inputs by their ids. */
export const storedOriginSchema = z.discriminatedUnion('kind', [
  ...outsideOriginSchema.options,
  result.schema,
]);

export type OutsideOrigin = z.infer<typeof outsideOriginSchema>;
export type StoredOrigin = z.infer<typeof storedOriginSchema>;

/** A table as it was when a result was made of it. */
export interface InputTable extends TableSettings {
  origin: Origin;
}

/** A result holds its inputs whole, so it stays the same when they are changed or closed. */
export interface ResultOrigin extends Omit<z.infer<typeof result.schema>, 'of'> {
  of: InputTable[];
}

export type Origin = OutsideOrigin | ResultOrigin;

const kindOf = ({ kind }: Origin): OriginKind => KINDS[kind];

/** Text that is equal for equal parts of a recipe, in whatever order their members were set. */
export function identityOf(part: Origin | TableSettings | undefined): string {
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(part ?? null, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(byName))
      : value,
  );
}

export function isSameOrigin(a: Origin | undefined, b: Origin | undefined): boolean {
  return a === b || (a?.kind === b?.kind && identityOf(a) === identityOf(b));
}

export function distinctOrigins<Some extends Origin>(origins: Some[]): Some[] {
  return [...new Map(origins.map((origin) => [identityOf(origin), origin])).values()];
}

/** Every table that went into a result, each after its own inputs. */
export function inputsBehind(origin: Origin | undefined): InputTable[] {
  if (origin?.kind !== 'result') return [];
  return origin.of.flatMap((input) => [...inputsBehind(input.origin), input]);
}

/** The files, samples and addresses that a table's rows come from in the end, each once. */
export function originsBehind(origin: Origin | undefined): OutsideOrigin[] {
  const all = [...inputsBehind(origin).map((input) => input.origin), origin];
  return distinctOrigins(all.filter((one) => one !== undefined && one.kind !== 'result'));
}

export function originName(origin: Origin | undefined): string {
  return origin ? kindOf(origin).name({ ...origin }) : '?';
}

/** Whose data a table is, as far as its origin tells. */
export function creditOf(origin: Origin | undefined, tableName: string): string {
  const nameOf = (one: OutsideOrigin): string =>
    one === origin ? tableName : (originName(one).split('/').findLast(Boolean) ?? tableName);
  const credits = originsBehind(origin).map(
    (one) => kindOf(one).credit?.(one, nameOf(one)) ?? nameOf(one),
  );
  return [...new Set(credits)].join('; ') || tableName;
}

/** The address that fetching asks. A result has none of its own: see `originsBehind`. */
export function addressOf(origin: Origin | undefined): string | undefined {
  return origin && kindOf(origin).address?.({ ...origin });
}

/** Whether the page can get the table, or all that it is made from, by itself. */
export function isFetchable(origin: Origin | undefined): origin is Origin {
  return origin !== undefined && originsBehind(origin).every((one) => kindOf(one).fetch);
}

/** Undefined where only the user can hand the table over. */
export async function fetchOrigin<Bytes>(
  origin: OutsideOrigin,
  fetcher: Fetcher<Bytes>,
): Promise<Bytes | undefined> {
  return kindOf(origin).fetch?.(origin, fetcher);
}
