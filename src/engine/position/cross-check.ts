/** Weighs the chosen pair against the table's other pairs, by their values. */
import { type PositionChoice, positionColumns } from '../table/position';
import { type Candidate, fitOf, isSure, type Settled } from './candidate';
import { agreeing, areTurned, coincide } from './compare';
import type { Reason } from './explain';
import { evidenceOf, type Pair, qualifiersOf, systemOf, unsupportedIn } from './pairs';
import { isDeclaredMain, isJ2000, telling } from './weigh';

export interface Checked extends Settled {
  pair: Candidate;
  reasons: Reason[];
}

const MAX_RIVALS = 4;

const areNamedAlike = (a: Pair, b: Pair): boolean =>
  qualifiersOf(a).join() === qualifiersOf(b).join();

/** Checks what `best` leaves unstated against another form of the same position. */
export async function crossCheck(
  best: Candidate,
  others: Candidate[],
  chosen: Partial<PositionChoice>,
): Promise<Checked> {
  const settled = await best.settle();
  const { position, isGuess } = settled;
  const asItIs = { pair: best, ...settled, reasons: [] };
  if (isDeclaredMain(best) || position.healpix || chosen.frame || chosen.equinox) return asItIs;
  const takeOther = async (pair: Candidate): Promise<Checked> => ({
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

/** Whether `other` is only another form of the position, such as its galactic coordinates. */
async function isAnotherForm({ pair, position }: Checked, other: Candidate): Promise<boolean> {
  if (!areNamedAlike(pair, other) && pair.lon.family === other.lon.family) return false;
  const isUndatedCopy = systemOf(pair) && !systemOf(other) && other.lon.family === 'icrs';
  return (
    (await coincide(pair, other, position)) ||
    Boolean(isUndatedCopy && (await areTurned(pair, other)))
  );
}

/** The other candidates that a user might have meant. Beside a plain pair, only plain ones count. */
export async function rivalsOf(
  checked: Checked,
  others: Candidate[],
  isChosen = false,
): Promise<Candidate[]> {
  const { pair, position } = checked;
  if ((isDeclaredMain(pair) && !isChosen) || position.healpix) return [];
  const isPlain = !isChosen && telling(pair).length === 0 && isSure(pair);
  const used = positionColumns(position);
  const rivals: Candidate[] = [];
  for (const other of others.filter(({ lon }) => !used.includes(lon.field.name))) {
    if (!other.lon.family || other.lon.field.healpix || unsupportedIn(other)) continue;
    const isNamed = ['named', 'declared'].includes(evidenceOf(other));
    if (isPlain && !(isNamed && telling(other).length === 0 && !other.lon.isOtherSubject)) continue;
    if (!(await isAnotherForm(checked, other)) && (await fitOf(other)) === 'good')
      rivals.push(other);
    if (rivals.length === MAX_RIVALS) break;
  }
  return rivals;
}
