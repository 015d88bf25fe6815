import { type ReactElement, useState } from 'react';
import { analysis as hist } from '../../../engine/analyses/hist';
import { operandOf } from '../../kit/expression/field-of';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import {
  type AnalysisOptions,
  useAnalysis,
  useIsNarrowed,
} from '../../workspace/state/use-analysis';
import { chartMessages } from './messages';

interface LeftOutProps {
  id: string;
  /** The values that the chart draws. */
  columns: string[];
  /** How many rows of the whole it does not draw. */
  ofWhole: number;
  /** The same of the rows that other views select. Undefined while they are being counted. */
  ofShown: number | undefined;
  /** Whether its range or its scale can leave out a row that has values. */
  limited: boolean;
  onShowAll(): void;
}

interface Reasons {
  outside: number;
  missing: number;
}

/** Splits the rows that are left out by their reason. Until that is known, it gives the last split. */
function useReasons(
  { columns, limited }: LeftOutProps,
  leftOut: number | undefined,
  options: AnalysisOptions,
): Reasons | undefined {
  const fields = useDoc((doc) => doc.description.fields);
  const [last, setLast] = useState<Reasons>();
  const absent = columns.map((value) => `${operandOf(value, fields)} is null`).join(' or ');
  const params = { column: absent, bins: 2, min: 0, max: 1 };
  const mustCount = limited && Boolean(leftOut);
  const counted = useAnalysis(hist, mustCount ? params : null, { ...options, lazy: true });
  if (leftOut === undefined || (mustCount && !counted.current)) return last;
  const missing = mustCount ? (counted.result?.counts[1] ?? 0) : leftOut;
  const reasons = { outside: leftOut - missing, missing };
  if (reasons.outside !== last?.outside || missing !== last.missing) setLast(reasons);
  return reasons;
}

/**
 * Says how many of the selected rows a chart does not show, and why. A count that the whole has stays
 * in view at 0, so that the charts below do not jump under a moving brush.
 */
export function LeftOut(props: LeftOutProps): ReactElement | null {
  const { id, ofWhole, ofShown, onShowAll } = props;
  const words = useText(chartMessages);
  const narrowed = useIsNarrowed(id);
  const whole = useReasons(props, ofWhole, { whole: true });
  const selected = useReasons(props, narrowed ? ofShown : undefined, { id });
  if (!whole) return null;
  const shown = narrowed ? selected : whole;
  const count = (reason: keyof Reasons): string => (shown ? formatCount(shown[reason]) : '…');
  return (
    <>
      {whole.outside > 0 && (
        <span>
          {words.outside(count('outside'))}{' '}
          <button type="button" onClick={onShowAll}>
            {words.wholeRange}
          </button>
        </span>
      )}
      {whole.missing > 0 && <span>{words.missing(count('missing'))}</span>}
    </>
  );
}
