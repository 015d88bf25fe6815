import { sum } from 'd3-array';
import { columnNamed, type StoredCell, storedNumbers, type StoredTable } from '../../table/stored';
import { type HistData, histData } from './data';

/** Edges in digits, which doubles could not tell apart, as their distances from a whole number. */
function fromOrigin(cells: StoredCell[]): Pick<HistData, 'origin' | 'edges'> | undefined {
  const parts = cells.map((text) => /^(-?)(\d{1,40})(\.\d+)?$/.exec(String(text)));
  if (!parts.every((found) => found !== null)) return undefined;
  const origin = BigInt(parts[0][1] + parts[0][2]);
  const edges = Float64Array.from(
    parts,
    ([, sign, whole, fraction = '']) =>
      Number(BigInt(sign + whole) - origin) + Number(`${sign}0${fraction}`),
  );
  return { origin: String(origin), edges };
}

/** From what `hist` prints. The params come from outside too, and may be anything. */
export function histogramFromTable(
  table: StoredTable,
  params: Record<string, unknown>,
): HistData | undefined {
  const [low, high, count, weight] = ['low', 'high', 'count', 'weight'].map((name) =>
    columnNamed(table, name),
  );
  if (!low || !high || !count || high.cells.length === 0) return undefined;
  const cells = [...low.cells, ...high.cells.slice(-1)];
  const { origin, edges = storedNumbers({ ...low, cells }) } =
    (low.type === 'text' ? fromOrigin(cells) : undefined) ?? {};
  const nameOf = (param: unknown): string => (typeof param === 'string' ? param : '');
  return histData.safeParse({
    field: {
      name: nameOf(params.column),
      unit: low.unit,
      holds: low.type === 'timestamp' ? 'times' : 'numbers',
    },
    weight: weight && { name: nameOf(params.weight), unit: weight.unit },
    ...{ origin, edges, log: params.log === true && edges.every((edge) => edge > 0) },
    values: storedNumbers(weight ?? count),
    subsets: [],
    rows: sum(storedNumbers(count)),
  }).data;
}
