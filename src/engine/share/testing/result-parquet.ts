import { parquetWriteBuffer } from 'hyparquet-writer';

/** A result file, written by another library than Skysift's own. Bigints become 64-bit integers. */
export function resultParquet(label: object | string, columns: Record<string, unknown[]>) {
  const types = { bigint: 'INT64', number: 'DOUBLE', string: 'STRING' } as const;
  const columnData = Object.entries(columns).map(([name, data]) => ({
    name,
    data,
    type: types[typeof data[0] as keyof typeof types] ?? 'DOUBLE',
  }));
  const value = typeof label === 'string' ? label : JSON.stringify(label);
  return new Uint8Array(
    parquetWriteBuffer({ columnData, kvMetadata: [{ key: 'skysift.result', value }] }),
  );
}
