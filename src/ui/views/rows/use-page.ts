import { quantile } from 'd3-array';
import { useState } from 'react';
import { analysis, type Page } from '../../../engine/analyses/rows';
import type { Subset } from '../../../engine/recipe/subsets';
import type { Field } from '../../../engine/table/field';
import { type AnalysisState, useAnalysis } from '../../workspace/state/use-analysis';
import { shownText } from '../../../engine/views/rows/cells';

/** Rows and columns are fetched in blocks, with some to spare, so that most scrolling needs no job. */
const [ROW_BLOCK, COLUMN_BLOCK] = [40, 8];
const MAX_ROWS = 1000;
/** A text column is as wide as this share of its cells need. The few longer ones have a tooltip. */
const FITTED_SHARE = 0.8;

interface InView {
  /** Each is [first, end). */
  rows: [number, number];
  columns: [number, number];
}

export function usePage(
  fields: Field[],
  subsets: Subset[],
  sort: string[],
  { rows, columns }: InView,
): AnalysisState<Page> {
  const offset = Math.max(0, Math.floor(rows[0] / ROW_BLOCK) - 1) * ROW_BLOCK;
  const limit = Math.min(
    MAX_ROWS,
    (Math.ceil((rows[1] - rows[0] + 1) / ROW_BLOCK) + 2) * ROW_BLOCK,
  );
  const names = fields
    .slice(
      Math.floor(columns[0] / COLUMN_BLOCK) * COLUMN_BLOCK,
      Math.ceil((columns[1] + 1) / COLUMN_BLOCK) * COLUMN_BLOCK,
    )
    .map(({ name }) => name);
  const select = [...new Set([...names, ...subsets.map(({ name }) => name)])];
  return useAnalysis(analysis, { select, sort, offset, limit }, { lazy: true });
}

interface Seen {
  page?: Page;
  total: number;
  /** The characters that each column has needed so far, by name. Columns only widen, and so do not jitter. */
  lengths: ReadonlyMap<string, number>;
}

/** What pages have shown of the table's size, which in turn decides the next page to ask for. */
export function useSeen(): [Seen, (page: Page | undefined) => void] {
  const [seen, setSeen] = useState<Seen>({ total: 0, lengths: new Map() });
  function measure(page: Page | undefined): void {
    if (!page || page === seen.page) return;
    const lengths = new Map(seen.lengths);
    page.fields.forEach((field, index) => {
      const own = page.rows.map(({ cells }) => shownText(field, cells[index] ?? '').length);
      const needed = quantile(own.filter(Boolean), field.type === 'text' ? FITTED_SHARE : 1) ?? 0;
      lengths.set(field.name, Math.max(lengths.get(field.name) ?? 0, needed));
    });
    setSeen({ page, total: page.total, lengths });
  }
  return [seen, measure];
}
