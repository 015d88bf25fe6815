import { type ReactElement, useMemo } from 'react';
import { analysis, type Points } from '../../../engine/analyses/points';
import { convertPoint } from '../../../engine/sky/frames';
import { separationDeg } from '../../../engine/sky/regions';
import { guessedColumns } from '../../../engine/views/map/columns';
import { SmallTable } from '../../kit/SmallTable';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import type { ConeStep } from './ConeForm';
import { angleText } from './angle-text';
import { coneMessages } from './messages';

/** The rows are sorted on this thread, so a fuller cone gets no list. */
const MAX_SORTED = 20_000;
const MAX_LISTED = 50;

function nearestOf({ points, frame }: Points, cone: ConeStep): { name: string; awayDeg: number }[] {
  const centre = convertPoint(cone.lonDeg, cone.latDeg, cone.frame, frame);
  return points
    .map((point) => ({ point, awayDeg: separationDeg(...centre, point.lonDeg, point.latDeg) }))
    .sort((a, b) => a.awayDeg - b.awayDeg)
    .slice(0, MAX_LISTED)
    .map(({ point: { label, lonDeg, latDeg }, awayDeg }) => ({
      name: label || `${lonDeg.toFixed(5)} ${latDeg.toFixed(5)}`,
      awayDeg,
    }));
}

/** The first of the `count` rows in the cone, nearest first. */
export function Nearest({ cone, count }: { cone: ConeStep; count: number }): ReactElement | null {
  const words = useText(coneMessages);
  const label = useDoc((doc) => guessedColumns(doc.description.fields).label);
  const wanted = count > 0 && count <= MAX_SORTED;
  const { result } = useAnalysis(analysis, wanted ? { limit: MAX_SORTED, label } : null);
  const rows = useMemo(() => result && nearestOf(result, cone), [result, cone]);
  if (!rows) return null;
  return (
    <>
      <h3>{words.nearest}</h3>
      <SmallTable
        label={words.nearest}
        rows={rows}
        maxHeightRem={20}
        columns={[
          { title: words.object, cell: ({ name }) => name },
          { title: words.separation, numeric: true, cell: ({ awayDeg }) => angleText(awayDeg, 3) },
        ]}
      />
    </>
  );
}
