import { readFile } from 'node:fs/promises';
import { analysis as mapAnalysis } from '../engine/analyses/map';
import type { Constellation } from '../engine/figure/layers';
import { figureSvg } from '../engine/figure/svg';
import { creditOf, selectionShapes } from '../engine/recipe/figure-parts';
import type { AnalysisSpec, Recipe } from '../engine/recipe/recipe';
import type { Engine, Finished, JobOptions } from '../workers/engine';
import type { Subject } from '../workers/prepare';

const USUAL_WIDTH_PX = 1600;
// The command is bundled into `dist-cli/`, beside the page's `dist/`.
const CONSTELLATIONS = '../dist/samples/constellations.json';

async function constellations(): Promise<Constellation[]> {
  return JSON.parse(await readFile(new URL(CONSTELLATIONS, import.meta.url), 'utf8'));
}

/** The map of a recipe as the same figure that the page saves. */
export async function drawFigure(
  engine: Engine,
  subject: Subject,
  {
    recipe,
    spec,
    format,
    width,
  }: { recipe: Recipe; spec: AnalysisSpec; format: 'png' | 'svg'; width?: number },
  options: Pick<JobOptions, 'onProgress'>,
): Promise<Finished<Uint8Array>> {
  const finished = await engine.run(subject, mapAnalysis, spec.params, options);
  const { map } = finished.result;
  const { sky: view } = recipe.view;
  const figure = {
    map,
    view,
    frame: map.frame,
    theme: 'light' as const,
    title: recipe.title ?? subject.table.name,
    credit: creditOf(undefined, subject.table.name),
    widthPx: width ?? USUAL_WIDTH_PX,
    shapes: selectionShapes(recipe.steps),
    constellations: view.overlays.constellations ? await constellations() : undefined,
  };
  const result =
    format === 'svg'
      ? Buffer.from(figureSvg(figure))
      : await (await import('../engine/figure/png')).figurePng(figure);
  return { ...finished, result };
}
