import { range, sum } from 'd3-array';
import { heldRows, storedNumbers, type StoredTable } from '../../table/stored';
import { type BarsData, barsData, MAX_BARS, USUAL_BARS } from './data';
import { columnsOf } from './gather';

/** From what `group` prints. The params come from outside too, and may be anything. */
export function barsFromTable(
  table: StoredTable,
  { rankBy, top }: Record<string, unknown>,
): BarsData | undefined {
  const { columns } = table;
  const { counted, shown } = columnsOf(columns, rankBy);
  if (counted < 0) return undefined;
  const bars = Math.max(
    0,
    Math.min(
      heldRows(table),
      MAX_BARS,
      typeof top === 'number' ? Math.max(top, USUAL_BARS) : USUAL_BARS,
    ),
  );
  const [by, counts] = [columns.slice(0, counted), storedNumbers(columns[counted])];
  return barsData.safeParse({
    by,
    measure: shown > counted ? columns[shown] : undefined,
    keys: range(bars).map((bar) => by.map(({ cells }) => cells[bar]?.toString() ?? null)),
    values: storedNumbers(columns[shown]).slice(0, bars),
    ...{ subsets: [], chosen: [], rows: sum(counts.subarray(0, bars)) },
    others: {
      groups: table.rows - bars,
      rows: heldRows(table) === table.rows ? sum(counts.subarray(bars)) : undefined,
    },
  }).data;
}
