/** The pairs that a sky draws: those of its table's crossmatch, or those that are its rows. */
import { pairColumnsOf } from '../../analyses/pairs/columns';
import { MAP_ID, tiledViews } from '../../recipe/layout';
import type { View } from '../../recipe/recipe';
import type { Sheet } from '../../recipe/sheet';
import type { Field } from '../../table/field';
import type { Extras } from './data';
import type { SkySpec } from './look';
import type { Sky } from './sky';

/** More rings than this hide the sky. */
const MOST_PAIRS = 5000;

/** The table's crossmatch, and whether its panel or its picture is on screen. */
export function crossmatchOf({ views, layout }: Sheet): (View & { isOpen: boolean }) | undefined {
  const isOpen = (id: string): boolean => layout.panel === id || tiledViews(layout).includes(id);
  const all = views
    .filter(({ kind, params, with: second }) => kind === 'match' && (second ?? params.self))
    .map(({ look: _, ...view }) => ({ ...view, isOpen: isOpen(view.id) }));
  return all.find((view) => view.isOpen) ?? all[0];
}

interface PairChoice {
  /** Without it, the pairs are the table's own rows. */
  crossmatch?: View;
  isShown: boolean;
}

/**
 * Undefined where there are no pairs. Unless the look says otherwise, the main sky shows those of a
 * crossmatch while that is on screen, and those of a table that a crossmatch made.
 */
export function pairChoiceOf(
  sheet: Sheet,
  fields: readonly Field[],
  { id, look }: Pick<SkySpec, 'id'> & { look: Pick<SkySpec['look'], 'pairs'> },
): PairChoice | undefined {
  const crossmatch = crossmatchOf(sheet);
  const isShown = (isUsual: boolean): boolean => look.pairs ?? (id === MAP_ID && isUsual);
  if (!crossmatch?.isOpen && pairColumnsOf(fields)) {
    const { origin } = sheet;
    return { isShown: isShown(origin?.kind === 'result' && origin.analysis === 'match') };
  }
  return crossmatch && { crossmatch, isShown: isShown(crossmatch.isOpen) };
}

async function ownPairs({ view, source, frame, viewport }: Sky): Promise<Extras['pairs']> {
  const { analysis } = await import('../../analyses/pairs');
  const [params, options] = [
    { frame, limit: MOST_PAIRS },
    { id: view.id, lazy: true },
  ];
  const all = await source.run(analysis, params, options);
  const near = all.count > MOST_PAIRS ? viewport?.near : undefined;
  const { ends, count, unplaced } = near
    ? await source.run(analysis, { ...params, near }, options)
    : all;
  const along = (end: number, axis: number): Float64Array =>
    Float64Array.from(ends, (pair) => pair[end][axis]);
  return {
    ...{ frame: 'icrs', count, unplaced },
    ...{ lonDeg: along(0, 0), latDeg: along(0, 1) },
    ...{ otherLonDeg: along(1, 0), otherLatDeg: along(1, 1) },
  };
}

async function matchedPairs({ source }: Sky, crossmatch: View): Promise<Extras['pairs']> {
  const { summaryOf } = await import('../match/summary');
  const { summary, other } = await summaryOf(source, crossmatch, true);
  const { lonDeg, latDeg, otherLonDeg, otherLatDeg } = summary.sample;
  return { frame: 'icrs', lonDeg, latDeg, otherLonDeg, otherLatDeg, count: summary.pairs, other };
}

export async function gatherPairs(sky: Sky): Promise<Extras> {
  const { source, view } = sky;
  const choice = pairChoiceOf(source.sheet, source.fields, view);
  if (!choice?.isShown) return {};
  const { crossmatch } = choice;
  const pairs = await (crossmatch ? matchedPairs(sky, crossmatch) : ownPairs(sky));
  return pairs?.count ? { pairs } : {};
}
