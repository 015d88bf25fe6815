import type { ReactElement } from 'react';
import type { z } from 'zod';
import { analysis, type Density } from '../../../engine/analyses/scatter';
import type { View } from '../../../engine/recipe/recipe';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { Checkbox, NumberField } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useLook, useParams } from '../../workspace/state/use-params';
import { type AxisChoice, AxisOptions, FULL_RANGE, isLimited } from '../charts/AxisOptions';
import { ViewFrame } from '../frame/ViewFrame';
import { DensityKey, DensityPlot } from './DensityPlot';
import { LeftOut } from '../charts/LeftOut';
import { isMagnitudeValue } from '../../../engine/views/shared/magnitudes';
import { changeAxis, chartView } from '../charts/specs';
import { useLinked } from '../charts/use-linked';
import { chartMessages } from '../charts/messages';

type Params = z.input<typeof analysis.params>;
type Name = 'x' | 'y';

const NAMES = ['x', 'y'] as const;
const MAX_CELLS_ACROSS = 600;

function choiceOf(params: Params, name: Name): AxisChoice {
  return { min: params[`${name}Min`], max: params[`${name}Max`], log: params[`${name}Log`] };
}

function paramsOf(name: Name, { min, max, log }: AxisChoice): Partial<Params> {
  return { [`${name}Min`]: min, [`${name}Max`]: max, [`${name}Log`]: log };
}

function axesOf({ x, y }: Density): Params {
  return {
    x: x.column,
    y: y.column,
    xBins: x.bins,
    yBins: y.bins,
    ...paramsOf('x', x),
    ...paramsOf('y', y),
  };
}

export default function ScatterChart({ view: spec }: { view: View }): ReactElement {
  const words = useText(chartMessages);
  const { id } = spec;
  const params = spec.params as Params;
  const [, set] = useParams(id, analysis, null);
  const [view, setView] = useLook(id, chartView);
  const { shown, whole, behind, fixed } = useLinked(id, analysis, params, axesOf);
  const title = words.against(params.y, params.x);
  const labels = { x: words.across, y: words.up };
  const yFlip = useDoc(
    ({ table, sheet }) => view.yFlip ?? isMagnitudeValue(params.y, table.fields, sheet.steps),
  );
  const flips = { xFlip: view.xFlip ?? false, yFlip };
  const controls = (
    <div className="fields chart-axes">
      {NAMES.map((name) => (
        <ExpressionField
          key={name}
          label={labels[name]}
          kind="value"
          value={params[name]}
          onChange={(value) => changeAxis(id, name, value)}
        />
      ))}
    </div>
  );
  const options = (
    <>
      {NAMES.map((name) => (
        <fieldset key={name} className="stack">
          <legend>{labels[name]}</legend>
          <AxisOptions
            choice={choiceOf(params, name)}
            drawn={whole?.[name]}
            onChange={(choice) => set(paramsOf(name, choice))}
          >
            <Checkbox
              label={words.flip}
              value={flips[`${name}Flip`]}
              onChange={(flip) =>
                setView(name === 'x' ? { xFlip: flip } : { yFlip: flip, yFlipChosen: true })
              }
            />
          </AxisOptions>
        </fieldset>
      ))}
      <NumberField
        label={words.fineness}
        value={params.xBins ?? whole?.x.bins}
        integer
        min={2}
        max={MAX_CELLS_ACROSS}
        onChange={(xBins) => set({ xBins, yBins: Math.ceil((2 * xBins) / 3) })}
      />
    </>
  );
  return (
    <ViewFrame
      id={id}
      title={title}
      saving={{ id, analysis, params: fixed }}
      current={shown.current}
      rows={shown.result?.rows}
      controls={controls}
      options={options}
    >
      <Outcome state={shown} quiet>
        {(density) => (
          <DensityPlot id={id} title={title} shown={density} behind={behind} {...flips} />
        )}
      </Outcome>
      {whole && shown.result && (
        <p className="chart-note">
          <DensityKey density={shown.result} />
          <LeftOut
            id={id}
            columns={[whole.x.column, whole.y.column]}
            ofWhole={whole.leftOut}
            ofShown={shown.current ? shown.result?.leftOut : undefined}
            limited={NAMES.some((name) => isLimited(choiceOf(params, name)))}
            onShowAll={() => set({ ...paramsOf('x', FULL_RANGE), ...paramsOf('y', FULL_RANGE) })}
          />
        </p>
      )}
    </ViewFrame>
  );
}
