import type { InputFile } from '../bytes';
import { decodeText } from '../formats/text/encoding';
import { descriptionOf, descriptionsIn } from '../formats/text/layouts/cds-readme';
import { looksLikeSchema } from '../formats/text/sql-schema';
import { baseName, folderOf } from './layout';

const MAX_SCHEMA_BYTES = 1 << 20;

/** The text of the file when it is a CREATE TABLE statement. */
export async function schemaText(file: InputFile): Promise<string | undefined> {
  if (file.size > MAX_SCHEMA_BYTES || /\.(parquet|fits?|csv)$/i.test(file.name)) return undefined;
  const text = decodeText(await file.read(0, file.size));
  return looksLikeSchema(text) ? text : undefined;
}

const stem = (path: string): string =>
  baseName(path)
    .toLowerCase()
    .split(/[^a-z]/)[0];

/** With one schema, it serves every file; with several, `Source.sql` goes with `source-1.csv`. */
export function schemaFor(path: string, schemas: ReadonlyMap<string, string>): string | undefined {
  const [first] = schemas.values();
  return schemas.size === 1 ? first : [...schemas].find(([name]) => stem(name) === stem(path))?.[1];
}

/** The text of a CDS ReadMe for each file that one names, and the files other than those ReadMes. */
export async function applyReadMes(
  files: readonly InputFile[],
): Promise<{ readMes: Map<string, string>; rest: InputFile[] }> {
  const readMes = new Map<string, string>();
  const used = new Set<InputFile>();
  for (const file of files) {
    if (!/readme/i.test(baseName(file.name)) || file.size > MAX_SCHEMA_BYTES) continue;
    const text = decodeText(await file.read(0, file.size));
    const descriptions = descriptionsIn(text);
    for (const { name } of files) {
      const beside = name !== file.name && name.startsWith(folderOf(file.name));
      if (!beside || !descriptionOf(name, descriptions)) continue;
      readMes.set(name, text);
      used.add(file);
    }
  }
  return { readMes, rest: files.filter((file) => !used.has(file)) };
}
