/** How the outlines of a sky are drawn, named and made smaller. */
import type { Border } from '../../figure/borders';
import type { Key } from '../../figure/legend';
import { pixelSizeDeg } from '../../figure/map-index';
import { memoize } from '../../figure/memoize';
import type { Language } from '../../figure/scene';
import { coarserLines, packLines, unpackLines } from '../../sky/healpix-outline';
import type { OutlineLayer } from './outline-data';

const en = {
  percent: (level: string) => `${level}%`,
  credible: (level: string) => `${level} credible region`,
  coarse: (name: string, size: string) => `${name}: outlined in cells of ${size}`,
  wholeSky: (name: string) => `${name} covers the whole sky, so it has no outline`,
  empty: (name: string) => `${name} is empty, so it has no outline`,
};

const messages: Record<Language, typeof en> = {
  en,
  es: {
    percent: (level) => `${level} %`,
    credible: (level) => `Región creíble del ${level}`,
    coarse: (name, size) => `${name}: contorno con celdas de ${size}`,
    wholeSky: (name) => `${name} cubre todo el cielo, así que no tiene contorno`,
    empty: (name) => `${name} no cubre nada, así que no tiene contorno`,
  },
  fr: {
    percent: (level) => `${level} %`,
    credible: (level) => `Région crédible à ${level}`,
    coarse: (name, size) => `${name} : contour en cellules de ${size}`,
    wholeSky: (name) => `${name} couvre tout le ciel, donc pas de contour`,
    empty: (name) => `${name} ne couvre rien, donc pas de contour`,
  },
};

type Outline = OutlineLayer['outlines'][number];

/** Three digits, and more for an area of a thousand square degrees or above. */
export function areaText(areaDeg2: number, language: string): string {
  const digits = areaDeg2 >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return `${areaDeg2.toLocaleString(language, digits)} deg²`;
}

function labelOf({ name }: OutlineLayer, { levelPercent }: Outline, language: Language): string {
  if (levelPercent === undefined) return name ?? '';
  const words = messages[language];
  const level = words.percent(levelPercent.toLocaleString(language, { maximumFractionDigits: 6 }));
  return name === undefined ? words.credible(level) : `${name}, ${level}`;
}

/** The outermost contour is solid, and those inside it are dashed. */
export const bordersOf = memoize((layers: OutlineLayer[]): Border[] =>
  layers.flatMap(({ colour, outlines }) =>
    outlines.map((outline, at) => ({ ...outline, colour, isDashed: at < outlines.length - 1 })),
  ),
);

export function outlineKeys(layers: OutlineLayer[], language: Language): Key[] {
  return layers.flatMap((layer) =>
    layer.outlines.map((outline, at, { length }): Key => ({
      label: `${labelOf(layer, outline, language)} (${areaText(outline.areaDeg2, language)})`,
      colour: layer.colour,
      mark: at < length - 1 ? 'dashes' : 'line',
    })),
  );
}

function cellText(order: number, language: Language): string {
  const sizeDeg = pixelSizeDeg(order);
  const [per, unit] = sizeDeg >= 1 ? [1, '°'] : sizeDeg >= 1 / 60 ? [60, '′'] : [3600, '″'];
  return (sizeDeg * per).toLocaleString(language, { maximumSignificantDigits: 2 }) + unit;
}

/** Why an outline is missing, or is not exact. */
export function outlineNotes(layers: OutlineLayer[], language: Language): string[] {
  const words = messages[language];
  return layers.flatMap((layer) =>
    layer.outlines.flatMap((outline) => {
      const { coarseOrder, lines, areaDeg2 } = outline;
      const label = labelOf(layer, outline, language);
      if (coarseOrder !== undefined) return [words.coarse(label, cellText(coarseOrder, language))];
      return lines.length > 0 ? [] : [areaDeg2 > 0 ? words.wholeSky(label) : words.empty(label)];
    }),
  );
}

function coarser(outline: Outline, mostNumbers: number): Outline {
  if (outline.lines.length <= mostNumbers) return outline;
  let { order, lines: packed } = outline;
  let lines = unpackLines(packed, order) ?? [];
  for (; packed.length > mostNumbers && order > 0; order--)
    packed = packLines((lines = coarserLines(lines, 1)));
  const coarseOrder = Math.min(order, outline.coarseOrder ?? order);
  return { ...outline, order, lines: packed, coarseOrder };
}

/** The outlines, each with no more than about this many numbers. */
export function shortened(layers: OutlineLayer[], mostNumbers: number): OutlineLayer[] {
  return layers.map((layer) => ({
    ...layer,
    outlines: layer.outlines.map((outline) => coarser(outline, mostNumbers)),
  }));
}
