import type { ReactElement } from 'react';
import { analysis as hist } from '../../../engine/analyses/hist';
import { operandOf } from '../../kit/expression/field-of';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { chartMessages } from './messages';

interface LeftOutProps {
  /** The values that the chart draws. */
  columns: string[];
  /** The rows of the whole that it does not draw. */
  leftOut: number;
  /** Whether its range or its scale can leave out a row that has values. */
  limited: boolean;
  onShowAll(): void;
}

/** Says how many rows a chart does not show, and why. */
export function LeftOut({ columns, leftOut, limited, onShowAll }: LeftOutProps): ReactElement {
  const words = useText(chartMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const absent = columns.map((value) => `${operandOf(value, fields)} is null`).join(' or ');
  const params = { column: absent, bins: 2, min: 0, max: 1 };
  const counted = useAnalysis(hist, limited && leftOut > 0 ? params : null, {
    whole: true,
    lazy: true,
  });
  const known = !limited || counted.current;
  const missing = limited ? (counted.result?.counts[1] ?? 0) : leftOut;
  return (
    <>
      {known && leftOut > missing && (
        <span>
          {words.outside(formatCount(leftOut - missing))}{' '}
          <button type="button" onClick={onShowAll}>
            {words.wholeRange}
          </button>
        </span>
      )}
      {known && missing > 0 && <span>{words.missing(formatCount(missing))}</span>}
    </>
  );
}
