import { bisectCenter } from 'd3-array';
import { type ReactElement, useRef } from 'react';
import { analysis } from '../../../engine/analyses/hist';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { HEIGHTS, type HistData, histLook } from '../../../engine/views/hist/data';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Checkbox, NumberField, Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { editSheet, useHasRows } from '../../workspace/state/doc';
import { useLook, useParams } from '../../workspace/state/use-params';
import { FULL_RANGE } from '../charts/axis-choice';
import { AxisOptions } from '../charts/AxisOptions';
import { chartMessages } from '../charts/messages';
import { chartValue } from '../charts/specs';
import { histogramMessages } from './messages';
import { drawnAxis, type HistSpec, withAxis } from './range';

interface OptionsProps {
  spec: HistSpec;
  data?: HistData;
}

/** Where the slider stops. */
const BIN_COUNTS = [
  5, 8, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000,
];

function Bins({ spec: { id, params }, data }: OptionsProps): ReactElement {
  const words = useText(histogramMessages);
  const [, set] = useParams(id, analysis, null);
  const gesture = useRef({});
  const bins = params.bins ?? data?.values.length;
  return (
    <div className="bins-control">
      <NumberField
        label={words.bins}
        value={bins}
        integer
        min={1}
        max={BIN_COUNTS.at(-1)}
        onChange={(to) => set({ bins: to })}
      />
      <input
        type="range"
        aria-label={words.fewerOrMore}
        aria-valuetext={String(bins)}
        max={BIN_COUNTS.length - 1}
        value={bisectCenter(BIN_COUNTS, bins ?? 0)}
        onPointerDown={() => (gesture.current = {})}
        onBlur={() => (gesture.current = {})}
        onChange={({ target }) =>
          set({ bins: BIN_COUNTS[target.valueAsNumber] }, { gesture: gesture.current })
        }
      />
    </div>
  );
}

/** The two that matter most. A wide histogram has them always in view. */
export function MainControls({
  inLine = false,
  ...props
}: OptionsProps & { inLine?: boolean }): ReactElement {
  const words = useText(histogramMessages);
  const [look, setLook] = useLook(props.spec.id, histLook);
  return (
    <div className="histogram-controls" data-in-line={inLine}>
      {useHasRows() && <Bins {...props} />}
      <Select
        label={words.heights}
        value={look.heights}
        choices={HEIGHTS.map((value) => ({ value, label: words.heightNames[value] }))}
        onChange={(heights) => setLook({ heights })}
      />
    </div>
  );
}

function Switches({ id }: { id: string }): ReactElement {
  const [words, { flip }] = [useText(histogramMessages), useText(chartMessages)];
  const [look, setLook] = useLook(id, histLook);
  const labels = { xFlip: flip, logCounts: words.logCounts, cumulative: words.cumulative };
  return (
    <>
      {(['xFlip', 'logCounts', 'cumulative'] as const).map((name) => (
        <Checkbox
          key={name}
          label={labels[name]}
          value={look[name] ?? false}
          onChange={(on) => setLook({ [name]: on })}
        />
      ))}
    </>
  );
}

export function Options({
  spec,
  data,
  withMain,
}: OptionsProps & { withMain: boolean }): ReactElement {
  const [words, { value: valueLabel }] = [useText(histogramMessages), useText(chartMessages)];
  const { id, params } = spec;
  const [, set] = useParams(id, analysis, null);
  const main = withMain && <MainControls spec={spec} data={data} />;
  if (!useHasRows()) {
    return (
      <>
        {main}
        <div className="row chart-switches">
          <Switches id={id} />
        </div>
      </>
    );
  }
  const origin = data?.origin;
  // Ends that do not count from the origin in force would be misread beside it.
  const { min, max } = origin === params.origin ? params : FULL_RANGE;
  const isTime = data?.field.holds === 'times' && origin === undefined;
  return (
    <>
      <div className="fields">
        <ExpressionField
          label={valueLabel}
          kind="value"
          value={params.column}
          onChange={(value) => chartValue(value, id)}
        />
        <ValueSelect
          label={words.weight}
          value={params.weight}
          accept={hasNumbers}
          onChange={(weight) => set({ weight })}
          onClear={() => set({ weight: undefined })}
        />
      </div>
      {main}
      <AxisOptions
        choice={{ min, max, log: params.log }}
        drawn={
          data && {
            ...drawnAxis(params.column, data),
            field: { type: isTime ? 'timestamp' : 'float64' },
          }
        }
        onChange={(choice) => void editSheet((sheet) => withAxis(sheet, id, choice, origin))}
      >
        <Switches id={id} />
      </AxisOptions>
    </>
  );
}
