import { loadViewKind } from '../views/shared/kinds';
import type { Results, StoredResult } from './results';

/** Those of the results whose pictures hold single rows, with their values or names. */
export async function holdingRows(results: StoredResult[]): Promise<StoredResult[]> {
  const kinds = await Promise.all(results.map(({ spec }) => loadViewKind(spec.kind)));
  return results.filter(({ data }, at) => data !== undefined && kinds[at]?.holdsRows?.(data));
}

/** Checked results with single rows binned or left out. A view that is nothing but rows goes. */
export async function withoutSingleRows(all: Results): Promise<Results> {
  const results = [...all.results];
  for (const result of await holdingRows(results)) {
    const data = (await loadViewKind(result.spec.kind))?.withoutRows?.(result.data);
    results[results.indexOf(result)] = { ...result, data };
  }
  return { ...all, results: results.filter(({ data, table }) => data !== undefined || table) };
}
