import type { ReactElement } from 'react';
import { isTimeValue } from '../../../engine/recipe/field-of-value';
import { type InputTable, originName, type ResultOrigin } from '../../../engine/recipe/origins';
import { stepText } from '../../../engine/recipe/step-text';
import { Section } from '../../kit/layout';
import { useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { useSettings } from '../state/settings';
import './data.css';
import { otherTableMessages } from './other-messages';

function settingsText({ analysis, params }: ResultOrigin): string {
  const settings = Object.entries(params).map(
    ([name, value]) => `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return settings.length > 0 ? `${analysis} (${settings.join(', ')})` : analysis;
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
  return (
    <div className="made-from">
      <code>{settingsText(origin)}</code>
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
