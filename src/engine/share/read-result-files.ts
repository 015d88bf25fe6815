import type { Store } from '../bytes';
import { InputError } from '../errors';
import type { TableLayout } from '../intake/layout';
import { checkViews } from './recipe-file';
import { conform, damaged, parseJson, requireVersion } from './check';
import { RESULT_KEY, RESULT_VERSION, type ResultFile, resultFileSchema } from './result-file';
import { type Results, RESULTS_VERSION, type StoredResult } from './results';
import { readStoredTable } from './store-table';

function labelOf({ metadata, files }: TableLayout): ResultFile {
  const [{ name }] = files;
  const value = parseJson(metadata?.[RESULT_KEY] ?? '', name);
  requireVersion((value as { version?: unknown } | null)?.version, RESULT_VERSION, name);
  return conform(resultFileSchema, value, name);
}

/** What must be the same in files whose results are shown under one heading. */
const subjectOf = ({ table, recipe }: ResultFile): string =>
  JSON.stringify([table, recipe.steps, recipe.subsets]);

/** The results in one or more files that carry their recipe. */
export async function readResultFiles(layouts: TableLayout[], store: Store): Promise<Results> {
  const labels = layouts.map(labelOf);
  const [first] = labels;
  const results: StoredResult[] = [];
  for (const [index, layout] of layouts.entries()) {
    const [label, file] = [labels[index], layout.files[0].name];
    if (subjectOf(label) !== subjectOf(first)) {
      throw new InputError({
        file,
        cause: `This result is of another table, or has other filters, than ${layouts[0].files[0].name}.`,
        remedy: 'Open them one at a time.',
      });
    }
    const { views } = await checkViews(label.recipe, file);
    const spec = views.find(({ id }) => id === label.analysis);
    if (!spec) throw damaged(file, `Its recipe has no analysis "${label.analysis}".`);
    const { id, kind, params } = spec;
    results.push({ spec: { id, kind, params }, table: await readStoredTable(kind, layout, store) });
  }
  const { table, recipe } = first;
  return {
    skysiftResults: RESULTS_VERSION,
    // The recipe may have been made on a sample, which is not what these results are of.
    sheet: { ...recipe, origin: { kind: 'files', name: table } },
    table,
    rows: Math.max(...labels.map(({ rows }) => rows)),
    results,
  };
}
