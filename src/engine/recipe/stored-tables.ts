/** A recipe lists each table once, and a result names its inputs by id. In a sheet, it holds them. */
import { identityOf, type InputTable, originName } from './origins';
import { type StoredTableSpec, type TableSpec, tableSpecOf } from './recipe';

type Named = TableSpec & { id: string };

/** The tables of a checked recipe. An input with no origin is taken to be a file named by its id. */
export function loadedTables(stored: Record<string, StoredTableSpec>): Named[] {
  const inputs = new Set(
    Object.values(stored).flatMap(({ origin }) => (origin?.kind === 'result' ? origin.of : [])),
  );
  function load(id: string): TableSpec {
    const { origin, ...settings } = stored[id];
    if (origin?.kind === 'result')
      return { ...settings, origin: { ...origin, of: origin.of.map(load) as InputTable[] } };
    const implied = inputs.has(id) ? { kind: 'files' as const, name: id } : undefined;
    return { ...settings, origin: origin ?? implied };
  }
  return Object.keys(stored).map((id) => ({ ...load(id), id }));
}

function idFrom(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words =
    plain
      .split('/')
      .findLast(Boolean)
      ?.match(/[a-z0-9]+/g) ?? [];
  const id = words.join('-').slice(0, 40);
  return /^[a-z]/.test(id) ? id : ['table', id].filter(Boolean).join('-');
}

/** These tables by their id, and after them their inputs. An input equal to one of `known` has its id. */
export function storedTables(tables: Named[], known: Named[]): Record<string, StoredTableSpec> {
  const ids = new Map(known.toReversed().map((one) => [identityOf(tableSpecOf(one)), one.id]));
  const taken = new Set(known.map(({ id }) => id));
  const listed = new Map<string, TableSpec>(tables.map((table) => [table.id, table]));

  function idOf(input: InputTable): string {
    const identity = identityOf(tableSpecOf(input));
    const stem = idFrom(input.name ?? originName(input.origin));
    let id = ids.get(identity) ?? stem;
    for (let number = 2; !ids.has(identity) && taken.has(id); number++) id = `${stem}-${number}`;
    ids.set(identity, id);
    taken.add(id);
    if (!listed.has(id)) listed.set(id, input);
    return id;
  }

  const stored: Record<string, StoredTableSpec> = {};
  // The loop also visits the inputs that it adds.
  for (const [id, table] of listed) {
    const { origin } = table;
    stored[id] = {
      ...tableSpecOf(table),
      origin: origin?.kind === 'result' ? { ...origin, of: origin.of.map(idOf) } : origin,
    };
  }
  return stored;
}
