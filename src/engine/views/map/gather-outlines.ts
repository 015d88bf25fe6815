/** The borders of the maps and MOCs that are layers of a sky, and the contours of its own map. */
import { isNamedProbability } from '../../analyses/lookup/map-table';
import { messageOf } from '../../errors';
import { frameData } from '../../figure/camera';
import type { Size } from '../../figure/scene';
import { MAP_ID } from '../../recipe/layout';
import { convertPoint } from '../../sky/frames';
import { areasOf } from '../../table/areas';
import type { Source } from '../shared/source';
import type { Extras } from './data';
import { displayFrame } from './display-frame';
import { layerColour } from './gather-tables';
import type { SkyLook } from './look';
import { type OutlineLayer, outlineLook, USUAL_CONTOURS } from './outline-data';
import { panelView } from './panel';
import type { Sky } from './sky';
import { viewportOf } from './viewport';

/** It stands out from every palette. */
const OWN_COLOUR = '#ff4d5e';

interface Wanted extends Omit<OutlineLayer, 'outlines'> {
  of: Source;
  column?: string;
  /** Levels that were chosen, and so make the map a probability. */
  contours?: number[];
  /** The levels if it turns out to be one. */
  usual?: number[];
}

/** The levels of a map's own contours. One that is named as a probability has some from the start. */
export function ownContours(
  { fields, position }: Pick<Source, 'fields' | 'position'>,
  { contours }: Pick<SkyLook, 'contours'>,
): number[] {
  if (!areasOf(fields, position)) return [];
  return contours ?? (fields.some(isNamedProbability) ? USUAL_CONTOURS : []);
}

/** The region of the open `within` panel, unless a layer shows it anyway. */
function ofPanel(sky: Sky): Wanted[] {
  const { source, view } = sky;
  const panel = view.id === MAP_ID ? panelView(source.sheet) : undefined;
  const of = panel?.kind === 'within' && panel.with ? source.other(panel.with) : undefined;
  if (!panel || !of) return [];
  const { level, column } = panel.params;
  const look = outlineLook.parse({ column, contours: level === undefined ? undefined : [level] });
  const usual = USUAL_CONTOURS.slice(-1);
  const isShown = view.layers?.some(({ table, look: theirs }) => {
    const { contours = USUAL_CONTOURS, column } = outlineLook.parse(theirs);
    const [wanted] = look.contours ?? usual;
    return table === panel.with && column === look.column && contours.includes(wanted);
  });
  if (isShown) return [];
  const colour = layerColour(sky, view.layers?.length ?? 0);
  return [{ of, name: of.name, colour, ...look, usual }];
}

function wantedIn(sky: Sky): Wanted[] {
  const { source, view } = sky;
  const contours = ownContours(source, view.look);
  const layers = (view.layers ?? []).flatMap(({ table, look = {} }, at): Wanted[] => {
    const of = source.other(table);
    const colour = layerColour(sky, at);
    return of ? [{ of, name: of.name, colour, ...outlineLook.parse(look) }] : [];
  });
  const own = contours.length > 0 ? [{ of: source, colour: OWN_COLOUR, contours }] : [];
  return [...own, ...layers, ...ofPanel(sky)].filter(({ of }) => areasOf(of.fields, of.position));
}

async function layerOf(wanted: Wanted, sky: Sky, size: Size): Promise<OutlineLayer> {
  const { of, column, contours, usual = USUAL_CONTOURS, name, colour } = wanted;
  const { analysis } = await import('../../analyses/within-outline');
  const levels = [...new Set(contours ?? usual)].sort((a, b) => a - b);
  const params = { column, levels, isProbability: contours !== undefined };
  const scope = { whole: of === sky.source };
  let found = await of.run(analysis, params, scope);

  const { look } = sky.view;
  const isCoarse = found.some(({ coarseOrder }) => coarseOrder !== undefined);
  const camera = look.camera ?? frameData(sky.whole.map, displayFrame(look, sky.frame));
  const near = isCoarse && viewportOf({ ...look, camera }, size, sky.frame)?.near;
  if (near) {
    const [lonDeg, latDeg] = convertPoint(near.lonDeg, near.latDeg, sky.frame, found[0].frame);
    found = await of.run(analysis, { ...params, near: { ...near, lonDeg, latDeg } }, scope);
  }
  const outlines = found.map(({ kind: _, column: __, total: ___, ...outline }) => outline);
  return { name, colour, outlines };
}

/** A layer that fails leaves the others standing. */
export async function gatherOutlines(sky: Sky, size: Size): Promise<Extras> {
  const parts = await Promise.allSettled(wantedIn(sky).map((one) => layerOf(one, sky, size)));
  const errors = parts.flatMap((part) =>
    part.status === 'rejected' ? [part.reason as Error] : [],
  );
  const stopped = errors.find(({ name }) => name === 'AbortError');
  if (stopped) throw stopped;
  const outlines = parts.flatMap((part) => (part.status === 'fulfilled' ? [part.value] : []));
  return {
    ...(outlines.length > 0 && { outlines }),
    ...(errors.length > 0 && { problems: errors.map(messageOf) }),
  };
}
