import {
  type Aggregate,
  aggregateText,
  parseAggregate,
} from '../../../engine/analyses/shared/aggregate';
import { quoteName } from '../../../engine/expression/quote';
import { type Field, isNumeric } from '../../../engine/table/field';

const USUAL_FRACTION = 0.9;
/** What marks the error of a column: `parallax_error`, `e_Plx`, `zErr`. */
const ERROR_MARK = /^(e|err|sigma)_|_?(err|error)$|_(unc|sigma)$/i;

/** A recipe may hold any text as an aggregate. The analysis says what is wrong with it. */
export function partsOf<Name extends string>(
  text: string,
  names: readonly Name[],
): Aggregate<Name> | undefined {
  try {
    return parseAggregate(text, names);
  } catch {
    return undefined;
  }
}

/** The weight 1/σ² for each column of errors, by the name of the column that it is the error of. */
export function inverseVariances(fields: readonly Field[]): Map<string, string> {
  return new Map(
    fields
      .filter(({ name, type }) => isNumeric(type) && ERROR_MARK.test(name))
      .map(({ name }) => [name.replace(ERROR_MARK, ''), `1/${quoteName(name)}^2`]),
  );
}

/**
 * The text of an aggregate after a change, with a quantile or a weight if it now needs one. A weight
 * that was the usual one for its column gives way to that of the new column.
 */
export function changedAggregate(
  before: Aggregate,
  change: Partial<Aggregate>,
  fields: readonly Field[],
): string {
  const usualFor = (value: string): string => inverseVariances(fields).get(value) ?? '1';
  const isChosen = before.weight !== undefined && before.weight !== usualFor(before.value);
  const weight = isChosen ? before.weight : usualFor(change.value ?? before.value);
  return aggregateText({ fraction: USUAL_FRACTION, ...before, weight, ...change });
}
