import type { ReactElement } from 'react';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import { type InputTable, originName, type ResultOrigin } from '../../../engine/recipe/origins';
import { stepText } from '../../../engine/recipe/step-text';
import { Section } from '../../kit/layout';
import { useText } from '../../kit/text';
import { resultName, savedMessages } from '../../share/saved/messages';
import { useDoc } from '../state/doc';
import { useSettings } from '../state/settings';
import './data.css';
import { otherTableMessages } from './other-messages';

/** A longer list, such as all the columns of a table, is cut short. */
const MAX_LISTED = 4;

function valueText(value: unknown): string {
  if (!Array.isArray(value)) return typeof value === 'string' ? value : JSON.stringify(value);
  const more = value.length > MAX_LISTED ? [`… (${value.length})`] : [];
  return [...value.slice(0, MAX_LISTED).map(valueText), ...more].join(', ');
}

function Input({ table }: { table: InputTable }): ReactElement {
  const language = useSettings((settings) => settings.language);
  const fields = useDoc((doc) => doc.description.fields);
  const steps = table.steps.map(
    (step) => step.label ?? stepText(step, (value) => isTimeValue(value, fields), language),
  );
  return (
    <li>
      <strong>{table.name ?? originName(table.origin)}</strong>
      {steps.length > 0 && <span className="hint"> · {steps.join('; ')}</span>}
      {table.origin.kind === 'result' && <Inputs origin={table.origin} />}
    </li>
  );
}

function Inputs({ origin }: { origin: ResultOrigin }): ReactElement {
  const names = useText(savedMessages);
  const settings = Object.entries(origin.params).map(
    ([name, value]) => `${name}: ${valueText(value)}`,
  );
  return (
    <div className="made-from">
      {resultName({ id: '', kind: origin.analysis, params: {} }, names)}
      {settings.length > 0 && <span className="hint"> · {settings.join('; ')}</span>}
      <ul>
        {origin.of.map((table, at) => (
          <Input key={at} table={table} />
        ))}
      </ul>
    </div>
  );
}

/** How a table that is a result came about. */
export function MadeFrom({ origin }: { origin: ResultOrigin }): ReactElement {
  const words = useText(otherTableMessages);
  return (
    <Section title={words.madeTitle}>
      <Inputs origin={origin} />
      <p className="hint">{words.madeHint}</p>
    </Section>
  );
}
