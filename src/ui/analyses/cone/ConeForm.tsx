import { type FormEvent, type ReactElement, useState } from 'react';
import type { Step } from '../../../engine/recipe/steps';
import type { Frame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import { parseTypedPosition, type TypedPosition } from '../../../engine/sky/typed-position';
import { Alert } from '../../kit/Alert';
import { Button } from '../../kit/Button';
import { Field } from '../../kit/inputs';
import { formatValue, useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { useReading } from '../../views/sky/reading';
import { angleText } from './angle-text';
import { parseRadiusDeg } from './radius';
import { coneMessages } from './messages';

export type ConeStep = Extract<Step, { kind: 'cone' }>;

interface ConeFormProps {
  cone?: ConeStep;
  frame: Frame;
  onSearch(cone: ConeStep): void;
}

function textsOf(cone?: ConeStep): { centre: string; radius: string } {
  if (!cone) return { centre: '', radius: '1°' };
  const centre = [cone.lonDeg, cone.latDeg].map((deg) => formatValue(deg, 10)).join(' ');
  return { centre, radius: angleText(cone.radiusDeg, 6) };
}

export function ConeForm({ cone, frame, onSearch }: ConeFormProps): ReactElement {
  const [words, frames] = [useText(coneMessages), useText(common)];
  // What was typed stands until the cone changes, by a search, a drag or an undo.
  const [draft, setDraft] = useState<{
    of?: ConeStep;
    centre: string;
    radius: string;
    error?: string;
  }>();
  const texts = draft && draft.of === cone ? draft : { ...textsOf(cone), error: undefined };
  const centre = parseTypedPosition(texts.centre, frame);
  // A search rewrites the field as degrees in its own frame, so the reading keeps what was typed.
  const [searched, setSearched] = useState<{ typed: TypedPosition; as: string; frame: Frame }>();
  const reading = useReading(
    searched?.as === texts.centre && searched.frame === frame ? searched.typed : centre,
    frame,
  );
  function submit(event: FormEvent): void {
    event.preventDefault();
    const radiusDeg = parseRadiusDeg(texts.radius);
    const error = !centre ? words.badCentre : radiusDeg === undefined ? words.badRadius : undefined;
    setDraft(error ? { ...texts, of: cone, error } : undefined);
    if (!centre || radiusDeg === undefined) return;
    const [lonDeg, latDeg] = convertPoint(centre.lonDeg, centre.latDeg, centre.frame, frame);
    const next: ConeStep = { kind: 'cone', lonDeg, latDeg, radiusDeg, frame };
    setSearched({ typed: centre, as: textsOf(next).centre, frame });
    onSearch(next);
  }
  const input = (name: 'centre' | 'radius', label: string, placeholder: string): ReactElement => (
    <Field label={label}>
      {(id) => (
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          value={texts[name]}
          onChange={({ target }) => setDraft({ ...texts, of: cone, [name]: target.value })}
        />
      )}
    </Field>
  );
  return (
    <form className="stack" onSubmit={submit}>
      {input('centre', `${words.centre} (${frames[frame]})`, '56.75 24.12')}
      <p className="hint" role="status">
        {reading}
      </p>
      <div className="fields">
        {input('radius', words.radius, '0.5°, 30′, 10″')}
        <Button type="submit" look="primary">
          {words.search}
        </Button>
      </div>
      {texts.error && <Alert message={texts.error} />}
    </form>
  );
}
