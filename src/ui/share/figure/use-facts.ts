import { useMemo } from 'react';
import { analysis as tableAnalysis } from '../../../engine/analyses/table';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import type { Facts } from '../../../engine/views/shared/figure-caption';
import { useDoc } from '../../workspace/state/doc';
import { tableName } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import type { WorkState } from '../../workspace/state/use-work';

/** What a caption says of the current table. It is current once the rows are counted. */
export function useFacts(): WorkState<unknown> & { facts: Facts } {
  const [sheet, name] = [useDoc((doc) => doc.sheet), useDoc(tableName)];
  const [table, fields] = [useDoc((doc) => doc.table), useDoc((doc) => doc.description.fields)];
  const counted = useAnalysis(tableAnalysis, {});
  const stored = useDoc((doc) => doc.stored?.results.rows);
  const [rows, allRows] = [stored ?? counted.result, table.rows];
  const facts = useMemo(
    () => ({ sheet, name, rows, allRows, isTime: (value: string) => isTimeValue(value, fields) }),
    [sheet, name, rows, allRows, fields],
  );
  return { ...counted, current: counted.current || stored !== undefined, facts };
}
