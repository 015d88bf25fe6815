import { describeTable, sourceOf } from '../../../workers/source';
import { type Files, openTable, sourcesOf } from '../../../workers/testing/engine';
import type { Canvas, Mark } from '../../figure/scene';
import { sceneSvg } from '../../figure/scene-svg';
import { newSheet, preparationOf, type SheetInput, tableIn } from '../../recipe/sheet';
import { loadViewKind } from '../shared/kinds';
import { specOf } from '../shared/view-kind';

export const CANVAS: Canvas = {
  width: 480,
  height: 320,
  fontPx: 12,
  theme: 'light',
  language: 'en',
};

/** Opens a table, and the recipe's other tables from `others`, as a view sees them. */
export async function openSource(
  files: Files,
  parts: SheetInput,
  others: Record<string, Files> = {},
) {
  const sheet = newSheet(parts);
  const { engine, subject } = await openTable(files, parts);
  const tables = new Map([[sheet.id, await describeTable(engine, subject)]]);
  for (const [id, content] of Object.entries(others)) {
    const [table] = await engine.open(sourcesOf(content), {});
    const preparation = preparationOf(tableIn(sheet, id)!);
    tables.set(id, await describeTable(engine, { table, preparation }));
  }
  return sourceOf(sheet, {
    tables,
    run: async (of, analysis, params, { other }) =>
      (await engine.run(of, analysis, params, { other })).result,
    constellations: async () => [],
  });
}

export function flatMarks(marks: Mark[]): Mark[] {
  return marks.flatMap((mark) => (mark.kind === 'group' ? flatMarks(mark.marks) : [mark]));
}

/** The first view of a sheet, gathered and drawn. Its data must pass their own schema. */
export async function drawView(
  files: Files,
  parts: SheetInput,
  { canvas: given, others }: { canvas?: Partial<Canvas>; others?: Record<string, Files> } = {},
) {
  const canvas = { ...CANVAS, ...given };
  const source = await openSource(files, parts, others);
  const kind = (await loadViewKind(source.sheet.views[0].kind))!;
  const view = specOf(kind, source.sheet, source.sheet.views[0]);
  const data: any = await kind.gather(view, { source, size: canvas, show() {} });
  const scene = kind.scene(kind.data.parse(data), view, canvas);
  const marks = flatMarks(scene.marks);
  const texts = marks.flatMap((mark) => (mark.kind === 'text' ? [mark.text] : []));
  return { kind, view, data, scene, marks, texts, svg: sceneSvg(scene) };
}
