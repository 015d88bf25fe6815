import { Search } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { analysis as pointsAnalysis, type Points } from '../../../engine/analyses/points';
import { messageOf } from '../../../engine/errors';
import { quoteName, quoteText } from '../../../engine/expression/quote';
import type { DisplayFrame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import { parseTypedPosition, type TypedPosition } from '../../../engine/sky/typed-position';
import type { LonLat } from '../../../engine/sky/vector';
import { guessedColumns } from '../../../engine/views/map/columns';
import { skyLook } from '../../../engine/views/map/look';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Field } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { useText } from '../../kit/text';
import { track } from '../../workspace/state/activity';
import { currentDoc } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { subjectOf } from '../../workspace/state/use-analysis';
import { useLook } from '../../workspace/state/use-params';
import { lookAt, skyLookIn } from './camera';
import { useReading } from './reading';
import { skyMessages } from './messages';

const SPAN_DEG = 8;

type Typed = TypedPosition<DisplayFrame>;

/** The first row with this name in a text column or, failing that, with a name that contains it. */
async function findByName(name: string): Promise<Points | undefined> {
  const doc = currentDoc();
  const { fields } = doc.description;
  const wanted = quoteText(name.toLowerCase().replaceAll(' ', ''));
  const texts = fields
    .filter(({ type }) => type === 'text')
    .map((field) => `replace(lower(${quoteName(field.name)}), ' ', '')`);
  const ids = /^\d{1,19}$/.test(name)
    ? fields.filter(({ type }) => type === 'int64').slice(0, 1)
    : [];
  const exact = [
    ...texts.map((text) => `${text} = ${wanted}`),
    ...ids.map((field) => `${quoteName(field.name)} = ${name}`),
  ];
  const { table, preparation } = subjectOf(doc, { whole: true });
  for (const tests of [exact, texts.map((text) => `contains(${text}, ${wanted})`)]) {
    if (tests.length === 0) continue;
    const steps = [
      ...preparation.steps,
      { kind: 'where', expression: tests.join(' or ') } as const,
    ];
    const params = { limit: 1, label: guessedColumns(fields).label };
    const { result } = await track(undefined, (tracking) =>
      engine.run(
        { table, preparation: { ...preparation, steps } },
        pointsAnalysis,
        params,
        tracking,
      ),
    );
    if (result.count > 0) return result;
  }
  return undefined;
}

interface GoToProps {
  /** Of the sky. */
  id: string;
  frame: DisplayFrame;
  onFound(point: Points['points'][number]): void;
}

interface FormProps extends GoToProps {
  onTyped(position?: Typed): void;
  close(): void;
}

const inFrame = ({ lonDeg, latDeg, frame }: Typed, to: DisplayFrame): LonLat =>
  convertPoint(lonDeg, latDeg, frame, to);

function GoToForm({ id, frame, onFound, onTyped, close }: FormProps): ReactElement {
  const words = useText(skyMessages);
  const [error, setError] = useState<string>();
  const [draft, setDraft] = useState('');
  const typed = parseTypedPosition(draft, frame);
  const reading = useReading(typed, frame);
  const spanDeg = (): number =>
    Math.min(SPAN_DEG, 180 / (skyLookIn(currentDoc().sheet, id).camera?.zoom ?? 1));
  async function go(text: string): Promise<void> {
    if (typed) return (lookAt(typed, spanDeg(), id), onTyped(typed), close());
    onTyped(undefined);
    const found = currentDoc().stored ? undefined : await findByName(text);
    if (!found) return setError(words[currentDoc().stored ? 'notPosition' : 'notFound'](text));
    const [point] = found.points;
    lookAt({ ...point, frame: found.frame }, spanDeg(), id);
    onFound(point);
    close();
  }
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    go(draft.trim()).catch((found: unknown) => setError(messageOf(found)));
  };
  return (
    <form className="stack go-to" onSubmit={submit}>
      <div className="fields">
        <Field label={words.goTo}>
          {(inputId) => (
            <input
              id={inputId}
              type="text"
              required
              autoFocus
              autoComplete="off"
              value={draft}
              onChange={({ target }) => (setDraft(target.value), setError(undefined))}
            />
          )}
        </Field>
        <Button type="submit" look="primary">
          {words.go}
        </Button>
      </div>
      {error ? (
        <Alert message={error} />
      ) : (
        <p className="hint" role="status">
          {reading || words.goToHint}
        </p>
      )}
    </form>
  );
}

export function GoTo(props: GoToProps): ReactElement {
  const words = useText(skyMessages);
  const [typed, setTyped] = useState<Typed>();
  const [{ camera }] = useLook(props.id, skyLook);
  // The reading stays on the map until the view leaves that position.
  const [lonDeg, latDeg] = typed ? inFrame(typed, props.frame) : [NaN, NaN];
  const isThere = camera && Math.hypot(camera.lonDeg - lonDeg, camera.latDeg - latDeg) < 1e-6;
  const reading = useReading(isThere ? typed : undefined, props.frame);
  return (
    <>
      <Popover button={{ icon: Search, label: words.goTo }}>
        {(close) => <GoToForm {...props} onTyped={setTyped} close={close} />}
      </Popover>
      <p className="go-to-reading" role="status" data-testid="go-to-reading">
        {reading && <span>{reading}</span>}
      </p>
    </>
  );
}
