import { type ReactElement, useState } from 'react';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { fieldOfValue } from '../../../engine/recipe/field-of-value';
import type { AxisName } from '../../../engine/views/scatter/axes';
import { ExpressionField } from '../../kit/expression/ExpressionField';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { chartMessages } from '../charts/messages';

interface AxisFieldProps {
  name: AxisName;
  value: string;
  onChange(value: string): void;
  bare?: boolean;
}

/** The value along one axis of a plot. It takes numbers and times, and says so of anything else. */
export function AxisField({ name, value, onChange, bare }: AxisFieldProps): ReactElement {
  const words = useText(chartMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const [refused, setRefused] = useState<string>();
  function take(text: string): void {
    const field = fieldOfValue(text, fields);
    const fits = field !== undefined && hasNumbers(field);
    setRefused(fits ? undefined : text);
    if (fits) onChange(text.trim());
  }
  return (
    <div className="field" data-axis-field={name} onInput={() => setRefused(undefined)}>
      <ExpressionField
        bare={bare}
        label={words.axes[name]}
        kind="value"
        value={value}
        onChange={take}
      />
      {refused !== undefined && (
        <p className="expression-fault" role="alert">
          {words.notNumbers(refused)}
        </p>
      )}
    </div>
  );
}
