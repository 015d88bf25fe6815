import { Search } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { analysis as pointsAnalysis, type Points } from '../../engine/analyses/points';
import { messageOf } from '../../engine/errors';
import { quoteName, quoteText } from '../../engine/expression/quote';
import { parsePosition } from '../../engine/sky/angles';
import type { Frame } from '../../engine/sky/frame-names';
import { convertPoint } from '../../engine/sky/frames';
import { Alert } from '../kit/Alert';
import { Button } from '../kit/Button';
import { Field } from '../kit/inputs';
import { Popover } from '../kit/Popover';
import { useText } from '../kit/text';
import { track } from '../state/activity';
import { currentDoc } from '../state/doc';
import { engine } from '../state/engine';
import { subjectOf } from '../state/use-analysis';
import { lookAt } from './camera';
import { objectColumns } from './objects';
import { skyWords } from './words';

const SPAN_DEG = 8;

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
    const params = { limit: 1, label: objectColumns(fields, {}).label?.name };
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
  frame: Frame;
  onFound(point: Points['points'][number]): void;
}

function GoToForm({ frame, onFound, close }: GoToProps & { close(): void }): ReactElement {
  const words = useText(skyWords);
  const [error, setError] = useState<string>();
  const spanDeg = (): number =>
    Math.min(SPAN_DEG, 180 / (currentDoc().recipe.view.sky.camera?.zoom ?? 1));
  async function go(text: string): Promise<void> {
    const typed = parsePosition(text, frame === 'icrs' ? 'hour' : 'deg');
    if (typed) return (lookAt([typed.lonDeg, typed.latDeg], spanDeg()), close());
    const found = await findByName(text);
    if (!found) return setError(words.notFound(text));
    const [point] = found.points;
    lookAt(convertPoint(point.lonDeg, point.latDeg, found.frame, frame), spanDeg());
    onFound(point);
    close();
  }
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    go(String(new FormData(event.currentTarget).get('place')).trim()).catch((found: unknown) =>
      setError(messageOf(found)),
    );
  };
  return (
    <form className="stack" onSubmit={submit}>
      <div className="fields">
        <Field label={words.goTo}>
          {(id) => <input id={id} name="place" type="text" required autoFocus autoComplete="off" />}
        </Field>
        <Button type="submit" look="primary">
          {words.go}
        </Button>
      </div>
      {error ? <Alert message={error} /> : <p className="hint">{words.goToHint}</p>}
    </form>
  );
}

export function GoTo(props: GoToProps): ReactElement {
  const words = useText(skyWords);
  return (
    <Popover button={{ icon: Search, label: words.goTo }}>
      {(close) => <GoToForm {...props} close={close} />}
    </Popover>
  );
}
