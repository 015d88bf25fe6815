/** How strongly declarations and names speak for a pair of columns, before any value is read. */
import { normalSystem } from '../sky/system-names';
import { isNumeric } from '../table/field';
import type { PositionChoice } from '../table/position';
import { familyOf } from './coordinate';
import { isElsewhere, isOwnSubject } from './names';
import { areUnlike, evidenceOf, type Pair, qualifiersOf, systemOf } from './pairs';

/** Whether the pair is equatorial for J2000, or would be read as that. */
export function isJ2000(pair: Pair): boolean {
  const system = systemOf(pair);
  if (!system) return pair.lon.family === 'icrs';
  return 'frame' in system && normalSystem(system).frame === 'icrs';
}

export function isDeclaredMain({ lon, lat }: Pair): boolean {
  return Boolean(lon.field.sky?.main && lat.field.sky?.main);
}

function hasMainUcd({ lon }: Pair): boolean {
  return lon.evidence === 'declared' && /main/i.test(lon.field.ucd ?? '');
}

/** The qualifiers that may set a pair apart from the table's own position. */
export function telling(pair: Pair): string[] {
  return isDeclaredMain(pair) || hasMainUcd(pair) ? [] : qualifiersOf(pair);
}

function isInFrame(pair: Pair, frame: PositionChoice['frame']): boolean {
  if (pair.lon.family !== familyOf({ frame })) return false;
  const system = systemOf(pair);
  if (pair.lon.family !== 'icrs' || isDeclaredMain(pair)) return true;
  return frame === 'icrs'
    ? isJ2000(pair)
    : system !== undefined && 'frame' in system && system.frame === frame;
}

/**
 * A plain `ra` and `dec` weigh 0. Each group of clues outweighs those after it, so that no number
 * of niceties lifts a lookalike or the Sun over a plain pair. `wanted` is the user's frame.
 */
export function weigh(pair: Pair, wanted?: PositionChoice['frame']): number {
  const { lon, lat, split } = pair;
  const [evidence, system, qualifiers] = [evidenceOf(pair), systemOf(pair), telling(pair)];
  const clues: [holds: unknown, weight: number][] = [
    // What the user and the file say outright.
    [wanted && isInFrame(pair, wanted), 1000],
    [isDeclaredMain(pair), 500],
    [lon.field.healpix, 200],
    // Whether it is this row's place on the sky at all.
    [!lon.family && !system, -170],
    [lon.isOtherSubject, -120],
    [qualifiers.some(isElsewhere), -10],
    [system && 'unsupported' in system, -90],
    [evidence === 'lookalike', -60],
    // How plain its name is.
    [areUnlike(pair) && evidence !== 'declared', -8],
    [qualifiers.some((word) => !isOwnSubject(word)), -30],
    [qualifiers.some((word) => /^\d$/.test(word)), -1],
    [qualifiers.length, -Math.min(4, 2 * qualifiers.length)],
    [evidence === 'backed', -24],
    [evidence === 'declared', 6],
    // Which form is the handiest.
    [lon.family !== 'icrs', lon.family === 'galactic' ? -18 : -20],
    [lon.family === 'icrs' && !isJ2000(pair), -28],
    [lon.field.sky?.projection, -10],
    [lon === lat, -1.5],
    [split?.lon.length && !isFloatPair(pair), -1.2],
    [!isNumeric(lon.field.type), -1],
    [hasMainUcd(pair), 0.5],
    [lon.unit, 0.1],
  ];
  return clues.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0);
}

/** Beside fractional degrees, `ra_min` is more likely a bound than the minutes. */
function isFloatPair({ lon }: Pair): boolean {
  return lon.field.type.startsWith('float');
}
