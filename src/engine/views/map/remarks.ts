import type { Language } from '../../figure/scene';
import { customOfName, isCustom } from '../../sky/custom-frame';
import type { DisplayFrame } from '../../sky/frame-names';
import { pixelWidthDeg } from '../../sky/healpix';
import type { HealpixMap } from '../../sky/healpix-map';
import { frameOf, showsOnlyObjects } from './content';
import type { SkyData } from './data';
import type { SkySpec } from './look';
import { mapMessages } from './messages';
import { outlineNotes } from './outlines';

function smoothingNotes({ order, fwhmDeg }: HealpixMap, language: Language): string[] {
  if (!fwhmDeg) return [];
  const words = mapMessages[language];
  const degrees = (angleDeg: number, maximumSignificantDigits: number): string =>
    `${angleDeg.toLocaleString(language, { maximumSignificantDigits })}°`;
  const [smoothed, widthDeg] = [words.smoothed(degrees(fwhmDeg, 6)), pixelWidthDeg(order)];
  return [fwhmDeg < widthDeg ? `${smoothed}, ${words.underPixel(degrees(widthDeg, 2))}` : smoothed];
}

/** What is not drawn, or is drawn in a way that its legend does not tell. The page shows these too. */
export function notesOf(data: SkyData, language: Language): string[] {
  const { objects, tints, colour, subsets = [], tables = [], problems = [] } = data;
  const words = mapMessages[language];
  const count = (rows: number): string => rows.toLocaleString(language);
  const notes = smoothingNotes(data.map, language);
  if (data.map.fwhmDeg && data.outlines?.some(({ name }) => name === undefined))
    notes.push(words.unsmoothedContours);
  if (objects?.are === 'largest' && objects.size?.by) {
    const { isMagnitude, by } = objects.size;
    notes.push(words[isMagnitude ? 'brightest' : 'largest'](count(objects.row.length), by.label));
  }
  if (tints?.by === 'categories' && colour) notes.push(words.leadingCategory(colour.label));
  if (tints?.by === 'subsets' && tints.of.some((one) => one !== tints.of[0]))
    notes.push(words.leadingSubset);
  const undrawn = subsets.filter(({ isUndrawn }) => isUndrawn).map(({ label }) => label);
  if (undrawn.length > 0) notes.push(words.undrawn(undrawn.join(', ')));
  for (const { name, count: rows, objects: drawn } of tables) {
    if (!drawn)
      notes.push(rows === undefined ? words.notOpen(name) : words.tooMany(name, count(rows)));
  }
  const { lonDeg: drawn = [], count: pairs = 0, unplaced = 0 } = data.pairs ?? {};
  if (drawn.length + unplaced < pairs)
    notes.push(words.somePairs(count(drawn.length), count(pairs)));
  if (unplaced > 0) notes.push(words.unplacedPairs(count(unplaced)));
  return [...notes, ...outlineNotes(data.outlines ?? [], language), ...problems];
}

function frameText(frame: DisplayFrame, language: Language): string {
  const words = mapMessages[language];
  if (!isCustom(frame)) return words.frames[frame];
  const { pole, origin } = customOfName(frame);
  const text = (at: number[]): string => at.map((deg) => `${Number(deg.toFixed(5))}°`).join(', ');
  return words.customFrame(text(pole), text(origin));
}

export function skyRemarks(data: SkyData, view: SkySpec, language: Language): string[] {
  const words = mapMessages[language];
  const hasPixels = !showsOnlyObjects(data, view) && !data.panel?.layers.dimMap;
  const drawing = [
    frameText(frameOf(data, view), language),
    words.projections[view.look.projection],
    ...(hasPixels ? [`HEALPix nside ${2 ** (data.detail ?? data.map).order}`] : []),
  ];
  const offSky = data.offSky > 0 ? [words.offSky(data.offSky.toLocaleString(language))] : [];
  return [drawing.join(', '), ...offSky, ...notesOf(data, language)];
}
