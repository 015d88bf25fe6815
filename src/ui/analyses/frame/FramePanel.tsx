import { ChartScatter, X } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { MAP_ID } from '../../../engine/recipe/layout';
import {
  type CustomFrame,
  customRotation,
  frameThrough,
  GD1,
  nameOfCustom,
  originShiftDeg,
  phiExpressions,
} from '../../../engine/sky/custom-frame';
import { typedIcrs } from '../../../engine/sky/typed-position';
import { skyLook } from '../../../engine/views/map/look';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Field, Segmented } from '../../kit/inputs';
import { Section } from '../../kit/layout';
import { useText } from '../../kit/text';
import { addPlot } from '../../views/plot/edits';
import { useMapFrame } from '../../views/sky/use-map-frame';
import { editSheet } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { useLook } from '../../workspace/state/use-params';
import { angleText } from '../cone/angle-text';
import { withCustomFrame, withoutCustomFrame } from './edits';
import { frameMessages } from './messages';

const WAYS = ['pole', 'points'] as const;
const EXAMPLES = { pole: ['34.6 29.7', '200 59.45'], points: ['135 20', '200 59.45'] };

/** What is typed. It stands until the frame that it was typed over changes, as by an undo. */
interface Draft {
  over?: string;
  way: (typeof WAYS)[number];
  texts: string[];
  error?: string;
}

const textsOf = (frame?: CustomFrame): string[] =>
  frame ? [frame.pole.join(' '), frame.origin.join(' ')] : ['', ''];

function plotColumns(frame: CustomFrame): void {
  const [x, y] = phiExpressions(frame);
  addPlot({ x, y }, { x: { name: 'phi1', unit: 'deg' }, y: { name: 'phi2', unit: 'deg' } });
}

function Defined({ frame }: { frame: CustomFrame }): ReactElement {
  const words = useText(frameMessages);
  const [chosen, shiftDeg] = [useMapFrame(), originShiftDeg(frame)];
  return (
    <>
      {shiftDeg > 0 && <p role="status">{words.shifted(angleText(shiftDeg, 3))}</p>}
      <div className="row">
        <Button icon={ChartScatter} onClick={() => plotColumns(frame)} data-testid="plot-frame">
          {words.plot}
        </Button>
        <Button
          look="quiet"
          icon={X}
          onClick={() => void editSheet((sheet) => withoutCustomFrame(sheet, chosen))}
        >
          {words.remove}
        </Button>
      </div>
    </>
  );
}

export default function FramePanel(): ReactElement {
  const words = useText(frameMessages);
  const [{ customFrame: frame }] = useLook(MAP_ID, skyLook);
  const [typed, setDraft] = useState<Draft>();
  const over = frame && nameOfCustom(frame);
  const isTyping = typed !== undefined && typed.over === over;
  const draft: Draft = isTyping ? typed : { over, way: 'pole', texts: textsOf(frame) };
  const { way, texts } = draft;

  function show(next: CustomFrame): void {
    setDraft(undefined);
    void attempt(() => editSheet((sheet) => withCustomFrame(sheet, next)));
  }
  function submit(event: FormEvent): void {
    event.preventDefault();
    const [pole, origin] = texts.map(typedIcrs);
    if (!pole || !origin)
      return setDraft({ ...draft, error: words.notPosition(words.fields[way][pole ? 1 : 0]) });
    const next = way === 'pole' ? { pole, origin } : frameThrough(pole, origin);
    if (next && customRotation(next)) show(next);
    else setDraft({ ...draft, error: words.noFrame[way] });
  }
  return (
    <Section title={words.name}>
      <form className="stack" onSubmit={submit}>
        <Segmented
          label={words.from}
          value={way}
          choices={WAYS.map((value) => ({ value, label: words.ways[value] }))}
          onChange={(to) =>
            setDraft(to === 'pole' ? undefined : { over, way: to, texts: textsOf() })
          }
        />
        {words.fields[way].map((label, at) => (
          <Field key={at} label={label}>
            {(id) => (
              <input
                id={id}
                type="text"
                autoComplete="off"
                spellCheck={false}
                placeholder={EXAMPLES[way][at]}
                value={texts[at]}
                onChange={({ target }) =>
                  setDraft({ over, way, texts: texts.with(at, target.value) })
                }
              />
            )}
          </Field>
        ))}
        {draft.error ? <Alert message={draft.error} /> : <p className="hint">{words.hint}</p>}
        <div className="row">
          <Button type="submit" look="primary">
            {words.show}
          </Button>
          <Button title={words.gd1Source} onClick={() => show(GD1)}>
            {words.gd1}
          </Button>
        </div>
      </form>
      {frame && !isTyping && <Defined frame={frame} />}
    </Section>
  );
}
