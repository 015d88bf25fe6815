/** The one place that decides which columns are the position, and how they are read. */
import type { Notice } from '../notice';
import { nativeFrame, systemLabel } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import type { Field } from '../table/field';
import { latUnitOf, type Position, type PositionChoice } from '../table/position';
import { type FileFields, pairsByFile, withFileReadings } from './by-file';
import { type Candidate, candidateOf, fitOf, isSure, type Settled } from './candidate';
import { agreeing, areTurned, coincide } from './compare';
import {
  columnsOf,
  listed,
  noteNotice,
  offer,
  type PositionNote,
  type Reason,
  unitQuestion,
} from './explain';
import {
  areUnlike,
  chosenPair,
  evidenceOf,
  likelyPairs,
  type Pair,
  qualifiersOf,
  systemKey,
  systemOf,
} from './pairs';
import type { Probe } from './sample';
import { systemFor } from './stated-system';
import { unnamedPairs } from './unnamed';
import { isDeclaredMain, isJ2000, telling, weigh } from './weigh';

export interface Evidence {
  fields: readonly Field[];
  /** What the user gives stands. */
  chosen: Partial<PositionChoice>;
  probe: Probe;
  /** The header's system, for columns that the user picks and that say nothing themselves. */
  system?: DeclaredSystem;
  files?: readonly FileFields[];
}

export interface Resolved {
  position: Position | null;
  note?: PositionNote;
  notices: Notice[];
}

interface Verdict extends Settled {
  pair: Candidate;
  reasons: Reason[];
  rivals: Pair[];
}

/** Each one tried may cost a read. */
const MAX_CANDIDATES = 8;
const MAX_RIVALS = 4;

const unsupportedIn = (pair: Pair): string | undefined => {
  const system = systemOf(pair);
  return system && 'unsupported' in system ? system.unsupported : undefined;
};
const isUsable = (pair: Pair): boolean => isSure(pair) && !unsupportedIn(pair);
const areNamedAlike = (a: Pair, b: Pair): boolean =>
  qualifiersOf(a).join() === qualifiersOf(b).join();

/** The first candidate whose values suit, or else one that its values do not rule out. */
async function bestOf(candidates: Candidate[]): Promise<Candidate | undefined> {
  const [first] = candidates;
  const isStated = first?.lon.unit && first.lon.field.type !== 'text' && candidates.length === 1;
  if (first && isSure(first) && (isDeclaredMain(first) || isStated)) return first;
  let fallback: Candidate | undefined;
  for (const candidate of candidates) {
    const fit = await fitOf(candidate);
    // A position that is empty so far still beats the Sun's, or one that may be on Earth.
    const isSecondary = !isSure(candidate) || candidate.lon.isOtherSubject;
    if (fit === 'good' && !(fallback && isSecondary)) return candidate;
    if (fit !== 'none') fallback ??= candidate;
  }
  return fallback;
}

/** Checks what `best` leaves unstated against another form of the same position. */
async function crossCheck(
  best: Candidate,
  others: Candidate[],
  chosen: Evidence['chosen'],
): Promise<Pick<Verdict, 'pair' | 'reasons'> & Settled> {
  const settled = await best.settle();
  const { position, isGuess } = settled;
  const asItIs = { pair: best, ...settled, reasons: [] };
  if (isDeclaredMain(best) || position.healpix || chosen.frame || chosen.equinox) return asItIs;
  const takeOther = async (pair: Candidate): Promise<typeof asItIs> => ({
    pair,
    ...(await pair.settle()),
    reasons: [],
  });
  const isUndated = best.lon.family === 'icrs' && !systemOf(best);
  for (const other of others.filter(
    (one) => one.lon.family && !one.lon.isOtherSubject && !unsupportedIn(one),
  )) {
    const isModern = isJ2000(other) && isSure(other);
    // Equatorial columns usually have the most digits, and J2000 needs no conversion.
    const isHandier = isJ2000(other)
      ? !isJ2000(best)
      : other.lon.family === 'icrs' && best.lon.family !== 'icrs';
    if (isHandier && isSure(other) && (await coincide(best, other))) return takeOther(other);
    if (!areNamedAlike(best, other) || !(isUndated || isGuess)) continue;
    if (isUndated && isModern && systemOf(other) && (await areTurned(best, other))) {
      return { ...(await takeOther(other)), reasons: ['several'] };
    }
    // Two guesses that agree are no evidence.
    if ((await other.settle()).doubt) continue;
    const readings = [
      position,
      ...(isGuess ? (['deg', 'hour', 'rad'] as const).map((unit) => ({ ...position, unit })) : []),
      ...(isUndated ? [{ ...position, frame: 'fk4' as const }] : []),
    ];
    const found = await agreeing(best, readings, other);
    if (found)
      return { pair: best, position: found, reasons: found === position ? [] : ['compared'] };
  }
  return asItIs;
}

