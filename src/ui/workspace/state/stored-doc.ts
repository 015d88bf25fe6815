/** Results that came without their rows, as a table that the workspace can show. */
import { openViews, sheetShowing } from '../../../engine/share/open-views';
import type { Results } from '../../../engine/share/results';
import type { Field } from '../../../engine/table/field';
import { Table } from '../../../workers/table';
import { type Doc, newDocId } from './store';

export async function storedDoc(results: Results): Promise<Doc> {
  const { sheet, table: name, allRows, position = null, times = [] } = results;
  const views = await openViews(results);
  const fields = results.fields ?? times.map((name): Field => ({ name, type: 'timestamp' }));
  const added = [...sheet.steps.filter((step) => step.kind === 'derive'), ...sheet.subsets];
  const table = new Table({
    name,
    format: 'results',
    fields: fields.filter((field) => added.every((one) => one.name !== field.name)),
    detected: {},
    notices: [],
    files: [],
    chunks: [{ file: 0, part: null, bytes: 0, rows: allRows }],
  });
  return {
    id: newDocId(),
    stored: { results, views },
    sources: [],
    table,
    sheet: sheetShowing(sheet, views),
    description: { fields, position, notices: [] },
    notices: [],
    loaded: true,
    past: [],
    future: [],
  };
}
