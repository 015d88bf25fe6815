import type { Notice, NoticeChoice } from '../notice';
import { FRAMES } from '../sky/frame-names';
import { type Field, isInteger, isNumeric } from './field';
import { isMinutesColumn } from './find-position-names';
import { chosenPair, equinoxOf, isDoubtful, likelyPairs, type Pair } from './find-position-pairs';
import { findUnit } from './find-position-unit';
import { type Probe, type Sample, sampleOf } from './find-position-values';
import { FRAME_LABELS, type Position } from './position';

export type { PositionRange, Probe } from './find-position-values';

export interface FoundPosition {
  position: Position | null;
  notices: Notice[];
}

/** A pair whose first rows are read at most once, and only if something asks for them. */
interface Candidate extends Pair {
  sample(): Promise<Sample>;
}

/** Each one tried may cost a read. */
const MAX_CANDIDATES = 6;
const UNIT_LABELS = { deg: 'Degrees', rad: 'Radians', hour: 'Hours' };

function candidateOf(pair: Pair, probe: Probe): Candidate {
  let sample: Promise<Sample> | undefined;
  return { ...pair, sample: () => (sample ??= sampleOf(pair, probe)) };
}

function namesOf({ lon, lat }: Pair): string {
  return [...new Set([lon.field.name, lat.field.name])].join(' and ');
}

function frameOf(pair: Pair, hint: Partial<Position>): Position['frame'] {
  const named = equinoxOf(pair) === 1950 ? 'fk4' : (pair.lon.frame ?? 'icrs');
  // A header's B1950 is about right ascension, and says nothing of galactic columns.
  const aside = hint.frame === 'fk4' && named === 'galactic' && hint.lon === undefined;
  return aside ? named : (hint.frame ?? named);
}

async function settle(
  pair: Candidate,
  hint: Partial<Position>,
  probe: Probe,
): Promise<{ position: Position; notices: Notice[] }> {
  const frame = frameOf(pair, hint);
  const equatorial = frame === 'icrs' || frame === 'fk4';
  const { sample } = pair;
  const { unit, doubt } = await findUnit({ pair, equatorial, chosen: hint.unit, sample, probe });
  const position = { lon: pair.lon.field.name, lat: pair.lat.field.name, frame, unit };
  const notices: Notice[] = [];
  if (doubt) {
    const choices = [unit, doubt.other].map((one) => ({
      label: UNIT_LABELS[one],
      position: { ...position, unit: one },
    }));
    notices.push({ message: doubt.message, choices });
  }
  if (!hint.frame && frame === 'fk4') {
    notices.push({ message: `The B1950 position in ${namesOf(pair)} is converted to ICRS.` });
  } else if (!hint.frame && equinoxOf(pair)) {
    notices.push({ message: `${oldEquinox(pair)} It is read as J2000, and so is off.` });
  }
  if (isDoubtful(pair) && !hint.frame) {
    const kind = FRAME_LABELS[pair.lon.frame ?? 'icrs'].toLowerCase();
    const message = `The ${kind} position is taken from ${namesOf(pair)}, going by name alone. Change it if that is something else.`;
    notices.push({ message });
  }
  return { position, notices };
}

function oldEquinox(pair: Pair): string {
  return `The position in ${namesOf(pair)} is for the equinox of ${equinoxOf(pair)}, and only B1950 can be converted.`;
}

/** How well the first rows suit a position. */
async function fitOf(pair: Candidate): Promise<'good' | 'poor' | 'empty' | 'none'> {
  const { filled, angles } = await pair.sample();
  const sure = pair.lon.frame !== undefined && !isDoubtful(pair);
  if (filled === 0) return sure ? 'empty' : 'none';
  if (angles.length >= filled * (sure ? 0.5 : 0.98)) return 'good';
  return sure && angles.length > 0 ? 'poor' : 'none';
}

/** The first candidate whose values suit, or else one that its values do not rule out. */
async function bestOf(candidates: Candidate[]): Promise<Candidate | undefined> {
  const { lon } = candidates[0];
  const declared = lon.frame && lon.unit && isNumeric(lon.field.type);
  if (declared && candidates.length === 1) return candidates[0];
  let fallback: Candidate | undefined;
  for (const candidate of candidates) {
    const fit = await fitOf(candidate);
    if (fit === 'good' && (candidate.lon.frame || !fallback)) return candidate;
    if (fit !== 'none') fallback ??= candidate;
  }
  return fallback;
}

/** Why a pair that could be the position is not used unless the user says so. */
async function objectionTo(pair: Candidate): Promise<string | undefined> {
  if ((equinoxOf(pair) ?? 1950) !== 1950) return oldEquinox(pair);
  if (pair.lon.frame) return undefined;
  // Nobody writes a place on Earth as "12 30 49 +12 23 28" under a name such as "position".
  const { angles } = await pair.sample();
  const astronomical = angles.every(({ lon }) => lon.sexagesimal && lon.marked !== 'deg');
  if (pair.lon.axis === 'both' && astronomical) return undefined;
  return `The position in ${namesOf(pair)} names no frame, and may not be on the sky at all.`;
}

/** No position, but a notice with a choice for each way to use `pair` all the same. */
function offer(pair: Pair, reason: string, unit: Position['unit']): FoundPosition {
  const frames = pair.lon.frame ? [pair.lon.frame] : FRAMES;
  const choices = frames.map((frame): NoticeChoice => ({
    label: `Use as ${FRAME_LABELS[frame].toLowerCase()}`,
    position: { lon: pair.lon.field.name, lat: pair.lat.field.name, frame, unit },
  }));
  const message = `${reason} Choose the position columns and their frame to get a map.`;
  return { position: null, notices: [{ message, choices }] };
}

/** RAh beside RAm is only the whole hours, and would put rows up to 15 degrees out. */
function isFirstPart({ lon }: Pair, fields: readonly Field[]): boolean {
  const next = fields.at(fields.indexOf(lon.field) + 1);
  return isInteger(lon.field.type) && next !== undefined && isMinutesColumn(next);
}

const SPLIT_POSITION: Notice = {
  message:
    'The position is split into columns of hours or degrees, minutes and seconds. To get a map, add columns that join them, such as ra = 15 * (RAh + RAm / 60 + RAs / 3600), and choose those as the position.',
};

/**
 * Decides which columns are the position, and their frame and unit. What `hint` gives stands;
 * the rest comes from UCDs and units, then from names, checked against the values.
 */
export async function findPosition(
  fields: Field[],
  hint: Partial<Position>,
  probe: Probe,
): Promise<FoundPosition> {
  const chosen = chosenPair(fields, hint);
  if (chosen) return settle(candidateOf(chosen, probe), hint, probe);

  const pairs = likelyPairs(fields, hint.frame);
  const candidates = pairs
    .filter((pair) => !isFirstPart(pair, fields))
    .slice(0, MAX_CANDIDATES)
    .map((pair) => candidateOf(pair, probe));
  if (candidates.length === 0) {
    return { position: null, notices: pairs.length > 0 ? [SPLIT_POSITION] : [] };
  }

  const best = await bestOf(candidates);
  if (!best) {
    const [first] = candidates;
    if (!first.lon.frame || isDoubtful(first)) return { position: null, notices: [] };
    return offer(first, `The first rows of ${namesOf(first)} hold no valid position.`, 'deg');
  }
  const found = await settle(best, hint, probe);
  const objection = hint.frame ? undefined : await objectionTo(best);
  return objection ? offer(best, objection, found.position.unit) : found;
}
