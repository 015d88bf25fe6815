import { range } from 'd3-array';
import { type ReactElement, useEffect, useRef } from 'react';
import type { z } from 'zod';
import { analysis as hist, type Histogram } from '../../../engine/analyses/hist';
import { edgesOf } from '../../../engine/analyses/shared/bins';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { analysis, MAX_SHELLS, USUAL_SHELLS } from '../../../engine/analyses/tomography';
import { isTime } from '../../../engine/table/field';
import { smallHistogram } from '../../../engine/views/shared/small-histogram';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { fieldLabel, FrameChoice } from '../../kit/ColumnSelect';
import { Checkbox, NumberField, Select, TextField } from '../../kit/inputs';
import { More, Section } from '../../kit/layout';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { Drawing } from '../../views/frame/Drawing';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { bulkOf } from './bulk';
import { ID, likelyDepths, smeared, unsmeared, useSlicing } from './slicing';
import { tomographyMessages } from './messages';

type Params = z.input<typeof analysis.params>;

const USUAL_SIGMA = 0.03;
const NSIDES = range(2, 13).map((order) => ({ value: 2 ** order, label: String(2 ** order) }));
const WHOLE_RANGE = { min: undefined, max: undefined, edges: undefined };

function EdgeChart({ histogram, params }: { histogram: Histogram; params: Params }): ReactElement {
  const words = useText(tomographyMessages);
  const { axis, field, edges, counts } = histogram;
  const cuts = params.edges ?? [
    ...edgesOf({ ...axis, bins: Math.min(MAX_SHELLS, params.shells ?? USUAL_SHELLS) }),
  ];
  const x = { label: fieldLabel(field), kind: isTime(field.type) ? 'time' : 'linear' } as const;
  return (
    <Drawing
      label={words.histogram}
      height="10rem"
      draw={(canvas) => smallHistogram({ edges, counts, x, rules: { values: cuts } }, canvas)}
    />
  );
}

/** Typed edges in order; undefined unless there are at least two. */
function parseEdges(text: string): number[] | undefined {
  const numbers = text
    .split(/,?\s+|;/)
    .filter(Boolean)
    .map((edge) => Number(edge.replace(',', '.')));
  const edges = [...new Set(numbers.filter(Number.isFinite))].sort((a, b) => a - b);
  return edges.length > 1 ? edges : undefined;
}

function Options({
  params,
  onChange,
}: {
  params: Params;
  onChange(change: Partial<Params>): void;
}): ReactElement {
  const words = useText(tomographyMessages);
  const { automatic } = useText(common);
  return (
    <More>
      <div className="fields">
        {(['min', 'max'] as const).map((end) => (
          <NumberField
            key={end}
            label={words[end]}
            value={params[end]}
            placeholder={automatic}
            onChange={(to) => onChange({ [end]: to, edges: undefined })}
            onClear={() => onChange({ [end]: undefined })}
          />
        ))}
      </div>
      <TextField
        label={words.edges}
        value={params.edges?.join(' ') ?? ''}
        placeholder="0 0.1 0.3 1"
        onChange={(text) => onChange({ edges: parseEdges(text) })}
      />
      <div className="fields">
        <Select
          label={words.nside}
          value={params.nside}
          choices={[{ value: undefined, label: automatic }, ...NSIDES]}
          onChange={(nside) => onChange({ nside })}
        />
        <FrameChoice value={params.frame ?? 'icrs'} onChange={(frame) => onChange({ frame })} />
      </div>
    </More>
  );
}

export default function TomographyPanel(): ReactElement {
  const words = useText(tomographyMessages);
  const description = useDoc((doc) => doc.description);
  const { fields } = description;
  const [params, setParams] = useSlicing();
  const span = {
    min: params?.edges?.[0] ?? params?.min,
    max: params?.edges?.at(-1) ?? params?.max,
  };
  const { result, current } = useAnalysis(
    hist,
    params && { column: params.column, bins: 60, ...span },
    { id: ID },
  );
  // Shells are cut in floating point, so bins that count from an origin say nothing of them.
  const histogram = result?.axis.origin === undefined ? result : undefined;
  const { value, sigma } = unsmeared(params?.column ?? '', fields);

  // A column that was just chosen starts on the bulk of its values. A saved recipe is left as it is.
  const justChosen = useRef(useDoc(({ sheet }) => !sheet.views.some(({ id }) => id === ID)));
  const guessed = useRef(justChosen.current && params !== null);
  useEffect(() => {
    if (!justChosen.current || !current || !histogram) return;
    // A guess that has no values gives way to the next. If none has any, the first stands.
    if (guessed.current && !histogram.counts.some(Boolean)) {
      const guesses = likelyDepths(description);
      const next = guesses.at(guesses.indexOf(value) + 1);
      guessed.current = next !== undefined;
      return setParams({ column: next ?? guesses[0] }, { gesture: 'quiet' });
    }
    justChosen.current = false;
    if (!isTime(histogram.field.type)) setParams({ ...bulkOf(histogram) }, { gesture: 'quiet' });
  });

  function sliceBy(column: string): void {
    justChosen.current = true;
    guessed.current = false;
    setParams({ column, ...WHOLE_RANGE });
  }

  /** The shells stay where they were, so that the maps before and after can be compared. */
  function smear(by?: number): void {
    const held = current && histogram ? { min: histogram.axis.min, max: histogram.axis.max } : {};
    setParams(
      by === undefined ? { column: value } : { column: smeared(value, by, fields), ...held },
    );
  }

  const shells = params?.edges ? params.edges.length - 1 : (params?.shells ?? USUAL_SHELLS);
  return (
    <Section
      title={words.title}
      actions={params && <SaveMenu id={ID} analysis={analysis} params={params} />}
    >
      <div className="fields value-fields">
        <ValueSelect
          label={words.column}
          value={value || undefined}
          accept={hasNumbers}
          onChange={sliceBy}
        />
        {params && (
          <NumberField
            label={words.shells}
            value={shells}
            integer
            min={1}
            max={MAX_SHELLS}
            onChange={(to) => setParams({ shells: to, edges: undefined })}
          />
        )}
      </div>
      {params && (
        <>
          {histogram && <EdgeChart histogram={histogram} params={params} />}
          <Checkbox
            label={words.smear}
            value={sigma !== undefined}
            onChange={(on) => smear(on ? USUAL_SIGMA : undefined)}
          />
          {sigma !== undefined && (
            <NumberField label={words.sigma} value={sigma} min={0} max={10} onChange={smear} />
          )}
          <Options params={params} onChange={setParams} />
        </>
      )}
    </Section>
  );
}
