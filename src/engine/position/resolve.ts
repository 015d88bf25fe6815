/** The one place that decides which columns are the position, and how they are read. */
import type { DeclaredSystem } from '../table/declared';
import type { Field } from '../table/field';
import type { PositionChoice } from '../table/position';
import { type FileFields, pairsByFile } from './by-file';
import { type Candidate, candidateOf, fitOf, isSure } from './candidate';
import { accept, decline, type Resolved } from './conclude';
import { crossCheck, rivalsOf } from './cross-check';
import { withEquinoxOfRows } from './equinox-column';
import type { Reason } from './explain';
import {
  areUnlike,
  chosenPair,
  evidenceOf,
  likelyPairs,
  type Pair,
  systemOf,
  unsupportedIn,
} from './pairs';
import type { Probe } from './sample';
import { systemFor } from './stated-system';
import { unnamedPairs } from './unnamed';
import { isDeclaredMain, weigh } from './weigh';

export interface Evidence {
  fields: readonly Field[];
  /** What the user gives stands. */
  chosen: Partial<PositionChoice>;
  probe: Probe;
  /** The header's system, for columns that the user picks and that say nothing themselves. */
  system?: DeclaredSystem;
  files?: readonly FileFields[];
}

/** Each one tried may cost a read. */
const MAX_CANDIDATES = 8;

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

/** The question to ask, for a pair that is not used unless the user says so. */
async function objectionTo(
  pair: Candidate,
  files: readonly FileFields[],
): Promise<Resolved | undefined> {
  const inFiles = pairsByFile(pair, files).map(unsupportedIn);
  const at = inFiles.findIndex(Boolean);
  const unsupported = at < 0 ? unsupportedIn(pair) : `${inFiles[at]} in ${files[at].name}`;
  if (unsupported) return decline(pair, 'unsupported', unsupported);
  if (pair.lon.family) return undefined;
  // Nobody writes a place on Earth as "12 30 49 +12 23 28" under a name such as "position".
  const { unit } = (await pair.settle()).position;
  const isInHours = (await pair.sample()).filled.every(
    ({ lon }) => Number.isNaN(lon.value) || (lon.sexagesimal && lon.marked !== 'deg'),
  );
  return pair.lon.axis === 'both' && (isInHours || unit === 'packed')
    ? undefined
    : decline(pair, 'frameless');
}

async function resolveChosen(named: Pair, ranked: Pair[], evidence: Evidence): Promise<Resolved> {
  const { chosen, probe, system: header, files = [] } = evidence;
  const { family } = named.lon;
  const system = systemOf(named) ?? (header && (family ? systemFor(family, header) : header));
  const stated = { ...named, lon: { ...named.lon, system } };
  const pair = candidateOf(await withEquinoxOfRows(evidence.fields, stated, probe), chosen, probe);
  const others = ranked
    .filter((one) => one.lon.field.name !== named.lon.field.name)
    .map((one) => candidateOf(one, {}, probe));
  // Checked like a pair that nobody chose, so that naming the same columns changes nothing.
  const found = await crossCheck(pair, others, chosen);
  const checked = found.pair === pair ? found : { pair, ...(await pair.settle()), reasons: [] };
  const rivals = await rivalsOf(checked, others.filter(isSure), true);
  const reasons: Reason[] = rivals.length > 0 ? [...checked.reasons, 'chosen'] : checked.reasons;
  return accept({ ...checked, reasons }, rivals, chosen, files);
}

/** Weighs declarations, then names and units, and checks them against the values. */
export async function resolvePosition(evidence: Evidence): Promise<Resolved> {
  const { fields, chosen, probe, files = [] } = evidence;
  const pairs = likelyPairs(fields);
  const ranked = pairs
    .map((pair) => ({ pair, weight: weigh(pair, chosen.frame) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_CANDIDATES)
    .map(({ pair }) => pair);
  const named = chosenPair(fields, pairs, chosen);
  if (named) return resolveChosen(named, ranked, evidence);

  const asCandidates = (some: Pair[]): Promise<Candidate[]> =>
    Promise.all(
      some.map(async (pair) =>
        candidateOf(await withEquinoxOfRows(fields, pair, probe), chosen, probe),
      ),
    );
  const candidates = await asCandidates(ranked);
  const byName = await bestOf(candidates);
  const isOpen = !byName || (!isSure(byName) && byName.lon.axis !== 'both');
  const unnamed = isOpen ? await asCandidates(await unnamedPairs(fields, probe)) : [];
  const best = unnamed[0] ?? byName;
  if (!best) {
    const first = candidates.find(isSure);
    return first ? decline(first, 'invalid') : { position: null, notices: [] };
  }
  const objection = chosen.frame ? undefined : await objectionTo(best, files);
  if (objection) return objection;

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
  return accept({ ...checked, reasons }, rivals, chosen, files);
}
