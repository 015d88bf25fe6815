/** Turns the data of a sky and its look into what is drawn, on the page and in a scene alike. */
import { isNamedProbability } from '../../analyses/lookup/map-table';
import type { PointLayer, RowClass, Tints } from '../../figure/layers';
import type { Key } from '../../figure/legend';
import { memoize } from '../../figure/memoize';
import { type Theme, THEME_COLOURS } from '../../figure/palette';
import type { Canvas, Language } from '../../figure/scene';
import type { SkyContent } from '../../figure/sky-content';
import { type DisplayFrame, FRAMES } from '../../sky/frame-names';
import { categoryKeys, type ColourBy, missingKey } from '../shared/colour-by';
import type { SkyData } from './data';
import { displayFrame } from './display-frame';
import type { SkySpec } from './look';
import { mapMessages } from './messages';
import { NEUTRAL, objectLayer, sizeKeys } from './object-layer';
import { bordersOf, outlineKeys } from './outlines';
import { panelLayers } from './panel';

const FAINT: Record<Theme, string> = { light: '#dadee8', dark: '#303a52' };

export function frameOf({ map }: SkyData, { params, look }: SkySpec): DisplayFrame {
  return displayFrame(look, FRAMES.find((frame) => frame === params.frame) ?? map.frame);
}

/** Whether objects take the place of the map. One whose value or resolution was chosen stays behind them. */
export function showsOnlyObjects({ objects }: SkyData, { params }: SkySpec): boolean {
  const isPlain = params.value === undefined && params.nside === undefined && !params.smooth;
  return isPlain && (objects?.are === 'all' || objects?.are === 'inView');
}

const tintsOf = memoize(
  (
    { by, map, of }: NonNullable<SkyData['tints']>,
    subsets: RowClass[] | undefined,
    colour: ColourBy | undefined,
    language: Language,
  ): Tints => {
    const categories = colour?.kind === 'category' ? categoryKeys(colour, language) : [];
    return { map, classes: { of, list: by === 'subsets' ? (subsets ?? []) : categories } };
  },
);

const faintLayer = memoize(
  (positions: NonNullable<SkyData['backdropObjects']>, theme: Theme, name: string): PointLayer => ({
    ...{ id: 'unselected', ...positions },
    ...{ colour: FAINT[theme], name },
  }),
);

const tableLayers = memoize((tables: NonNullable<SkyData['tables']>): PointLayer[] =>
  tables.flatMap(({ name, colour, objects }, at) =>
    objects ? { id: `table-${at}`, ...objects, colour, name } : [],
  ),
);

function pairKeys({ pairs }: SkyData, theme: Theme, language: Language): Key[] {
  if (!pairs) return [];
  const [words, colour] = [mapMessages[language], THEME_COLOURS[theme].text];
  return [
    { label: words.matched, colour, mark: 'ring' },
    { label: pairs.other ? words.matchIn(pairs.other) : words.match, colour, mark: 'cross' },
  ];
}

function keysFor(data: SkyData, theme: Theme, language: Language): Key[] {
  const { objects, tints, colour, subsets = [] } = data;
  const mark = objects ? 'dot' : 'square';
  const keys = subsets
    .filter(({ isUndrawn }) => !isUndrawn)
    .sort((a, b) => a.place - b.place)
    .map(({ label, colour }): Key => ({ label, colour, mark }));
  const isDotted = objects?.are === 'all' || objects?.are === 'inView';
  if (isDotted && !colour && objects.subset?.includes(subsets.length))
    keys.push({ label: mapMessages[language].rest, colour: NEUTRAL[theme], mark });
  const ofDots = objects?.are === 'members' ? [] : (objects?.colour ?? []);
  if (colour?.kind === 'number' && ofDots.some(Number.isNaN))
    keys.push({ ...missingKey(language), colour: THEME_COLOURS[theme].outline });
  if (colour?.kind === 'category') {
    const present = new Set([...ofDots, ...new Set(tints?.by === 'categories' ? tints.of : [])]);
    keys.push(...categoryKeys(colour, language, present));
  }
  return [
    ...keys,
    ...(objects ? sizeKeys(objects, theme) : []),
    ...pairKeys(data, theme, language),
  ];
}

/** Its maps and layers stay the same objects for as long as those of the data do. */
export function contentOf(
  data: SkyData,
  view: SkySpec,
  { theme, language }: Pick<Canvas, 'theme' | 'language'>,
): SkyContent {
  const { objects, subsets, colour, tints, backdropObjects, tables } = data;
  const { projection, camera, scale, palette, overlays, colourMin, colourMax } = view.look;
  const panel = data.panel ? panelLayers(data.panel, theme, language) : {};
  const map = data.means ?? data.map;
  // Any other scale spreads the colours over a tail that holds no probability.
  const column = /^\w+\((.*)\)$/.exec(map.label)?.[1] ?? 'value';
  const isProbability = isNamedProbability({ name: column, description: map.title ?? map.label });
  const common = {
    ...{ frame: frameOf(data, view), theme, extent: data.backdrop ?? data.map },
    view: {
      projection,
      camera,
      scale: scale ?? (isProbability ? 'linear' : undefined),
      palette,
      overlays,
    },
    limits: { min: colourMin, max: colourMax },
    shapes: [...(panel.shapes ?? []), ...(data.regions ?? [])],
    shapeLegend: panel.shapeLegend,
    constellations: data.constellations,
    borders: data.outlines && bordersOf(data.outlines),
    keys: outlineKeys(data.outlines ?? [], language),
    pairs: data.pairs,
  };
  const over = [...(tables ? tableLayers(tables) : []), ...(panel.points ?? [])];
  if (panel.dimMap) return { ...common, map: null, backdrop: data.map, points: over };

  const own = [
    ...(backdropObjects
      ? [faintLayer(backdropObjects, theme, mapMessages[language].unselected)]
      : []),
    ...(objects ? [objectLayer(objects, colour, subsets, theme, language)] : []),
  ];
  const keys = [...keysFor(data, theme, language), ...common.keys];
  const dots = { ...common, points: [...own, ...over], keys };
  if (showsOnlyObjects(data, view)) {
    // Beyond the objects that were in view, a move must find something.
    const faint = backdropObjects ? null : (data.backdrop ?? (objects?.are === 'all' ? null : map));
    return { ...dots, map: null, backdrop: faint };
  }
  const isCount = !data.means && view.params.value === undefined && map.label === 'count';
  return {
    ...dots,
    map,
    detail: data.detail,
    backdrop: data.backdrop ?? (data.means && data.map),
    tints: tints && tintsOf(tints, subsets, colour, language),
    isNeutral: tints !== undefined || (isCount && subsets !== undefined),
  };
}
