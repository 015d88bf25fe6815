import { sum } from 'd3';
import { type ReactElement, useMemo } from 'react';
import type { z } from 'zod';
import { analysis, type GroupResult } from '../../../engine/analyses/group';
import { analysis as hist } from '../../../engine/analyses/hist';
import { quoteText } from '../../../engine/expression/quote';
import type { View } from '../../../engine/recipe/recipe';
import { textsOf } from '../../../engine/table/cell-text';
import { numbersOf } from '../../../engine/table/values';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { operandOf } from '../../kit/expression/field-of';
import { BarList } from '../../kit/BarList';
import { NumberField } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { formatCount, useText } from '../../kit/text';
import { select, useDoc } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { useAnalysis, useIsNarrowed } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { ViewFrame } from '../frame/ViewFrame';
import { chartValue } from '../charts/specs';
import { useSelection } from '../charts/use-linked';
import { chartMessages } from '../charts/messages';

type Key = string | null;

const MAX_BARS = 40;

function barsOf(result?: GroupResult): { keys: Key[]; counts: number[] } {
  if (!result) return { keys: [], counts: [] };
  const [keys, counts] = result.table.columns;
  return {
    keys: textsOf(keys).slice(0, MAX_BARS),
    counts: [...numbersOf(counts).subarray(0, MAX_BARS)],
  };
}

/**
 * An expression for the index of each row's bar. Workers keep its bins, so that counting the bars
 * under a moving brush costs what a histogram does, and no text is hashed again.
 */
function barIndex(operand: string, keys: Key[]): string {
  return keys.reduceRight<string>((rest, key, index) => {
    const test = key === null ? `${operand} is null` : `text(${operand}) = ${quoteText(key)}`;
    return `if(${test}, ${index}, ${rest})`;
  }, '-1');
}

export default function CategoryChart({ view: spec }: { view: View }): ReactElement {
  const words = useText(chartMessages);
  const { id } = spec;
  const params = spec.params as z.input<typeof analysis.params>;
  const [column = ''] = params.by ?? [];
  const [, set] = useParams(id, analysis, null);
  const fields = useDoc((doc) => doc.description.fields);
  const whole = useAnalysis(
    analysis,
    { by: [column], top: params.top ?? MAX_BARS },
    { whole: true },
  );
  const { keys, counts } = useMemo(() => barsOf(whole.result), [whole.result]);
  const narrowed = useIsNarrowed(id);
  const indexed = {
    column: barIndex(operandOf(column, fields), keys),
    bins: keys.length,
    min: 0,
    max: keys.length,
  };
  // It also runs, lazily, before there is any selection, so that the first brush finds the bins made.
  const part = useAnalysis(hist, whole.current && keys.length > 0 ? indexed : null, {
    id,
    lazy: !narrowed,
  });
  const selected =
    narrowed && part.result?.axis.column === indexed.column ? part.result : undefined;
  const values = selected ? [...selected.counts] : counts;
  const chosen = useSelection(id).flatMap((step) => (step.kind === 'values' ? step.values : []));
  const current = whole.current && (!narrowed || part.current || keys.length === 0);

  function toggle(index: number): void {
    const key = keys[index];
    const next = chosen.includes(key) ? chosen.filter((one) => one !== key) : [...chosen, key];
    void attempt(() =>
      select(id, next.length > 0 ? [{ kind: 'values', column, values: next }] : []),
    );
  }

  const options = (
    <div className="fields">
      <ExpressionField
        label={words.value}
        kind="value"
        value={column}
        onChange={(value) => chartValue(value, id)}
      />
      <NumberField
        label={words.bars}
        value={params.top}
        integer
        min={1}
        max={MAX_BARS}
        onChange={(top) => set({ top })}
      />
    </div>
  );
  const bars = keys.map((key, index) => ({
    label: key === '' ? '“”' : (key ?? words.noValue),
    value: values[index],
    whole: counts[index],
    selected: chosen.includes(key),
  }));
  const { groups = 0, rows = 0, table } = whole.result ?? {};
  return (
    <ViewFrame
      id={id}
      title={column}
      description={table?.fields[0].description}
      saving={{ id, analysis, params: { ...params, top: undefined } }}
      current={current}
      rows={sum(values)}
      options={options}
    >
      <Outcome state={{ ...whole, current, error: whole.error ?? part.error }} quiet>
        {() => <BarList label={column} bars={bars} onToggle={toggle} />}
      </Outcome>
      {groups > keys.length && (
        <p className="chart-note">
          {words.otherValues(
            formatCount(groups - keys.length),
            formatCount(selected?.leftOut ?? rows - sum(counts)),
          )}
        </p>
      )}
    </ViewFrame>
  );
}
