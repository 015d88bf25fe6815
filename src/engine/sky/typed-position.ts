/** A position as someone types it, and the frame that they mean. */
import { parsePosition, readsAsEquatorial } from './angles';
import { isCustom, kindOfFrame, tidyPosition } from './custom-frame';
import { type DisplayFrame, type Frame, type FrameKind, FRAMES } from './frame-names';
import { convertPoint } from './frames';
import type { LonLat } from './vector';

export interface TypedPosition<Of extends DisplayFrame = Frame> {
  lonDeg: number;
  latDeg: number;
  frame: Of;
}

/** Each is a pattern. English, Spanish and French names are known. */
const WORDS: Record<FrameKind, Record<'name' | 'lon' | 'lat', string>> = {
  icrs: {
    name: 'icrs|fk5|eq|equ|[eé][cq]uatorial',
    lon: 'ra|r\\.a\\.|ar|ad|α',
    lat: 'de|d[eé]c\\.?|decl\\.?|δ',
  },
  galactic: { name: 'gal|gal[aá]ctic[oa]?|galactique', lon: 'l|ℓ|glon', lat: 'b|glat' },
  ecliptic: { name: 'ecl|[eé]cl[ií]ptic[oa]?|[eé]cliptique', lon: 'λ|elon', lat: 'β|elat' },
  custom: { name: 'custom', lon: '(?:phi|[φϕ])_?[1₁]', lat: '(?:phi|[φϕ])_?[2₂]' },
};

/** A word that is not part of a longer one, with any brackets around it and `=` or `:` after. */
const wordPattern = (words: string): RegExp =>
  new RegExp(`\\(?(?<!\\p{L})(?:${words})(?!\\p{L})\\)?\\s*[=:]?`, 'iu');

const J2000 = /\(?J2000(?:\.0)?(?![\d.])\)?/gi;

const trimmed = (text: string): string => text.replace(/^[\s,;=:]+|[\s,;]+$/g, '');

/** The angles of "l=10 b=20", "b 20 l 10" or "l, b = 10, 20", longitude first and with no labels. */
function withoutLabels(text: string, frame: FrameKind): string | undefined {
  const [lon, lat] = [WORDS[frame].lon, WORDS[frame].lat].map((words) =>
    wordPattern(words).exec(text),
  );
  if (!lon || !lat) return undefined;
  const [first, second] = lon.index < lat.index ? [lon, lat] : [lat, lon];
  if (trimmed(text.slice(0, first.index)) !== '') return undefined;
  const between = trimmed(text.slice(first.index + first[0].length, second.index));
  const after = trimmed(text.slice(second.index + second[0].length));
  if (between === '') return first === lon ? after : undefined;
  return first === lon ? `${between}; ${after}` : `${after}; ${between}`;
}

/**
 * The frame is the one that the text names, with a word such as `gal` or with labels such as
 * `ra` and `dec`. Failing that, sexagesimal angles and hours are equatorial, and decimal degrees
 * are in `usual`. Null for text that is no position, or that contradicts itself.
 */
export function parseTypedPosition<Usual extends DisplayFrame>(
  text: string,
  usual: Usual,
): TypedPosition<Frame | Usual> | null {
  let angles = text.replace(J2000, ' ');
  const isJ2000 = angles !== text;
  const named = new Set<Frame | Usual>();
  const frames = [...FRAMES, ...(isCustom(usual) ? [usual] : [])];
  for (const frame of frames) {
    const rest = angles.replace(wordPattern(WORDS[kindOfFrame(frame)].name), ' ');
    if (rest !== angles) named.add(frame);
    angles = rest;
  }
  for (const frame of frames) {
    const rest = withoutLabels(angles, kindOfFrame(frame));
    if (rest !== undefined) named.add(frame);
    angles = rest ?? angles;
  }
  if (named.size > 1) return null;
  angles = trimmed(angles).replace(/^\((.*)\)$/, '$1');
  const [frame = isJ2000 || readsAsEquatorial(angles) ? 'icrs' : usual] = named;
  if (frame !== 'icrs' && /[hʰ]/i.test(angles)) return null;
  const position = parsePosition(angles, frame === 'icrs' ? 'hour' : 'deg');
  return position && { ...position, frame };
}

/** A typed position in ICRS, which is also what plain degrees are taken to be. */
export function typedIcrs(text: string): LonLat | null {
  const typed = parseTypedPosition(text, 'icrs');
  return typed && tidyPosition(convertPoint(typed.lonDeg, typed.latDeg, typed.frame, 'icrs'));
}
