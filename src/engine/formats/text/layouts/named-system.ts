import { equatorialAt, type InputFrame, yearText } from '../../../sky/system-names';
import type { DeclaredSystem } from '../../../table/declared';

const FRAME_WORDS: [word: RegExp, frame: InputFrame][] = [
  [/\bicr[sf]/i, 'icrs'],
  [/\b(supergal|sgal)/i, 'supergalactic'],
  [/\bgal?(actic)?\b/i, 'galactic'],
  [/\bec(l|liptic)?\b/i, 'ecliptic'],
  [/\bfk4.no.e/i, 'fk4-no-e'],
  [/\bfk4/i, 'fk4'],
  [/\bfk5/i, 'fk5'],
];
const YEAR = /(?<![\d.])[BJ]?(?:1[6-9]|2[01])\d\d(?:\.\d*)?(?!\d)/i;

/** The system in words such as `EQU_B1950`, `eq_FK5 J2000`, `Galactic` or a bare equinox. */
export function namedSystem(text: string, epochText?: string): DeclaredSystem | undefined {
  const words = text.replaceAll('_', ' ');
  if (/\b(gappt|app(arent)?|of.date)\b/i.test(words)) {
    return { unsupported: `apparent places or the equinox of date (${text.trim()})` };
  }
  const frame = FRAME_WORDS.find(([word]) => word.test(words))?.[1];
  if (frame === 'icrs' || frame === 'galactic' || frame === 'supergalactic') return { frame };
  const calendar = frame?.startsWith('fk') ? (frame === 'fk5' ? 'J' : 'B') : undefined;
  const equinox = yearText(YEAR.exec(words)?.[0], calendar);
  const system = frame ? { frame, ...(equinox && { equinox }) } : equinox && equatorialAt(equinox);
  if (!system) return undefined;
  const epoch = system.frame.startsWith('fk4') ? yearText(epochText) : undefined;
  return epoch ? { ...system, epoch } : system;
}
