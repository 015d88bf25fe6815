import { sum } from 'd3';
import type { ReactElement } from 'react';
import type { z } from 'zod';
import { analysis } from '../../../engine/analyses/hist';
import type { View } from '../../../engine/recipe/recipe';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { operandOf } from '../../kit/expression/field-of';
import { BinChart } from '../../kit/BinChart';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Checkbox, NumberField } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useLook, useParams } from '../../workspace/state/use-params';
import {
  type AxisChoice,
  AxisOptions,
  FULL_RANGE,
  isLimited,
  scaleKind,
} from '../charts/AxisOptions';
import { Brush } from '../charts/Brush';
import { ViewFrame } from '../frame/ViewFrame';
import { LeftOut } from '../charts/LeftOut';
import { offsetExpression, offsetLabel } from '../../../engine/views/hist/origin';
import { chartValue, chartView } from '../charts/specs';
import { useLinked } from '../charts/use-linked';
import { chartMessages } from '../charts/messages';

const MAX_DRAWN_BINS = 1000;

export default function HistogramChart({ view: spec }: { view: View }): ReactElement {
  const words = useText(chartMessages);
  const { id } = spec;
  const params = spec.params as z.input<typeof analysis.params>;
  const [, set] = useParams(id, analysis, null);
  const [view, setView] = useLook(id, chartView);
  const { shown, whole, behind, fixed } = useLinked(id, analysis, params, ({ axis }) => axis);
  const title = whole ? fieldLabel(whole.field) : params.column;
  const fields = useDoc((doc) => doc.description.fields);
  const origin = whole?.axis.origin;
  const { log } = params;
  // Ends that do not count from the origin in force would be misread beside it.
  const { min, max } = origin === params.origin ? params : FULL_RANGE;
  function setAxis(choice: AxisChoice): void {
    if (origin === undefined) set(choice);
    else if (choice.log) set({ ...FULL_RANGE, log: true, origin: undefined });
    else set({ ...choice, origin: isLimited(choice) ? origin : undefined });
  }
  const options = (
    <>
      <div className="fields">
        <ExpressionField
          label={words.value}
          kind="value"
          value={params.column}
          onChange={(value) => chartValue(value, id)}
        />
        <NumberField
          label={words.bins}
          value={params.bins ?? whole?.axis.bins}
          integer
          min={1}
          max={MAX_DRAWN_BINS}
          onChange={(bins) => set({ bins })}
        />
      </div>
      <AxisOptions
        choice={{ min, max, log }}
        drawn={
          whole && {
            ...whole.axis,
            field: origin === undefined ? whole.field : { ...whole.field, type: 'float64' },
          }
        }
        onChange={setAxis}
      >
        <Checkbox
          label={words.logCounts}
          value={view.logCounts}
          onChange={(logCounts) => setView({ logCounts })}
        />
        <Checkbox
          label={words.flip}
          value={view.xFlip ?? false}
          onChange={(xFlip) => setView({ xFlip })}
        />
      </AxisOptions>
    </>
  );
  return (
    <ViewFrame
      id={id}
      title={title}
      description={whole?.field.description}
      saving={{ id, analysis, params: fixed }}
      current={shown.current}
      rows={sum(shown.result?.counts ?? [])}
      options={options}
    >
      <Outcome state={shown} quiet>
        {({ field, axis, edges, counts }) => (
          <BinChart
            label={words.histogram(title)}
            edges={edges}
            counts={counts}
            whole={behind?.counts}
            x={{
              ...(axis.origin === undefined
                ? { kind: scaleKind(field, axis.log) }
                : { label: offsetLabel(axis.origin, false) }),
              flip: view.xFlip,
            }}
            logCounts={view.logCounts}
            heightRem={8.5}
          >
            {(area) => (
              <Brush
                id={id}
                title={title}
                area={area}
                columns={[
                  axis.origin === undefined
                    ? axis.column
                    : offsetExpression(operandOf(axis.column, fields), field, axis.origin),
                ]}
              />
            )}
          </BinChart>
        )}
      </Outcome>
      {whole && (
        <p className="chart-note">
          <LeftOut
            id={id}
            columns={[whole.axis.column]}
            ofWhole={whole.leftOut}
            ofShown={shown.current ? shown.result?.leftOut : undefined}
            limited={isLimited(params)}
            onShowAll={() => setAxis(FULL_RANGE)}
          />
        </p>
      )}
    </ViewFrame>
  );
}
