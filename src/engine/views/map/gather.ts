/** Gathers a sky: first its map, and then, with less urgency, all that is drawn over it. */
import { analysis as mapAnalysis, type SkyMapResult } from '../../analyses/map';
import { messageOf } from '../../errors';
import { MAP_ID } from '../../recipe/layout';
import { isNarrowed } from '../../recipe/sheet';
import { areasOf } from '../../table/areas';
import type { Source } from '../shared/source';
import type { Gathering } from '../shared/view-kind';
import type { Extras, SkyData } from './data';
import { gatherOutlines } from './gather-outlines';
import { gatherRows } from './gather-rows';
import { gatherTables } from './gather-tables';
import type { SkySpec } from './look';
import { crossmatchOf, gatherPairs } from './pairs';
import { gatherPanel } from './panel';
import { regionsIn } from './regions';
import type { Sky } from './sky';
import { viewportOf } from './viewport';

/** A part that fails leaves the others standing, and says why. One that is stopped stays pending. */
async function settled(parts: Promise<Extras>[]): Promise<Extras & Pick<SkyData, 'pending'>> {
  const all: Awaited<ReturnType<typeof settled>> = {};
  for (const part of await Promise.allSettled(parts)) {
    const isStopped = part.status === 'rejected' && (part.reason as Error).name === 'AbortError';
    if (part.status === 'fulfilled') {
      const problems = part.value.problems && all.problems?.concat(part.value.problems);
      Object.assign(all, part.value, problems && { problems });
    } else if (isStopped) all.pending = 'extras';
    else all.problems = [...(all.problems ?? []), messageOf(part.reason)];
  }
  return all;
}

/** A map of areas stays in its own frame, and is rotated as it is drawn. */
function askedOf({ fields, position }: Source, params: SkySpec['params']): SkySpec['params'] {
  const areas = areasOf(fields, position);
  return areas ? { ...params, frame: areas.frame, forDisplay: true } : params;
}

/** The map before any selection. That of the main sky is the first pass over the file. */
export function wholeMap(
  source: Source,
  { id, params }: Pick<SkySpec, 'id' | 'params'>,
  onPreview: (sofar: SkyMapResult) => void,
): Promise<SkyMapResult> {
  const options = { whole: true, first: id === MAP_ID, onPreview };
  return source.run(mapAnalysis, askedOf(source, params), options);
}

export async function gatherSky(view: SkySpec, from: Gathering<SkyData>): Promise<SkyData> {
  const { source, size, show } = from;
  const { id, look } = view;
  const areas = areasOf(source.fields, source.position);
  const regions = regionsIn(source.sheet.steps);
  const dataOf = ({ map, rows, offSky }: SkyMapResult): SkyData => ({ map, rows, offSky, regions });

  const onPreview = (sofar: SkyMapResult): void => show({ ...dataOf(sofar), pending: 'map' });
  const whole = await wholeMap(source, view, onPreview);
  const params = { ...askedOf(source, view.params), nside: 2 ** whole.map.order };
  const narrowed = isNarrowed(source.sheet, id);
  const shown = narrowed ? await source.run(mapAnalysis, params, { id }) : whole;
  const data = { ...dataOf(shown), offSky: whole.offSky, ...(narrowed && { backdrop: whole.map }) };
  show({ ...data, pending: 'extras' });

  const frame = view.params.frame ?? whole.map.frame;
  const viewport = viewportOf(look, size, frame);
  const sky: Sky = { view, source, areas, frame, viewport, params, whole, shown };
  const parts: Promise<Extras>[] = [gatherRows(sky), gatherTables(sky)];
  parts.push(gatherOutlines(sky, size));
  if (look.overlays.constellations)
    parts.push(source.constellations().then((constellations) => ({ constellations })));
  // The panel itself says what went wrong with it.
  const withoutPanel = (error: Error): Extras => {
    if (error.name === 'AbortError') throw error;
    return {};
  };
  const pairs = gatherPairs(sky);
  parts.push(crossmatchOf(source.sheet)?.isOpen ? pairs.catch(withoutPanel) : pairs);
  if (id === MAP_ID) parts.push(gatherPanel(from).then((panel) => ({ panel }), withoutPanel));
  return { ...data, ...(await settled(parts)) };
}
