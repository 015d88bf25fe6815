import type { z } from 'zod';

/** What the page can do to get a table's bytes. */
export interface Fetcher<Bytes> {
  /** An address may be relative to the page. */
  download(address: string): Promise<Bytes>;
  fromText(name: string, text: string): Promise<Bytes> | Bytes;
}

/** One kind of place that tables come from. */
export interface OriginKind<Schema extends z.ZodObject = z.ZodObject> {
  schema: Schema;
  /** What to ask the user for when the table is not open. */
  name(origin: z.output<Schema>): string;
  /** Whose data it is, where the origin tells. */
  credit?(origin: z.output<Schema>, tableName: string): string | undefined;
  /** The address that fetching asks, which takes the user's consent if it is on another host. */
  address?(origin: z.output<Schema>): string;
  /** Absent where only the user can hand the table over. */
  fetch?<Bytes>(origin: z.output<Schema>, fetcher: Fetcher<Bytes>): Promise<Bytes> | Bytes;
}

export function defineOrigin<Schema extends z.ZodObject>(
  kind: OriginKind<Schema>,
): OriginKind<Schema> {
  return kind;
}
