import { type FormEvent, type ReactElement, useState } from 'react';
import type { Step } from '../../engine/recipe/steps';
import { parsePosition } from '../../engine/sky/angles';
import type { Frame } from '../../engine/sky/frame-names';
import { Alert } from '../kit/Alert';
import { Button } from '../kit/Button';
import { Field } from '../kit/inputs';
import { formatValue, useText } from '../kit/text';
import { common } from '../kit/words';
import { angleText } from './angle-text';
import { parseRadiusDeg } from './radius';
import { coneWords } from './words';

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
  const [words, frames] = [useText(coneWords), useText(common)];
  // What was typed stands until the cone changes, by a search, a drag or an undo.
  const [draft, setDraft] = useState<{
    of?: ConeStep;
    centre: string;
    radius: string;
    error?: string;
  }>();
  const texts = draft && draft.of === cone ? draft : { ...textsOf(cone), error: undefined };
  function submit(event: FormEvent): void {
    event.preventDefault();
    const centre = parsePosition(texts.centre, frame === 'icrs' ? 'hour' : 'deg');
    const radiusDeg = parseRadiusDeg(texts.radius);
    const error = !centre ? words.badCentre : radiusDeg === undefined ? words.badRadius : undefined;
    setDraft(error ? { ...texts, of: cone, error } : undefined);
    if (centre && radiusDeg !== undefined) onSearch({ kind: 'cone', ...centre, radiusDeg, frame });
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
