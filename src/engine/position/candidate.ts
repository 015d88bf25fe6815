/** One pair of columns, read as a position. */
import { equatorialAt, isEquatorial, normalSystem, type SkySystem } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import type { Position, PositionChoice } from '../table/position';
import { readPositions } from '../table/read-positions';
import { evidenceOf, type Pair, systemOf } from './pairs';
import { type Probe, type Sample, sampleOf } from './sample';
import { findUnits, type Units } from './units';

export interface Settled extends Pick<Units, 'doubt' | 'isGuess'> {
  position: Position;
}

/** Its first rows are read at most once, and only if something asks for them. */
export interface Candidate extends Pair {
  sample(): Promise<Sample>;
  settle(): Promise<Settled>;
}

/** What the user chose, laid over what the file states. */
export function systemInForce(
  stated: DeclaredSystem | undefined,
  family: SkySystem['frame'] | undefined,
  { frame, equinox, epoch }: Partial<PositionChoice>,
): SkySystem {
  const own = stated && 'frame' in stated ? stated : { frame: family ?? 'icrs' };
  const base = frame === undefined || frame === own.frame ? own : { frame };
  // ICRS has no equinox, so one that is given without a frame implies FK4 or FK5.
  const implies = base.frame === 'icrs' || (frame === undefined && isEquatorial(base.frame));
  const dated = equinox && (implies ? equatorialAt(equinox) : { equinox });
  return normalSystem({ ...base, ...dated, ...(epoch && { epoch }) });
}

export function candidateOf(pair: Pair, chosen: Partial<PositionChoice>, probe: Probe): Candidate {
  let [sampled, settled]: [Promise<Sample>?, Promise<Settled>?] = [];
  const sample = (): Promise<Sample> => (sampled ??= sampleOf(pair, probe));

  async function settle(): Promise<Settled> {
    const { field, family } = pair.lon;
    const system = systemInForce(systemOf(pair), family, chosen);
    const columns = { lon: field.name, lat: pair.lat.field.name, ...system };
    const [healpix, projection] = [pair.lon === pair.lat && field.healpix, field.sky?.projection];
    if (healpix) return { position: { ...columns, unit: 'deg', healpix } };
    if (projection && pair.lon.axis === field.sky?.axis && pair.lat.field.sky?.projection) {
      return { position: { ...columns, unit: 'deg', projection } };
    }
    const equatorial = isEquatorial(system.frame);
    const { doubt, isGuess, ...units } = await findUnits({
      pair,
      equatorial,
      chosen,
      sample,
      probe,
    });
    const split = pair.split && (await sample()).split;
    return { position: { ...columns, ...units, ...(split && { split }) }, doubt, isGuess };
  }

  return { ...pair, sample, settle: () => (settled ??= settle()) };
}

/** Whether the names leave no doubt that the pair is on the sky. */
export function isSure(pair: Pair): boolean {
  return (pair.lon.family ?? systemOf(pair)) !== undefined && evidenceOf(pair) !== 'lookalike';
}

/** How well the first rows suit a position. */
export async function fitOf(candidate: Candidate): Promise<'good' | 'poor' | 'empty' | 'none'> {
  const [{ column, filled }, { position }] = [await candidate.sample(), await candidate.settle()];
  const sure = isSure(candidate);
  if (position.healpix) return 'good';
  if (filled.length === 0) return sure ? 'empty' : 'none';
  const placed = readPositions(column, position).latDeg.filter(Number.isFinite).length;
  if (placed >= filled.length * (sure ? 0.5 : 0.98)) return 'good';
  return sure && placed > 0 ? 'poor' : 'none';
}
