/** VOParquet: a VOTable with no rows, in the metadata of a Parquet file. */
import type { DeclaredSystem } from '../../table/declared';
import { type ColumnMetadata, labelsFrom } from '../fields';
import { noDeclarations } from '../votable/declarations';
import { scanVotable } from '../votable/scan';
import { fieldDeclarations, tableSystem } from '../votable/systems';

/** What its first table says of each column, by name. Throws if it is not a VOTable. */
export async function readVoParquet(
  xml: string,
): Promise<{ columns: Map<string, ColumnMetadata>; system?: DeclaredSystem }> {
  const declared = noDeclarations();
  async function* texts(): AsyncGenerator<string> {
    yield xml;
  }
  const scan = scanVotable({ name: 'VOParquet', texts, notices: [] }, declared);
  while (!(await scan.next()).done);
  const table = declared.tables.at(0);
  const columns = table?.fields.map((field): [string, ColumnMetadata] => [
    field.attributes.name ?? field.attributes.id ?? '',
    {
      ...labelsFrom((key) => (key === 'description' ? field.description : field.attributes[key])),
      ...fieldDeclarations(declared, field),
    },
  ]);
  return { columns: new Map(columns), system: table && tableSystem(declared, table) };
}
