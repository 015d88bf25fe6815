/** A result holds the second table's position as its file has it, even if it was matched at another epoch. */
import { InputError } from '../../errors';
import { julianYearOf, motionFields, motionOf, statedEpoch } from '../../position/find-motion';
import type { Field } from '../../table/field';
import type { ChosenPosition, Position } from '../../table/position';

/** The position at the epoch of a crossmatch, from each year that its tables' files or their user gave. */
export function movedPositions(
  fields: readonly Field[],
  position: Position,
  [first = {}, second = first]: ChosenPosition[],
): Position[] {
  const toEpoch = second.toEpoch ?? first.toEpoch;
  if (toEpoch === undefined) return [];
  const years = [second.epoch, position.epoch].flatMap((year) => (year ? julianYearOf(year) : []));
  try {
    const rates = motionFields(fields, position, second);
    if (!rates) return [];
    return [statedEpoch(fields, position) ?? [], years, first.usualEpoch ?? []]
      .flat()
      .map((from) => ({
        ...position,
        motion: motionOf(rates, from, { toEpoch, pmUnit: second.pmUnit }),
      }));
  } catch (error) {
    // These columns are no proper motions, so this is not the position that was moved.
    if (error instanceof InputError) return [];
    throw error;
  }
}
