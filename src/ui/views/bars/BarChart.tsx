import { type CSSProperties, type ReactElement, useMemo } from 'react';
import { analysis } from '../../../engine/analyses/group';
import { analysis as histSeries } from '../../../engine/analyses/hist-series';
import type { Canvas } from '../../../engine/figure/scene';
import type { View } from '../../../engine/recipe/recipe';
import { view as kind } from '../../../engine/views/group';
import { type BarsData, MAX_BARS } from '../../../engine/views/group/data';
import { barCounting, chosenKeys } from '../../../engine/views/group/gather';
import { type BarsLayout, barsLayout } from '../../../engine/views/group/layout';
import { barLabels, othersNote, valueText } from '../../../engine/views/group/texts';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { NumberField } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { currentDoc, select, useDoc, useHasRows } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import { KeepSubset } from '../../workspace/subsets/KeepSubset';
import '../charts/charts.css';
import { chartMessages } from '../charts/messages';
import { chartValue } from '../charts/specs';
import { usePlace } from '../frame/place';
import { SceneView } from '../frame/SceneView';
import { useCanvas } from '../frame/use-canvas';
import { ViewFrame } from '../frame/ViewFrame';
import './bars.css';

interface ButtonsProps {
  id: string;
  column: string;
  data: BarsData;
  layout: BarsLayout;
  canvas: Canvas;
}

/** Clear buttons over the rows of the scene. They also tell screen readers what it shows. */
function BarButtons({
  id,
  column,
  data,
  layout,
  canvas: { language },
}: ButtonsProps): ReactElement {
  const { top, rowHeight, drawn, series } = layout;
  const hasRows = useHasRows();
  function toggle(bar: number): void {
    const [[key], chosen] = [data.keys[bar], chosenKeys(currentDoc().sheet, id)];
    const values = chosen.includes(key) ? chosen.filter((one) => one !== key) : [...chosen, key];
    void attempt(() => select(id, values.length > 0 ? [{ kind: 'values', column, values }] : []));
  }
  function textOf(label: string, bar: number): string {
    const parts = data.rest
      ? series.map(({ name, values }) => `${name}: ${valueText(data, values[bar], language)}`)
      : [];
    return [`${label}: ${valueText(data, data.values[bar], language)}`, ...parts].join('; ');
  }
  return (
    <>
      <ol className="bar-buttons" aria-label={column} style={{ top }}>
        {barLabels(data, language)
          .slice(0, drawn)
          .map((label, bar) => (
            <li key={bar} style={{ height: rowHeight }}>
              <button
                type="button"
                title={textOf(label, bar)}
                disabled={!hasRows}
                aria-pressed={data.chosen.includes(bar)}
                onClick={() => toggle(bar)}
              >
                <span className="visually-hidden">{textOf(label, bar)}</span>
              </button>
            </li>
          ))}
      </ol>
      <p className="visually-hidden">{othersNote(data, drawn, language)}</p>
    </>
  );
}

/** Has the workers find each row's bar while nothing else is going on, so that the first brush is quick. */
function useWarmUp(column: string, data: BarsData | undefined): void {
  const fields = useDoc((doc) => doc.description.fields);
  const isNeeded = data !== undefined && data.keys.length > 0 && !data.whole && !data.rest;
  useAnalysis(histSeries, isNeeded ? barCounting(column, data, fields) : null, {
    whole: true,
    lazy: true,
  });
}

export default function BarChart({ view }: { view: View }): ReactElement {
  const words = useText(chartMessages);
  const [hasRows, isLarge] = [useHasRows(), usePlace() === 'tile'];
  const [ref, canvas] = useCanvas();
  const spec = useViewSpec(kind, view);
  const state = useViewData(kind, spec, canvas);
  const { id, params, look } = spec;
  const [, set] = useParams(id, analysis, null);
  const [column = ''] = params.by ?? [];
  const data = state.result;
  useWarmUp(column, data?.by[0]?.name === column ? data : undefined);
  const title = look.title ?? kind.title(spec, canvas.language, data);
  const scene = useMemo(() => data && kind.scene(data, spec, canvas), [data, spec, canvas]);
  // The height of a small chart follows from its bars, and so must not depend on the height that it has.
  const height =
    data && barsLayout(data, look, { ...canvas, height: window.innerHeight }).neededHeight;
  const options = hasRows && (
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
  return (
    <ViewFrame
      id={id}
      title={title}
      description={data?.by[0]?.description}
      saving={{ id, analysis, params: { ...params, top: undefined } }}
      current={state.current}
      rows={data?.rows}
      tools={isLarge && <KeepSubset from={id} />}
      options={options}
    >
      <div
        ref={ref}
        className="picture"
        style={{ '--side-height': height ? `${Math.ceil(height)}px` : '6rem' } as CSSProperties}
      >
        <Outcome state={state} quiet>
          {(shown) =>
            scene && (
              <>
                <SceneView scene={scene} label={title} />
                <BarButtons
                  {...{ id, column, canvas }}
                  data={shown}
                  layout={barsLayout(shown, look, canvas)}
                />
              </>
            )
          }
        </Outcome>
      </div>
    </ViewFrame>
  );
}
