/** The pairs that a sky draws: those of its table's crossmatch, or those that are its rows. */
import { range } from 'd3-array';
import type { PairEnds } from '../../analyses/pairs';
import { pairColumnsOf } from '../../analyses/pairs/columns';
import { MAP_ID, tiledViews } from '../../recipe/layout';
import type { View } from '../../recipe/recipe';
import type { Sheet } from '../../recipe/sheet';
import { rotate } from '../../sky/frames';
import { type Cone, inCone } from '../../sky/regions';
import type { Field } from '../../table/field';
import type { Extras } from './data';
import type { SkySpec } from './look';
import type { Sky } from './sky';

/** More rings than this hide the sky. */
const MOST_PAIRS = 2000;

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

type Pairs = NonNullable<Extras['pairs']>;

async function ownPairs({ view, source, frame, viewport }: Sky): Promise<Pairs | undefined> {
  const { analysis } = await import('../../analyses/pairs');
  const { origin } = source.sheet;
  const matched = origin?.kind === 'result' ? origin.of.map(({ position }) => position ?? {}) : [];
  const find = (near?: Cone): Promise<PairEnds> =>
    source.run(analysis, { frame, near, limit: MOST_PAIRS, matched }, { id: view.id, lazy: true });
  const all = await find();
  if (all.count === 0) return undefined;
  const { ends, count, unplaced } =
    all.count > MOST_PAIRS && viewport ? await find(viewport.near) : all;
  const along = (end: number, axis: number): Float64Array =>
    Float64Array.from(ends, (pair) => pair[end][axis]);
  return {
    ...{ frame: 'icrs', count, unplaced },
    ...{ lonDeg: along(0, 0), latDeg: along(0, 1) },
    ...{ otherLonDeg: along(1, 0), otherLatDeg: along(1, 1) },
  };
}

async function matchedPairs(
  { source, frame, viewport }: Sky,
  crossmatch: View,
): Promise<Pairs | undefined> {
  const { summaryOf } = await import('../match/summary');
  const { summary, other } = await summaryOf(source, crossmatch, true);
  const { pairs, sample } = summary;
  if (pairs === 0) return undefined;
  const isNear =
    pairs > MOST_PAIRS && viewport && inCone(rotate(sample, 'icrs', frame), viewport.near);
  const inView = range(sample.lonDeg.length).filter((at) => !isNear || isNear[at]);
  const step = Math.ceil(inView.length / MOST_PAIRS);
  const drawn = inView.filter((_, place) => place % step === 0);
  const of = (degrees: Float64Array): Float64Array => Float64Array.from(drawn, (at) => degrees[at]);
  return {
    ...{ frame: 'icrs', other, count: sample.lonDeg.length < pairs ? pairs : inView.length },
    ...{ lonDeg: of(sample.lonDeg), latDeg: of(sample.latDeg) },
    ...{ otherLonDeg: of(sample.otherLonDeg), otherLatDeg: of(sample.otherLatDeg) },
  };
}

export async function gatherPairs(sky: Sky): Promise<Extras> {
  const { source, view } = sky;
  const choice = pairChoiceOf(source.sheet, source.fields, view);
  if (!choice?.isShown) return {};
  const { crossmatch } = choice;
  return { pairs: await (crossmatch ? matchedPairs(sky, crossmatch) : ownPairs(sky)) };
}
