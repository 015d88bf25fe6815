/** What a user should know of how the keys were compared. */
import type { Job } from '../../job/job';
import { countText } from '../../notice';
import { isFloat } from '../../table/field';
import type { Cases, Census } from './census';
import type { Key } from './keys';
import type { Seen } from './read-keys';

/** A message for each thing that holds. */
type Said = (string | false | undefined)[];

const RETYPE = 'Export the ids again as text or as 64-bit integers.';

const some = ({ rows, example }: Cases): string => `${countText(rows)}, such as ${example}`;

function ofValues(
  column: string,
  { unlike, rounded, zeroed, hasFullIds }: Census,
  other: Census,
): Said {
  const isZeroed = zeroed.rows > 0 && !hasFullIds && other.hasFullIds;
  return [
    rounded.rows > 0 &&
      `Ids in ${column} seem to have lost digits, as in a spreadsheet, and may match no row or the wrong one (rows: ${some(rounded)}). ${RETYPE}`,
    isZeroed &&
      `Ids in ${column} may have lost digits: all of the long ones have only zeros after the 15th, as a spreadsheet leaves them (${zeroed.example}). ${RETYPE}`,
    unlike.rows > 0 &&
      `Values of ${column} that match nothing because they are not integers that the other column can hold: ${some(unlike)}.`,
  ];
}

function ofTypes(key: Key, columns: string[]): Said {
  const [a, b] = key.map(({ field }) => field);
  const text = key.findIndex(({ field, as }) => field.type === 'text' && as !== 'text');
  return [
    text >= 0 &&
      `${columns[text]} is text and ${columns[1 - text]} holds integers. They match where the text spells the same number, as 7, 007 and 7.0 do.`,
    isFloat(a.type) &&
      isFloat(b.type) &&
      `${columns[0]} and ${columns[1]} are floating-point numbers${a.type === b.type ? '' : ' of different precision'}, and match only where exactly equal.`,
    a.unit &&
      b.unit &&
      a.unit !== b.unit &&
      `${columns[0]} is in ${a.unit} and ${columns[1]} in ${b.unit}. Keys are compared as they are, with nothing converted.`,
  ];
}

/** Without `seen`, only what follows from the types and units. */
export function noteKeys(jobs: readonly [Job, Job], keys: readonly Key[], seen?: Seen[]): void {
  for (const [part, key] of keys.entries()) {
    const columns = key.map(({ field }, side) => `"${field.name}" of ${jobs[side].name}`);
    const census = seen?.map((one) => one.census[part]);
    const messages = [
      ...columns.flatMap((column, side) =>
        census ? ofValues(column, census[side], census[1 - side]) : [],
      ),
      ...ofTypes(key, columns),
    ];
    for (const message of messages) if (message) jobs[0].notice({ message });
  }
}