/** The other candidates that a user might have meant. Another form of the same position is none. */
async function rivalsOf(
  { pair, position }: Pick<Verdict, 'pair' | 'position'>,
  all: Candidate[],
): Promise<Candidate[]> {
  if (isDeclaredMain(pair) || position.healpix) return [];
  const isPlain = telling(pair).length === 0 && isSure(pair);
  const rivals: Candidate[] = [];
  for (const other of all) {
    if (other === pair || !other.lon.family || unsupportedIn(other)) continue;
    const isNamed = ['named', 'declared'].includes(evidenceOf(other));
    if (isPlain && !(isNamed && telling(other).length === 0 && !other.lon.isOtherSubject)) continue;
    const isOtherForm = areNamedAlike(pair, other) || pair.lon.family !== other.lon.family;
    if (isOtherForm && (await coincide(pair, other, position))) continue;
    if ((await fitOf(other)) === 'good') rivals.push(other);
    if (rivals.length === MAX_RIVALS) break;
  }
  return rivals;
}

/** Why a pair that could be the position is not used unless the user says so. */
async function objectionTo(pair: Candidate, { files = [] }: Evidence): Promise<string | undefined> {
  const names = listed(columnsOf(pair));
  const unsupported = [pair, ...pairsByFile(pair, files)].map(unsupportedIn).find(Boolean);
  if (unsupported) {
    return `The position in ${names} is given as ${unsupported}, which Skysift cannot convert: read as J2000, it would be off.`;
  }
  if (pair.lon.family) return undefined;
  // Nobody writes a place on Earth as "12 30 49 +12 23 28" under a name such as "position".
  const { filled } = await pair.sample();
  const astronomical = filled.every(
    ({ lon }) => Number.isNaN(lon.value) || (lon.sexagesimal && lon.marked !== 'deg'),
  );
  if (pair.lon.axis === 'both' && astronomical) return undefined;
  return `The position in ${names} names no frame, and may not be on the sky at all.`;
}

function conclude(verdict: Verdict, { chosen, files = [] }: Evidence): Resolved {
  const { pair, rivals } = verdict;
  const { position, notice: ofFiles } = withFileReadings(verdict.position, pair, files, chosen);
  const isOwnSystem = !chosen.frame && !chosen.equinox && !verdict.reasons.includes('compared');
  const isConverted = isOwnSystem && !ofFiles && nativeFrame(position) !== position.frame;
  const isWorded = isConverted && (pair.lon.isSystemWorded || pair.lat.isSystemWorded);
  const facts: [unknown, Reason][] = [
    [position.split, 'split'],
    [!chosen.unit && [position.unit, latUnitOf(position)].includes('packed'), 'packed'],
    [position.projection && !ofFiles, 'pixels'],
    [isConverted, isWorded ? 'worded' : 'converted'],
    [ofFiles, 'files'],
  ];
  const reasons = [
    ...new Set([...verdict.reasons, ...facts.flatMap(([holds, why]) => (holds ? why : []))]),
  ];
  const asJ2000 =
    isWorded && pair.lon.family === 'icrs' ? [{ ...columnsOf(pair), frame: 'icrs' as const }] : [];
  const note = { reasons, others: [...rivals.map(columnsOf), ...asJ2000] };
  const notices = [
    noteNotice(position, note),
    ofFiles,
    unitQuestion(verdict, chosen),
    overruled(pair, position, chosen),
  ];
  return {
    position,
    ...(reasons.length > 0 && { note }),
    notices: notices.flatMap((one) => one ?? []),
  };
}

