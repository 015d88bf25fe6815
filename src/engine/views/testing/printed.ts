import { loadAnalysis } from '../../job/analyses';
import type { SheetInput } from '../../recipe/sheet';
import { storedTable } from '../../share/store-table';
import { loadViewKind } from '../shared/kinds';
import { specOf } from '../shared/view-kind';
import { CANVAS, flatMarks, openSource } from './draw';

/** The first view of a sheet, drawn from nothing but what its analysis prints. */
export async function drawPrinted(files: string, parts: SheetInput) {
  const source = await openSource(files, parts);
  const [given] = source.sheet.views;
  const [kind, analysis] = [(await loadViewKind(given.kind))!, await loadAnalysis(given.kind)];
  const result = await source.run(analysis, given.params);
  const table = storedTable(analysis.tabulate!(result, analysis.params.parse(given.params)));
  const view = specOf(kind, source.sheet, given);
  const data: any = kind.data.parse(kind.fromTable!(table, view));
  const marks = flatMarks(kind.scene(data, view, CANVAS).marks);
  return { data, texts: marks.flatMap((mark) => (mark.kind === 'text' ? [mark.text] : [])) };
}
