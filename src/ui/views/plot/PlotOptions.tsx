import type { ReactElement } from 'react';
import { analysis } from '../../../engine/analyses/scatter';
import type { AxisName } from '../../../engine/views/scatter/axes';
import type { PlotData, PlotView } from '../../../engine/views/scatter/data';
import { plotLook } from '../../../engine/views/scatter/look';
import { Checkbox } from '../../kit/inputs';
import { More } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useHasRows } from '../../workspace/state/doc';
import { useLook, useParams } from '../../workspace/state/use-params';
import { AxisOptions } from '../charts/AxisOptions';
import { chartMessages } from '../charts/messages';
import { ColourScaleFields, EncodingFields } from '../encoding/EncodingFields';
import { LayerOptions } from './LayerOptions';
import { ErrorOptions, LabelOptions, TrendOptions } from './LookOptions';
import { plotMessages } from './messages';
import { AXES } from './pixels';

interface OptionsProps {
  view: PlotView;
  data?: PlotData;
}

function Axis({
  view: { id, params },
  data,
  name,
}: OptionsProps & { name: AxisName }): ReactElement {
  const words = useText(chartMessages);
  const [, setParams] = useParams(id, analysis, null);
  const [look, setLook] = useLook(id, plotLook);
  const hasRows = useHasRows();
  const axis = data?.[name];
  const flip = (
    <Checkbox
      label={words.flip}
      value={look[`${name}Flip`] ?? (name === 'y' && axis?.isMagnitude === true)}
      onChange={(is) => setLook(name === 'x' ? { xFlip: is } : { yFlip: is, yFlipChosen: true })}
    />
  );
  return (
    <fieldset className="stack">
      <legend>{words.axes[name]}</legend>
      {hasRows ? (
        <AxisOptions
          choice={{
            min: params[`${name}Min`],
            max: params[`${name}Max`],
            log: params[`${name}Log`],
          }}
          drawn={axis && { ...axis, field: { type: axis.isTime ? 'timestamp' : 'float64' } }}
          onChange={({ min, max, log }) =>
            setParams({ [`${name}Min`]: min, [`${name}Max`]: max, [`${name}Log`]: log })
          }
        >
          {flip}
        </AxisOptions>
      ) : (
        flip
      )}
    </fieldset>
  );
}

/** A plot's options, in folded groups. Without its rows, only those that need none. */
export function PlotOptions({ view, data }: OptionsProps): ReactElement {
  const words = useText(plotMessages);
  const [look, onChange] = useLook(view.id, plotLook);
  const axes = AXES.map((name) => <Axis key={name} view={view} data={data} name={name} />);
  if (!useHasRows()) {
    const isScaled = data?.colour?.kind === 'number';
    return (
      <>
        {axes}
        {isScaled && <ColourScaleFields value={look} onChange={onChange} />}
      </>
    );
  }
  return (
    <div className="plot-options">
      <More title={words.groups.axes}>{axes}</More>
      <More title={words.groups.encoding}>
        <EncodingFields value={look} onChange={onChange} />
        {look.label && <LabelOptions look={look} onChange={onChange} />}
      </More>
      <More title={words.groups.errors}>
        {AXES.map((name) => (
          <ErrorOptions key={name} name={name} value={view.params[name]} {...{ look, onChange }} />
        ))}
      </More>
      <More title={words.groups.trends}>
        <TrendOptions look={look} onChange={onChange} />
      </More>
      <More title={words.groups.layers}>
        <LayerOptions view={view} data={data} />
      </More>
    </div>
  );
}