/** The user's word stands, but not in silence where the file says otherwise. */
function overruled(pair: Pair, position: Position, chosen: Evidence['chosen']): Notice | undefined {
  const stated = systemOf(pair);
  const isChoice = chosen.frame ?? chosen.equinox;
  if (
    !stated ||
    systemKey(stated) === systemKey(position) ||
    !(isChoice || 'unsupported' in stated)
  )
    return undefined;
  const own = 'frame' in stated ? systemLabel(stated) : stated.unsupported;
  return {
    message: `The file gives ${listed(columnsOf(pair))} as ${own}; that is read as ${systemLabel(position)}, as chosen.`,
  };
}

async function resolveChosen(named: Pair, ranked: Pair[], evidence: Evidence): Promise<Resolved> {
  const { chosen, probe, system: header } = evidence;
  const isSilent = !systemOf(named) && header;
  const system = isSilent
    ? (systemFor(named.lon.family ?? 'icrs', header) ?? systemFor(named.lon.family, header))
    : undefined;
  const pair = candidateOf(
    system ? { ...named, lon: { ...named.lon, system } } : named,
    chosen,
    probe,
  );
  const others = ranked.filter(
    (one) => one.lon.field.name !== named.lon.field.name && isUsable(one),
  );
  // The unit is checked as it is for a pair that nobody chose, so naming the same columns changes nothing.
  const witnesses = others.map((one) => candidateOf(one, {}, probe));
  const checked = await crossCheck(pair, witnesses, chosen);
  const own = checked.pair === pair ? checked : { pair, ...(await pair.settle()), reasons: [] };
  const rivals = others.slice(0, MAX_RIVALS);
  const reasons: Reason[] = [...own.reasons, ...(rivals.length > 0 ? (['chosen'] as const) : [])];
  return conclude({ ...own, reasons, rivals }, evidence);
}

/** Weighs declarations, then names and units, and checks them against the values. */
export async function resolvePosition(evidence: Evidence): Promise<Resolved> {
  const { fields, chosen, probe } = evidence;
  const pairs = likelyPairs(fields);
  const ranked = pairs
    .map((pair) => ({ pair, weight: weigh(pair, chosen.frame) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_CANDIDATES)
    .map(({ pair }) => pair);
  const named = chosenPair(fields, pairs, chosen);
  if (named) return resolveChosen(named, ranked, evidence);

  const asCandidate = (pair: Pair): Candidate => candidateOf(pair, chosen, probe);
  const candidates = ranked.map(asCandidate);
  const byName = await bestOf(candidates);
  const isOpen = !byName || (!isSure(byName) && byName.lon.axis !== 'both');
  const unnamed = isOpen ? (await unnamedPairs(fields, probe)).map(asCandidate) : [];
  const best = unnamed[0] ?? byName;
  if (!best) {
    const first = candidates.find(isSure);
    const reason = first && `The first rows of ${listed(columnsOf(first))} hold no valid position.`;
    return { position: null, notices: first && reason ? [offer(first, reason)] : [] };
  }
  const objection = chosen.frame ? undefined : await objectionTo(best, evidence);
  if (objection) return { position: null, notices: [offer(best, objection)] };

  const all = [...unnamed, ...candidates];
  const checked = await crossCheck(
    best,
    all.filter((one) => one !== best),
    chosen,
  );
  const { pair } = checked;
  const rivals = chosen.frame ? [] : await rivalsOf(checked, all);
  const doubts: [boolean, Reason][] = [
    [unnamed.includes(pair), 'values'],
    [!unnamed.includes(pair) && evidenceOf(pair) === 'lookalike' && !chosen.frame, 'name'],
    [pair.lon.isOtherSubject && !isDeclaredMain(pair), 'subject'],
    [areUnlike(pair) && evidenceOf(pair) !== 'declared', 'unlike'],
    [rivals.length > 0, 'several'],
  ];
  const reasons = [...doubts.flatMap(([holds, why]) => (holds ? why : [])), ...checked.reasons];
  return conclude({ ...checked, reasons, rivals }, evidence);
}
